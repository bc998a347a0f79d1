namespace PileFE;

/// <summary>Which form of the p-y curves applies.</summary>
public enum Loading
{
    /// <summary>A load applied once.</summary>
    Static,
    /// <summary>A load repeated many times.</summary>
    Cyclic,
}

/// <summary>The linear solver inside each Newton iteration.</summary>
public enum LinearSolver
{
    /// <summary>Block elimination along the pile.</summary>
    Banded,
    /// <summary>A general sparse factorisation, as a cross-check.</summary>
    Sparse,
}

/// <summary>The beam theory for bending.</summary>
public enum BeamTheory
{
    /// <summary>No shear deformation.</summary>
    EulerBernoulli,
    /// <summary>With shear deformation; rotations are then those of the cross-section.</summary>
    Timoshenko,
}

/// <summary>Choices of method and mesh.</summary>
public sealed partial record AnalysisOptions
{
    /// <summary>Which form of the p-y curves applies.</summary>
    [Input] public Loading Loading { get; init; }

    /// <summary>The longest element. If absent, the mesh is refined until results are within 0.1 %.</summary>
    [Input(Dimension.Length, Positive = true)] public double? ElementLength { get; init; }

    /// <summary>The linear solver.</summary>
    [Input] public LinearSolver Solver { get; init; }

    /// <summary>The beam theory.</summary>
    [Input] public BeamTheory Beam { get; init; }
}
