namespace PileFE;

// Self-weight.
public abstract partial record Section
{
    /// <summary>Unit weight of the material. If absent, 77 kN/m³ for steel, 25 for concrete and 6 for timber.</summary>
    [Input(Dimension.UnitWeight, Positive = true, Max = 200)] public double? UnitWeight { get; init; }

    /// <summary>Weight in air per length; overrides the value from the unit weight and the shape.</summary>
    [Input(Dimension.LineLoad, Positive = true)] public double? Weight { get; init; }
}
