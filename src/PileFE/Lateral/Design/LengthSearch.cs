namespace PileFE;

/// <summary>The search over embedments for one load case.</summary>
internal sealed class LengthSearch(LateralSolver solver, PileModel model, int index, LengthOptions options)
{
    private readonly LoadCase load = model.LoadCases[index];
    private readonly List<string> warnings = [];

    public LengthCaseResult Run(double[] embedments)
    {
        var result = new LengthCaseResult { Name = model.LoadCaseName(index), Warnings = warnings };
        LengthPoint[] curve = [.. embedments.Select(Solve)];
        if (curve.All(point => point.Head is null))
            return LateralCaseOutcome.Unsolved(result, solver.Solve(Embedment.With(model, embedments[^1]), load, out _), solver, Invariant($"even with an embedment of {embedments[^1]:G6} m, "));
        foreach (LengthPoint point in curve.Where(point => point.Status == SolveStatus.NotConverged))
            warnings.Add(Invariant($"the iteration did not converge at an embedment of {point.Embedment:G6} m, which is counted as failing"));
        LengthPoint? critical = Critical(curve), shortest = options.Limit is { } limit ? Shortest(curve, limit) : null;

        // The piles that are the answers are run in full, for their warnings and their mesh error.
        (double Embedment, LateralCaseResult Result)[] full = [.. new[] { shortest, critical, curve.Last(point => point.Head is not null) }.OfType<LengthPoint>()
            .Select(point => (point.Embedment, LateralAnalysis.RunCase(solver, Embedment.With(model, point.Embedment), index)))];
        warnings.AddRange(full.SelectMany(run => run.Result.Warnings.Select(warning =>
            full.All(other => other.Result.Warnings.Contains(warning)) ? warning : Invariant($"with an embedment of {run.Embedment:G4} m, {warning}"))).Distinct());
        return result with { CriticalLength = critical?.Embedment, Shortest = shortest, Curve = curve, DiscretisationError = full.Max(run => run.Result.DiscretisationError) };
    }

    private LengthPoint? Critical(LengthPoint[] curve)
    {
        if (curve[^1].Head is not { } longest) return Missing("the longest pile is unsolved, so there is no critical length");

        // Where the deflection is imposed, it is the shear that depends on the length.
        Func<HeadResponse, double> response = load.Deflection is null ? head => head.Deflection : head => head.Shear;
        if (response(longest) == 0) return Missing("the head does not respond to this load case, so there is no critical length");
        bool IsLong(LengthPoint point) => point.Head is { } head && Math.Abs(response(head) / response(longest) - 1) <= options.Tolerance;
        int lastShort = Array.FindLastIndex(curve, point => !IsLong(point));
        if (lastShort < 0) return Missing("the critical length is less than the shortest embedment tried");
        LengthPoint critical = Bisect(curve[lastShort], curve[lastShort + 1], IsLong);

        // The longest pile stands for an endless one only if the curve has been level for some way before it.
        return critical.Embedment <= 0.8 * curve[^1].Embedment ? critical : Missing("the response has not levelled off by the longest embedment, so there is no critical length; try a longer one");
    }

    private LengthPoint? Shortest(LengthPoint[] curve, double limit)
    {
        bool Meets(LengthPoint point) => point.Head is { } head && Math.Abs(head.Deflection) <= limit;
        if (load.Deflection is not null) return Missing("the head's deflection is imposed, so the limit does not apply");
        int first = Array.FindIndex(curve, Meets);
        if (first < 0) return Missing(Invariant($"no embedment up to {curve[^1].Embedment:G6} m keeps the head's deflection within {limit:G6} m"));
        if (curve.Skip(first).FirstOrDefault(point => !Meets(point)) is { } longer)
            warnings.Add(Invariant($"a longer pile, with an embedment of {longer.Embedment:G6} m, does not meet the deflection limit"));
        if (first == 0) warnings.Add("the shortest embedment tried already meets the deflection limit, so a shorter one may too");
        return first == 0 ? curve[0] : Bisect(curve[first - 1], curve[first], Meets);
    }

    /// <summary>Closes in, to a ten-thousandth, on the shortest pile that passes.</summary>
    private LengthPoint Bisect(LengthPoint failing, LengthPoint passing, Func<LengthPoint, bool> passes)
    {
        while (passing.Embedment - failing.Embedment > 1e-4 * passing.Embedment)
        {
            LengthPoint middle = Solve((failing.Embedment + passing.Embedment) / 2);
            (failing, passing) = passes(middle) ? (failing, middle) : (middle, passing);
        }
        return passing;
    }

    private LengthPoint Solve(double embedment)
    {
        PileModel trial = Embedment.With(model, embedment);
        LateralSummary summary = solver.Solve(trial, load, out _);
        var point = new LengthPoint { Embedment = embedment, PileLength = trial.Pile.Length, Status = summary.Status };
        return summary.IsSolved
            ? point with { Head = new HeadResponse(summary.HeadDeflection, summary.HeadRotation, summary.HeadShear, summary.HeadMoment), MaxMoment = new Peak(summary.MaxMoment, summary.MaxMomentDepth) }
            : point with { LoadFactor = summary.LoadFactor };
    }

    private LengthPoint? Missing(string reason)
    {
        warnings.Add(reason);
        return null;
    }
}
