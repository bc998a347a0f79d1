namespace PileFE.Studies;

/// <summary>The path of every case in a sweep: draw its values, build its model, solve it. Each thread needs its own.</summary>
internal sealed class BlockSolver(StudyPlan plan)
{
    private readonly SampleBuilder builder = new(plan.Space);
    private readonly double[] values = new double[plan.Layout.Inputs.Length];
    private readonly int loadCases = plan.Layout.LoadCases.Length;
    private SweptAnalysis analysis = SweptAnalysis.Of(plan.Study.Analysis);

    /// <summary>Gives the values of the inputs in one sample.</summary>
    public delegate void Draw(long sample, Span<double> values);

    public RowBlock Solve(long firstSample, int samples, Draw draw)
    {
        var block = new RowBlock(plan.Layout, firstSample * loadCases, samples * loadCases);
        var models = new PileModel?[samples];
        for (int sample = 0; sample < samples; sample++)
        {
            int firstRow = sample * loadCases;
            draw(firstSample + sample, values);
            for (int i = 0; i < values.Length; i++)
                for (int row = firstRow; row < firstRow + loadCases; row++) block.Inputs[i][row] = values[i];
            try
            {
                models[sample] = builder.Build(values);
            }
            catch (InvalidInputException error)
            {
                block.Refuse(firstRow, loadCases, error.Message);
            }
        }
        SolveOrIsolate(models, block, 0);
        return block;
    }

    /// <summary>A sample that throws, as a user's own soil model may, must cost only its own rows.</summary>
    private void SolveOrIsolate(ReadOnlySpan<PileModel?> models, RowBlock block, int firstRow)
    {
        try
        {
            analysis.Solve(models, loadCases, block, firstRow);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            analysis = SweptAnalysis.Of(plan.Study.Analysis);
            if (models.Length == 1) block.Refuse(firstRow, loadCases, $"the analysis failed with {error.GetType().Name}: {error.Message}", SampleStatus.NotConverged);
            else for (int i = 0; i < models.Length; i++) SolveOrIsolate(models.Slice(i, 1), block, firstRow + i * loadCases);
        }
    }
}
