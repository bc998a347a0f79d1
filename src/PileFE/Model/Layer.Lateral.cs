namespace PileFE;

// Properties that only some p-y models need.
public sealed partial record Layer
{
    /// <summary>Cohesion of a soil that also has friction.</summary>
    [Input(Dimension.Stress, Min = 0)] public DepthValue? Cohesion { get; init; }

    /// <summary>Relative density of a sand, as a percentage.</summary>
    [Input(Dimension.Percent, Min = 0, Max = 100)] public DepthValue? RelativeDensity { get; init; }

    /// <summary>Plasticity index of a clay, as a percentage.</summary>
    [Input(Dimension.Percent, Min = 0, Max = 1000)] public double? PlasticityIndex { get; init; }

    /// <summary>Overconsolidation ratio. If absent, the clay is normally consolidated.</summary>
    [Input(Name = "OCR", Min = 1, Max = 1000)] public DepthValue? Ocr { get; init; }

    /// <summary>Uniaxial compressive strength of intact rock.</summary>
    [Input(Dimension.Stress, Min = 0)] public DepthValue? Qu { get; init; }

    /// <summary>Rock quality designation, as a percentage.</summary>
    [Input(Dimension.Percent, Name = "RQD", Min = 0, Max = 100)] public DepthValue? Rqd { get; init; }
}
