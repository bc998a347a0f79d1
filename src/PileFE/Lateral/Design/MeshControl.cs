namespace PileFE;

/// <summary>The mesh control of <see cref="LateralAnalysis"/>, for any answer that is worked out on a mesh.</summary>
internal static class MeshControl
{
    /// <summary>Solves on the model's own mesh, or refines one until the answer settles, and estimates its error.</summary>
    /// <param name="model">The pile and its site.</param>
    /// <param name="solver">The solver that <paramref name="solve"/> uses. It is left on the answer's mesh.</param>
    /// <param name="warnings">Receives any warning about the mesh.</param>
    /// <param name="solve">The answer for a model, an element length and a number of halvings.</param>
    /// <param name="change">The relative change from a coarser mesh's answer to a finer one's.</param>
    public static (T Answer, double Error) Solve<T>(PileModel model, LateralSolver solver, List<string> warnings, Func<PileModel, double, int, T> solve, Func<T, T, double> change) =>
        Solve(model, () => solver.System.Pile.Mesh.Elements, warnings, solve, change, () => StructuralFailure.Hinges(solver.System.Pile).Count > 0);

    /// <summary>The same for any solver, given the size of its latest mesh. The answer's mesh is the last one solved.</summary>
    public static (T Answer, double Error) Solve<T>(
        PileModel model, Func<int> elements, List<string> warnings, Func<PileModel, double, int, T> solve, Func<T, T, double> change, Func<bool>? hasYielded = null)
    {
        T answer;
        double error;
        if (model.Analysis.ElementLength is { } given)
        {
            T finer = solve(model with { Analysis = model.Analysis with { Solver = LinearSolver.Banded } }, given, 1);
            answer = solve(model, given, 0);
            error = MeshRefinement.ErrorOfCoarser(change(answer, finer));
        }
        else
        {
            double length = PileMesh.StartingLength(model.Pile);
            MeshRefinement refinement = default;
            answer = solve(model, length, 0);
            for (double changed = 1; !refinement.Accept(changed, elements(), hasYielded?.Invoke() == true);)
            {
                (T coarse, answer) = (answer, solve(model, length, refinement.Halvings));
                changed = change(coarse, answer);
            }
            error = refinement.Error;
        }
        LateralWarnings.AddForMesh(warnings, model, error);
        return (answer, error);
    }

    /// <summary>The change between two summaries of which one or both are unsolved; null if both are solved.</summary>
    public static double? ChangeIfUnsolved(in LateralSummary coarse, in LateralSummary fine, LateralSolver solver) =>
        coarse.IsSolved && fine.IsSolved ? null : fine.ChangeFrom(coarse, solver.System.Pile);
}
