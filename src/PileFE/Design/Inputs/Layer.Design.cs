namespace PileFE;

/// <summary>The kind of soil, for the design methods.</summary>
public enum SoilType
{
    /// <summary>Clay.</summary>
    Clay,
    /// <summary>Silty clay; undrained, as clay.</summary>
    SiltyClay,
    /// <summary>Silty sand; drained, as sand.</summary>
    SiltySand,
    /// <summary>Sand.</summary>
    Sand,
    /// <summary>Coarse sand or gravel.</summary>
    Gravel,
}

// The design methods.
public sealed partial record Layer
{
    /// <summary>Whether the layer settles, so that it and the layers above it drag the pile down.</summary>
    [Input] public bool Compressible { get; init; }

    /// <summary>The kind of soil. If absent, a layer with su is clay and one with phi is sand.</summary>
    [Input] public SoilType? SoilType { get; init; }

    /// <summary>Shaft friction divided by cone resistance; overrides the table of IS 2911.</summary>
    [Input(Min = 0, Max = 0.2)] public double? CptFrictionRatio { get; init; }
}
