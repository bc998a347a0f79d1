using MathNet.Numerics.Statistics;

namespace PileFE.Studies;

/// <summary>How one result is spread over the solved rows of one load case.</summary>
internal sealed record Spread
{
    public static readonly int[] Levels = [1, 5, 10, 50, 90, 95, 99];

    private const int MostBins = 40, CurvePoints = 60;

    public required int Count { get; init; }

    public required double Mean { get; init; }

    /// <summary>The sample standard deviation; NaN for a single value.</summary>
    public required double Sd { get; init; }

    public required double Min { get; init; }

    public required double Max { get; init; }

    /// <summary>Linear between order statistics, as NumPy and spreadsheets have them.</summary>
    public required Dictionary<int, double> Percentiles { get; init; }

    /// <summary>The strongest first; null if the result does not vary.</summary>
    public IReadOnlyList<Influence>? Influence { get; init; }

    internal bool Varies => Max - Min > 1e-9 * Math.Max(Math.Abs(Min), Math.Abs(Max));

    /// <summary>The centres of even bins, and the share of the values in each.</summary>
    internal (double[] X, double[] Y) Histogram { get; private init; }

    /// <summary>Sizes, and the share of all rows that are larger or have no value.</summary>
    internal (double[] X, double[] Y) Exceedance { get; private init; }

    /// <summary>Some of the values, against the strongest input that is a number.</summary>
    internal (SweepColumn Input, double[] X, double[] Y)? Scatter { get; init; }

    /// <summary>Summarises finite values, at least one, and spoils the array. The rows count the unsolved ones too.</summary>
    public static Spread Of(double[] values, int rows)
    {
        Array.Sort(values);
        var spread = new Spread
        {
            Count = values.Length,
            Mean = ArrayStatistics.Mean(values),
            Sd = ArrayStatistics.StandardDeviation(values),
            Min = values[0],
            Max = values[^1],
            Percentiles = Levels.ToDictionary(level => level, level => SortedArrayStatistics.QuantileCustom(values, level / 100.0, QuantileDefinition.R7)),
        };
        return !spread.Varies ? spread : spread with { Histogram = Bin(values), Exceedance = Tail(values, rows) };
    }

    /// <summary>The bins span all but the outer 0.1 % at each end, since one pile near collapse would squeeze the rest into a single bin.</summary>
    private static (double[], double[]) Bin(double[] sorted)
    {
        int bins = Math.Clamp((int)Math.Sqrt(sorted.Length), 2, MostBins), outer = sorted.Length / 1000;
        if (sorted[outer] == sorted[^(outer + 1)]) outer = 0;
        double low = sorted[outer], width = (sorted[^(outer + 1)] - low) / bins;
        double[] shares = new double[bins];
        foreach (double value in sorted.AsSpan(outer..^outer)) shares[Math.Min((int)((value - low) / width), bins - 1)] += 1.0 / sorted.Length;
        return ([.. Enumerable.Range(0, bins).Select(bin => low + (bin + 0.5) * width)], shares);
    }

    private static (double[], double[]) Tail(double[] sorted, int rows)
    {
        int count = sorted.Length;
        if (sorted[0] < 0)
        {
            for (int i = 0; i < count; i++) sorted[i] = Math.Abs(sorted[i]);
            Array.Sort(sorted);
        }

        // Even steps show the body of the curve, and logarithmic ones its tail.
        int[] reached = [.. Enumerable.Range(0, CurvePoints + 1).Select(i => (double)i / CurvePoints)
            .SelectMany(share => new[] { Math.Pow(count, share), count * share }).Select(number => Math.Clamp((int)Math.Round(number), 1, count)).Distinct().OrderDescending()];
        return ([.. reached.Select(number => sorted[^number])], [.. reached.Select(number => (double)(number + rows - count) / rows)]);
    }
}
