namespace PileFE;

/// <summary>A beam on nonlinear p-y springs.</summary>
public static class LateralAnalysis
{
    /// <summary>Solves every load case. One that has no solution is reported by its status and does not stop the others.</summary>
    /// <exception cref="InvalidInputException">The model is invalid or lacks something that this analysis needs.</exception>
    public static LateralResult Run(PileModel model)
    {
        Require(model);
        var solver = new LateralSolver();
        return new LateralResult { LoadCases = [.. Enumerable.Range(0, model.LoadCases.Count).Select(index => RunCase(solver, model, index))] };
    }

    /// <summary>What every lateral analysis of load cases asks of a model before it starts.</summary>
    internal static void Require(PileModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        model.Validate();
        model.RequireSoilToTip();
        if (model.LoadCases.Count > 0) return;
        string hint = model.Soil.Movement is null ? "" : "; for the ground's movement alone, write one with just a name";
        throw new InvalidInputException("load_cases", "this analysis needs at least one load case" + hint);
    }

    /// <summary>Without the error estimate, a model's own mesh is solved just once and the solver is left at that equilibrium.</summary>
    internal static LateralCaseResult RunCase(LateralSolver solver, PileModel model, int index, bool estimateError = true)
    {
        LoadCase load = model.LoadCases[index];
        var warnings = new List<string>();
        LateralSummary summary = solver.Solve(model, load, out double? error, warnings);
        var result = new LateralCaseResult
        {
            Name = model.LoadCaseName(index),
            Status = summary.Status,
            Iterations = summary.Iterations,
            Elements = summary.Elements,
            Warnings = warnings,
        };
        if (summary.IsSolved)
        {
            result = result with
            {
                Head = new HeadResponse(summary.HeadDeflection, summary.HeadRotation, summary.HeadShear, summary.HeadMoment),
                MaxMoment = new Peak(summary.MaxMoment, summary.MaxMomentDepth),
                MaxShear = new Peak(summary.MaxShear, summary.MaxShearDepth),
                Profile = solver.Profile(),
            };
            LateralWarnings.AddForResponse(warnings, model, result.Profile);
        }
        else
        {
            result = result with { LoadFactor = summary.LoadFactor };
        }
        if (summary.JumpedAt is { } peak) warnings.Add(LateralWarnings.Jump(peak));
        result = StructureReport.Add(result, solver, summary, warnings);

        if (estimateError && model.Analysis.ElementLength is { } length)
        {
            // The banded solver takes the finer mesh whatever its size, and the estimate does not depend on the solver.
            PileModel banded = model with { Analysis = model.Analysis with { Solver = LinearSolver.Banded } };
            error = MeshRefinement.ErrorOfCoarser(solver.SolveOnMesh(banded, load, length, halvings: 1).ChangeFrom(summary, solver.System.Pile));
        }
        LateralWarnings.AddForMesh(warnings, model, error);
        return summary.IsSolved ? result with { DiscretisationError = error } : result;
    }
}
