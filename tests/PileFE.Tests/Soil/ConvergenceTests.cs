using Xunit.Abstractions;

namespace PileFE.Tests;

/// <summary>Random piles on the automatic mesh. RANDOM_PILES sets how many, and RANDOM_PILES_FROM the first.</summary>
public class ConvergenceTests(ITestOutputHelper output)
{
    [Fact]
    public void Curves_that_never_soften_carry_95_percent_of_the_limit_load() => CheckEach(60, index =>
    {
        LateralCaseResult result = LateralAnalysis.Run(RandomSite.Hardening(index)).LoadCases[0];
        return (result, result.Status == SolveStatus.Converged ? null : result.Message);
    });

    [Fact]
    public void Any_curve_converges_or_fails_where_a_pushover_does() => CheckEach(20, index =>
    {
        PileModel model = RandomSite.Softening(index);
        LateralCaseResult result = LateralAnalysis.Run(model).LoadCases[0];
        if (result.Status != SolveStatus.CapacityExceeded) return (result, result.Message);
        PushoverCaseResult push = PushoverAnalysis.Run(model, new PushoverOptions { To = 1e5, Steps = 1 }).LoadCases[0];
        double? peak = push.Peak?.LoadFactor;
        bool confirmed = peak < 1.002 && Math.Abs(peak.Value / result.LoadFactor!.Value - 1) < 0.01;
        return (result, confirmed ? null : Invariant($"carried {result.LoadFactor}, but the pushover peaks at {peak}. {push.Message} {push.Warnings.FirstOrDefault(w => w.Contains("curve ends"))}"));
    });

    private static int? Setting(string name) => Environment.GetEnvironmentVariable(name) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    private void CheckEach(int count, Func<int, (LateralCaseResult Result, string? Fault)> check)
    {
        int first = Setting("RANDOM_PILES_FROM") ?? 0;
        var outcomes = Enumerable.Range(first, Setting("RANDOM_PILES") ?? count).Select(index => (Index: index, Outcome: check(index)))
            .Select(row => (row.Index, row.Outcome.Result.Status, row.Outcome.Result.DiscretisationError, row.Outcome.Fault)).ToList();
        foreach (var (status, piles) in outcomes.CountBy(row => row.Status)) output.WriteLine(Invariant($"{piles} {Names.Choice(status)}"));
        output.WriteLine(Invariant($"{outcomes.Count(row => row.DiscretisationError > MeshRefinement.Target)} solved with a mesh error above the target"));
        string[] faults = [.. outcomes.Where(row => row.Fault is not null).Select(row => Invariant($"pile {row.Index}: {row.Fault}"))];
        Assert.True(faults.Length == 0, string.Join('\n', faults));
    }
}
