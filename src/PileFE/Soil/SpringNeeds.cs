namespace PileFE;

/// <summary>Finds all that a model lacks for its p-y or its t-z springs, where an analysis stops at the first.</summary>
/// <param name="Build">Sets the pile up, for an element length, without solving it.</param>
/// <param name="WithoutSprings">A layer whose curve needs nothing; null if it is one already.</param>
internal sealed record SpringNeeds(Action<PileModel, double, List<string>?> Build, Func<Layer, Layer?> WithoutSprings)
{
    public static SpringNeeds Lateral { get; } = new(
        (model, length, warnings) => new PileBeam().Build(model, model.LoadCases[0], length, 0, warnings),
        layer => layer.Lateral is NoResistance ? null : layer with { Lateral = new NoResistance() });

    public static SpringNeeds Axial { get; } = new(
        (model, length, warnings) => new AxialSystem().Build(model, length, 0, warnings),
        layer => layer.Axial is NoShaftFriction ? null : layer with { Axial = new NoShaftFriction() });

    /// <summary>The error of a failed analysis with the others that would follow it, if it is one of these needs.</summary>
    public static InvalidInputException Complete(InvalidInputException error, PileModel model)
    {
        // Both kinds may lack the same thing; then only what they agree on is sure to matter.
        InvalidInputException[] kinds = [.. new[] { Lateral, Axial }.Select(needs => needs.Fault(model)).OfType<InvalidInputException>().Where(all => all.Problems[0].Message == error.Message)];
        if (kinds is not [var lateral, var axial]) return kinds.FirstOrDefault() ?? error;
        return (model.Soil.Layers.Any(layer => layer.Lateral is not null), model.Soil.Layers.Any(layer => layer.Axial is not null)) switch
        {
            (true, false) => lateral,
            (false, true) => axial,
            _ => InvalidInputException.Of(lateral.Problems.IntersectBy(axial.Problems.Select(problem => problem.Path), problem => problem.Path)),
        };
    }

    /// <summary>Every problem as one exception; null if the springs can be made.</summary>
    public InvalidInputException? Fault(PileModel model, List<string>? warnings = null)
    {
        try
        {
            Check(model, warnings);
            return null;
        }
        catch (InvalidInputException all)
        {
            return all;
        }
    }

    public void Check(PileModel model, List<string>? warnings = null)
    {
        var problems = new InputProblems();
        model.Validate();
        var standIns = new HashSet<int>();
        for (PileModel? trial = model; trial is not null;)
        {
            try
            {
                // Stand-ins are in range, and checking every range again would be slow with thousands of layers.
                if (ReferenceEquals(trial, model) || model.LoadCases.Count == 0) LateralAnalysis.Require(trial);
                else trial.RequireSoilToTip();
                Build(trial, trial.Analysis.ElementLength ?? PileMesh.StartingLength(trial.Pile), warnings);
                break;
            }
            catch (InvalidInputException error)
            {
                // A curve may find fault with a stand-in, which is no fault of the user's.
                int layer = PathSyntax.Split(error.Path.Length == 0 ? "model" : error.Path) is [{ Key: "soil" }, { Key: "layers" }, var index, _, ..] ? index.Index : -1;
                if (IsAbsent(error) || !standIns.Contains(layer)) problems.Add(error);
                if (IsAbsent(error)) standIns.Add(layer);
                trial = Past(error, trial, layer);
            }
        }
        problems.ThrowIfAny();
    }

    private static bool IsAbsent(InvalidInputException error) => error.Reason.StartsWith("is needed", StringComparison.Ordinal);

    /// <summary>A model that no longer has this fault; null if there is no such thing.</summary>
    private PileModel? Past(InvalidInputException error, PileModel model, int layer)
    {
        if (IsAbsent(error) && WithStandIn(error.Path, model) is { } filled) return filled;
        if (layer < 0) return null;
        Layer[] layers = [.. model.Soil.Layers];
        if (layer == layers.Length - 1 && layers[layer].Bottom < model.Pile.TipDepth) layers[layer] = layers[layer] with { Bottom = model.Pile.TipDepth };
        else if (WithoutSprings(layers[layer]) is { } bare) layers[layer] = bare;
        else return null;
        return model with { Soil = model.Soil with { Layers = layers } };
    }

    private static PileModel? WithStandIn(string text, PileModel model)
    {
        const double StandIn = 30;
        try
        {
            ModelPath path = ModelPath.Parse(text, model);
            return path.IsNumber && path.Get(model) is null ? path.With(model, path.Dimension == Dimension.MaterialStress ? 1e6 * StandIn : Math.Min(StandIn, path.Field.Declaration.Max)) : null;
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }
}
