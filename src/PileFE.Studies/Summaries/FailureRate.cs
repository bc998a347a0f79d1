using MathNet.Numerics.Distributions;

namespace PileFE.Studies;

/// <summary>A bound on one result: on its size from above, or on its signed value from below. The text says so in the user's units.</summary>
internal sealed record Limit(SweepColumn Column, double Value, bool IsMinimum, string Text)
{
    /// <summary>A row with no value fails too.</summary>
    public bool IsFailedBy(double value) => IsMinimum ? !(value >= Value) : !(Math.Abs(value) <= Value);
}

/// <summary>How often a limit is passed. With no result named, it is for any limit under any load case.</summary>
internal sealed record FailureRate
{
    public string? Result => Of?.Column.Name;

    public double? Limit => Of is { IsMinimum: false } ? Of.Value : null;

    public double? Minimum => Of is { IsMinimum: true } ? Of.Value : null;

    public required int Samples { get; init; }

    public required int Failures { get; init; }

    /// <summary>The failures that have no value to compare.</summary>
    public required int Unsolved { get; init; }

    public double Probability => (double)Failures / Samples;

    /// <summary>Exact binomial bounds at 95 %, after Clopper and Pearson (1934).</summary>
    public double[] ConfidenceInterval =>
    [
        Failures == 0 ? 0 : Beta.InvCDF(Failures, Samples - Failures + 1, 0.025),
        Failures == Samples ? 1 : Beta.InvCDF(Failures + 1, Samples - Failures, 0.975),
    ];

    internal Limit? Of { get; init; }
}
