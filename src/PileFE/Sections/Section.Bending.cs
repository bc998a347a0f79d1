namespace PileFE;

// Nonlinear bending.
public abstract partial record Section
{
    /// <summary>[curvature, moment] points from [0, 0], in place of a constant EI. The moment stays level after the last.</summary>
    [Input(Dimension.Moment, Against = Dimension.Curvature, Min = 0)] public Polyline? MomentCurvature { get; init; }

    /// <summary>Moment against curvature under an axial load; null if bending is linear. The index is for messages.</summary>
    internal Polyline? BendingCurve(double axialLoad, int index)
    {
        if (MomentCurvature is not { } curve) return null;
        string path = Invariant($"pile.sections[{index}].moment_curvature");
        curve.RequireCurve(path);
        return curve.Y[1] > 0 ? curve : throw new InvalidInputException(path, "must rise from [0, 0]");
    }
}
