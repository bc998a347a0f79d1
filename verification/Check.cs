namespace PileFE.Verification;

/// <summary>One computed value beside an independent one.</summary>
/// <param name="Name">What is compared.</param>
/// <param name="Expected">From a closed form, a publication or another method.</param>
/// <param name="Actual">From PileFE.</param>
/// <param name="Tolerance">The error allowed, as a share of <see cref="Scale"/>.</param>
internal sealed record Check(string Name, double Expected, double Actual, double Tolerance)
{
    /// <summary>What the error is relative to; the expected value unless set.</summary>
    public double Scale { get; init; } = Math.Abs(Expected);

    public double Error => Actual == Expected ? 0 : Math.Abs(Actual - Expected) / Scale;

    public bool Passed => Error <= Tolerance;

    /// <summary>Against a printed value: within half a unit of its last digit.</summary>
    public static Check Printed(string name, string printed, double actual)
    {
        decimal expected = decimal.Parse(printed, CultureInfo.InvariantCulture);
        double scale = expected == 0 ? 1 : Math.Abs((double)expected);
        return new Check(name, (double)expected, actual, 0.500001 * Math.Pow(10, -expected.Scale) / scale) { Scale = scale };
    }

    /// <summary>The worst pair of two equally long lists, relative to the largest expected value.</summary>
    public static Check Worst(string name, IEnumerable<double> expected, IEnumerable<double> actual, double tolerance)
    {
        double[] wanted = [.. expected], found = [.. actual];
        if (wanted.Length != found.Length) throw new ArgumentException($"{name}: the lists differ in length.");
        double scale = wanted.Max(Math.Abs);
        return Worst(name, wanted.Zip(found, (e, a) => new Check(name, e, a, tolerance) { Scale = scale }));
    }

    /// <summary>The check that comes nearest to failing, or fails by most.</summary>
    public static Check Worst(string name, IEnumerable<Check> checks) =>
        checks.MaxBy(check => double.IsNaN(check.Error) ? double.PositiveInfinity : check.Error / check.Tolerance)! with { Name = name };
}

/// <summary>Checks that share a subject and a source.</summary>
internal sealed record CheckGroup(string Name, string Source, Func<IEnumerable<Check>> Run);
