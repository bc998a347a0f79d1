using static PileFE.Verification.ContinuumPile;

namespace PileFE.Verification;

/// <summary>The Poulos-Davis analysis against a separate computation of it, and against its charts.</summary>
internal static class MindlinChecks
{
    public static CheckGroup Tables { get; } = new("Mindlin settlement factors", "a separate computation with 20 elements, good to 1 %", Computed);

    public static CheckGroup Charts { get; } = new("Poulos-Davis charts", "Poulos and Davis (1980), as digitised by subsurfaceio", Digitised);

    private static IEnumerable<Check> Computed()
    {
        // That computation matches the base at its centre alone, which puts the short belled pile (0.1204) below both the chart and a solid model.
        (double Length, double I0, double Stiff, double Soft, double? Belled, double Rh, double Rnu)[] rows =
        [
            (10, 0.1418, 0.1470, 0.1877, null, 0.789, 0.830),
            (25, 0.0746, 0.0864, 0.1590, 0.0706, 0.841, 0.825),
            (50, 0.0441, 0.0650, 0.1567, 0.0432, 0.867, 0.852),
        ];
        foreach (var row in rows)
        {
            MindlinFactors factors = Model(row.Length, 1000, nu: 0, elements: 20).Mindlin().Factors();
            yield return new Check(Invariant($"I0, L/d = {row.Length}"), row.I0, factors.I0, 0.01);
            yield return new Check(Invariant($"I0·Rk, K = 1000, L/d = {row.Length}"), row.Stiff, factors.I0 * factors.Rk, 0.01);
            yield return new Check(Invariant($"Rnu, nu = 0, L/d = {row.Length}"), row.Rnu, factors.Rnu, 0.01);
            yield return new Check(Invariant($"I, K = 100, L/d = {row.Length}"), row.Soft, Model(row.Length, 100, elements: 20).Mindlin().Flexibility, 0.01);
            if (row.Belled is { } belled)
                yield return new Check(Invariant($"I0, base of 2 d, L/d = {row.Length}"), belled, Model(row.Length, Rigid, baseDiameter: 2, elements: 20).Mindlin().Flexibility, 0.01);
            yield return new Check(Invariant($"Rh, h/L = 2, L/d = {row.Length}"), row.Rh, Model(row.Length, Rigid, rigidBase: 2 * row.Length, elements: 20).Mindlin().Factors().Rh, 0.01);
        }
        (string Name, double K, double[] Alpha, double Ratio, double[] Loads)[] groups =
        [
            ("rigid pile", Rigid, [0.644, 0.550, 0.436, 0.293], 4.55, [1.44, 0.78, 0.11]),
            ("K = 1000", 1000, [0.563, 0.481, 0.382, 0.256], 4.13, [1.34, 0.83, 0.31]),
        ];
        double[] spacings = [2, 3, 5, 10];
        foreach (var row in groups)
        {
            PileModel model = Model(25, row.K, elements: 20);
            MethodSettlement group = model.Square(3, 3).SettledBy(MindlinPile.Name);
            yield return Check.Worst($"Interaction at 2, 3, 5 and 10 d, {row.Name}", row.Alpha, spacings.Select(model.Mindlin().Interaction), 0.01);
            yield return new Check($"Rs of 3×3 at 3 d, {row.Name}", row.Ratio, group.SettlementRatio!.Value, 0.01);
            yield return Check.Worst($"Corner, edge and centre loads, {row.Name}", row.Loads, [group.Piles![0].Load, group.Piles[1].Load, group.Piles[4].Load], 0.01);
        }
    }

    private static IEnumerable<Check> Digitised()
    {
        // The chart's 0.211 for a plain pile at L/d = 5 is below the solid model's lower bound, so that pile is checked there.
        double[] lengths = [5, 10, 15, 20, 25, 30, 40, 50];
        (double Base, double?[] I0)[] curves =
        [
            (1, [null, 0.141, 0.108, 0.087, 0.074, 0.064, 0.052, 0.044]),
            (2, [0.186, 0.130, 0.101, 0.083, 0.071, 0.062, 0.050, 0.043]),
            (3, [0.151, 0.112, 0.089, 0.076, 0.066, 0.059, 0.048, 0.041]),
        ];
        foreach (var (bell, chart) in curves)
        {
            yield return Check.Worst(Invariant($"I0 up to L/d = 50, base of {bell} d"), lengths.Zip(chart).Where(point => point.Second is not null)
                .Select(point => new Check("", point.Second!.Value, Model(point.First, Rigid, baseDiameter: bell).Mindlin().Flexibility, 0.03)));
        }
        double[] depths = [1.5, 2, 3, 5];
        foreach (var (length, chart) in new (double, double[])[] { (10, [0.69, 0.79, 0.87, 0.93]), (25, [0.77, 0.85, 0.90, 0.94]) })
        {
            double deep = Model(length, Rigid).Mindlin().Flexibility;
            yield return Check.Worst(Invariant($"Rh, h/L = 1.5 to 5, L/d = {length}"), chart, depths.Select(h => Model(length, Rigid, rigidBase: h * length).Mindlin().Flexibility / deep), 0.03);
        }
    }
}
