namespace PileFE.IO;

/// <summary>Whether a model has what one kind of analysis asks for.</summary>
/// <param name="Commands">The commands that run it.</param>
/// <param name="IsMeant">Whether the model has keys that only this analysis reads.</param>
/// <param name="Fault">What it lacks; null if nothing.</param>
/// <param name="Warnings">What the analysis would warn of before it solves anything.</param>
internal sealed record Readiness(string Commands, bool IsMeant, InvalidInputException? Fault, IReadOnlyList<string> Warnings)
{
    /// <summary>Sets up every analysis. The hand methods take no time, so they are simply run.</summary>
    /// <exception cref="InvalidInputException">An analysis for which the model is meant cannot run, or none can.</exception>
    public static Readiness[] Of(PileModel model)
    {
        Readiness[] all =
        [
            Try("run, pushover, stiffness, buckling, length", model.Soil.Layers.Any(layer => layer.Lateral is not null) && model.LoadCases.Count > 0, warnings => SpringNeeds.Lateral.Check(model, warnings)),
            Try("axial", model.Soil.Layers.Any(layer => layer.Axial is not null) && model.LoadCases.Count > 0, warnings => SpringNeeds.Axial.Check(model, warnings)),
            Try("group", model.Group?.LoadCases.Count > 0 && model.Soil.Layers.Any(layer => layer is { Lateral: not null, Axial: not null }), warnings => new GroupSolver(model).SetUp(warnings)),
            Try("elastic", isMeant: false, _ => ElasticAnalysis.Run(model)),
            Try("settle", model.Settlement is not null, warnings => warnings.AddRange(SettlementAnalysis.Run(model).Warnings)),
            Try("capacity", model.Capacity is not null, warnings => warnings.AddRange(CapacityAnalysis.Run(model).Warnings)),
            Try("driving", model.Driving is not null, warnings => warnings.AddRange(DrivingAnalysis.Run(model).Warnings)),
            Try("lifting", model.Lifting is not null, warnings => warnings.AddRange(LiftingAnalysis.Run(model).Warnings)),
        ];
        var problems = new InputProblems();
        if (model.Soil.Layers.Count > 0 && model.LoadCases.Count > 0) problems.Try(model.RequireSoilToTip);
        foreach (Readiness analysis in all)
            if (analysis is { IsMeant: true, Fault: { } fault }) problems.Add(fault);
        if (problems.IsEmpty && Array.TrueForAll(all, analysis => analysis.Fault is not null)) problems.Add(all[0].Fault!);
        problems.ThrowIfAny();
        return all;
    }

    private static Readiness Try(string commands, bool isMeant, Action<List<string>> prepare)
    {
        var warnings = new List<string>();
        try
        {
            prepare(warnings);
            return new Readiness(commands, isMeant, null, warnings);
        }
        catch (InvalidInputException fault)
        {
            return new Readiness(commands, isMeant, fault, []);
        }
    }
}
