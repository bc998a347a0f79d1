namespace PileFE;

// One-dimensional consolidation.
public sealed partial record Layer
{
    /// <summary>Coefficient of volume compressibility; 0 for a clay that does not consolidate. Give this or Cc.</summary>
    [Input(Dimension.Compressibility, Min = 0, Max = 0.02)] public DepthValue? Mv { get; init; }

    /// <summary>Compression index; it needs e0.</summary>
    [Input(Name = "Cc", Min = 0, Max = 20)] public DepthValue? Cc { get; init; }

    /// <summary>Recompression index, for an overconsolidated clay.</summary>
    [Input(Name = "Cr", Min = 0, Max = 20)] public DepthValue? Cr { get; init; }

    /// <summary>Initial void ratio.</summary>
    [Input(Name = "e0", Positive = true, Max = 30)] public DepthValue? E0 { get; init; }

    /// <summary>Preconsolidation pressure, in place of OCR.</summary>
    [Input(Dimension.Stress, Min = 0)] public DepthValue? Preconsolidation { get; init; }
}
