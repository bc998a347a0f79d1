namespace PileFE;

/// <summary>How the p-y curves of a layer allow for different soil above it.</summary>
public enum Layering
{
    /// <summary>Only by its weight: each curve is taken at its own depth.</summary>
    None,
    /// <summary>By the equivalent depths of Georgiadis (1983).</summary>
    Georgiadis,
}

public sealed partial record AnalysisOptions
{
    /// <summary>How the p-y curves of a layer allow for different soil above it.</summary>
    [Input] public Layering Layering { get; init; }
}
