namespace PileFE.Studies;

/// <summary>A load test, and the inputs of a model that are to be fitted to it.</summary>
public sealed record Fit
{
    /// <summary>The tested pile and its site, with the values to start from. Its own load cases are not used.</summary>
    public required PileModel Model { get; init; }

    /// <summary>The inputs to fit.</summary>
    public required IReadOnlyList<FitParameter> Parameters { get; init; }

    /// <summary>The readings.</summary>
    public required IReadOnlyList<Measurement> Measurements { get; init; }
}

/// <summary>One input to fit, and its bounds in the model's units.</summary>
public sealed record FitParameter
{
    /// <summary>Its path, such as <c>soil.layers[0].su</c>.</summary>
    public required string Path { get; init; }

    /// <summary>The least value allowed.</summary>
    public required double Min { get; init; }

    /// <summary>The greatest value allowed.</summary>
    public required double Max { get; init; }
}
