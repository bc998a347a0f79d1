using System.Runtime.CompilerServices;

namespace PileFE;

/// <summary>A pile, its site and its loads, in kN, m, kPa and degrees. Each analysis uses the parts that it needs.</summary>
public sealed partial record PileModel
{
    /// <summary>Depths closer than this are the same depth, m. It absorbs the round-off of unit conversions.</summary>
    internal const double SameDepth = 1e-7;

    private static readonly ConditionalWeakTable<PileModel, object> InRange = [];

    /// <summary>A title for results.</summary>
    [Input] public string? Name { get; init; }

    /// <summary>The pile.</summary>
    [Input] public required Pile Pile { get; init; }

    /// <summary>The ground.</summary>
    [Input] public SoilProfile Soil { get; init; } = new();

    /// <summary>Loads on a single pile, each solved on its own.</summary>
    [Input] public IReadOnlyList<LoadCase> LoadCases { get; init; } = [];

    /// <summary>Choices of method and mesh.</summary>
    [Input] public AnalysisOptions Analysis { get; init; } = new();

    /// <summary>Checks every range and the geometry. Each analysis calls this, then asks for the inputs that it needs.</summary>
    /// <exception cref="InvalidInputException">An input is out of range or contradicts another.</exception>
    public void Validate()
    {
        var problems = new InputProblems();
        if (!InRange.TryGetValue(this, out _))
        {
            foreach (InputValue value in InputValue.All(this))
                if (value.Problem() is { } problem) problems.Report(value.Path, problem);
            problems.ThrowIfAny();
            InRange.AddOrUpdate(this, string.Empty);
        }
        CheckConsistency(problems);
        problems.ThrowIfAny();
    }

    /// <summary>
    /// The quick half of <see cref="Validate"/>: enough for a valid model changed through a <see cref="ModelPath"/>.
    /// With nothing to gather the problems, the first is thrown.
    /// </summary>
    internal void CheckConsistency(InputProblems? problems = null)
    {
        Pile.Check(problems);
        Soil.Check(problems);
        for (int i = 0; i < LoadCases.Count; i++) LoadCases[i].Check(i, Pile, problems);
    }

    /// <summary>For analyses of a pile in the ground.</summary>
    internal void RequireSoilToTip()
    {
        double tip = Pile.TipDepth;
        if (Soil.Layers.Count == 0) throw new InvalidInputException("soil.layers", "this analysis needs at least one layer");
        if (tip <= SameDepth) throw new InvalidInputException("pile.top", Invariant($"the pile ends at depth {tip:G6} m and never enters the ground"));
        Soil.Scour?.Check(Pile);
        if (Soil.Layers[^1].Bottom < tip - SameDepth)
        {
            throw new InvalidInputException(
                Invariant($"soil.layers[{Soil.Layers.Count - 1}].bottom"),
                Invariant($"the soil ends at {Soil.Layers[^1].Bottom:G8} m, above the pile's tip at {tip:G8} m"));
        }
    }

    internal string LoadCaseName(int index) => LoadCases[index].Name ?? Invariant($"Case {index + 1}");
}
