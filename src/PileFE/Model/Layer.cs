namespace PileFE;

/// <summary>One soil layer. Any of its soil values may vary linearly, written [top, bottom].</summary>
public sealed partial record Layer
{
    /// <summary>A name for results.</summary>
    [Input] public string? Name { get; init; }

    /// <summary>Depth of the layer's bottom.</summary>
    [Input(Dimension.Length, Positive = true)] public required double Bottom { get; init; }

    /// <summary>Total unit weight.</summary>
    [Input(Dimension.UnitWeight, Min = 0, Max = 100)] public DepthValue? UnitWeight { get; init; }

    /// <summary>Friction angle.</summary>
    [Input(Dimension.Angle, Min = 0, Max = 60)] public DepthValue? Phi { get; init; }

    /// <summary>Undrained shear strength.</summary>
    [Input(Dimension.Stress, Min = 0)] public DepthValue? Su { get; init; }

    /// <summary>Strain at half the peak deviator stress.</summary>
    [Input(Positive = true, Max = 0.2)] public DepthValue? Eps50 { get; init; }

    /// <summary>Young's modulus of the soil or rock mass.</summary>
    [Input(Dimension.Stress, Name = "E", Min = 0)] public DepthValue? E { get; init; }

    /// <summary>Poisson's ratio.</summary>
    [Input(Min = 0, Max = 0.5)] public DepthValue? Nu { get; init; }

    /// <summary>Small-strain shear modulus.</summary>
    [Input(Dimension.Stress, Name = "G0", Min = 0)] public DepthValue? G0 { get; init; }

    /// <summary>Adhesion factor; overrides the tables.</summary>
    [Input(Min = 0, Max = 1.5)] public DepthValue? Alpha { get; init; }

    /// <summary>Coefficient of earth pressure on the shaft; overrides the tables.</summary>
    [Input(Name = "K", Min = 0, Max = 10)] public DepthValue? K { get; init; }

    /// <summary>Friction angle between pile and soil; overrides the tables.</summary>
    [Input(Dimension.Angle, Min = 0, Max = 60)] public DepthValue? Delta { get; init; }

    /// <summary>Bearing capacity factor; overrides the tables.</summary>
    [Input(Name = "Nq", Min = 0)] public DepthValue? Nq { get; init; }

    /// <summary>The p-y model.</summary>
    [Input] public LateralModel? Lateral { get; init; }
}
