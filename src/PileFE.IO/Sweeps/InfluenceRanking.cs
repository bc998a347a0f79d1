using PileFE.Studies;

namespace PileFE.IO;

/// <summary>Ranks a file's inputs by influence, on a fixed random share of its samples if there are very many.</summary>
internal sealed class InfluenceRanking
{
    private const int Stretch = 8192, ScatterPoints = 400;

    private readonly SweepColumn[] columns;
    private readonly bool isGrid;
    private readonly int[] drawn;
    private readonly double[][] inputs;

    // Most results are solved in the same rows, so the inputs' ranks are kept from one to the next.
    private int[] ranked = [];
    private double[][] inputRanks = [];

    public InfluenceRanking(Hdf5ResultReader reader, int samples)
    {
        columns = reader.Header.Layout.Inputs;
        int loadCases = reader.Header.Layout.LoadCases.Length, wanted = Math.Clamp(2_000_000 / Math.Max(1, columns.Length * loadCases), 5000, 100_000);

        // Every nth sample of a grid could hold an input constant.
        drawn = [.. Enumerable.Range(0, samples).Where(i => UnitCube.Mix((ulong)i + 1) % (ulong)samples < (ulong)wanted)];
        isGrid = reader.Header.Method == SamplingMethod.Grid;
        inputs = Array.ConvertAll(columns, column =>
        {
            double[] values = new double[drawn.Length], stretch = [];
            for (int i = 0, start = 0; i < drawn.Length; i++)
            {
                int row = drawn[i] * loadCases;
                if (row >= start + stretch.Length) (start, stretch) = (row, reader.Input(column, row, Math.Min(Stretch, samples * loadCases - row)));
                values[i] = stretch[row - start];
            }
            return values;
        });
    }

    /// <summary>Of one value for each sample, those that the ranking uses.</summary>
    public double[] Draw(double[] values) => Array.ConvertAll(drawn, i => values[i]);

    public Spread AddTo(Spread spread, double[] values)
    {
        int[] solved = [.. Enumerable.Range(0, values.Length).Where(i => double.IsFinite(values[i]))];
        if (!spread.Varies || solved.Length < 2) return spread;
        if (!solved.AsSpan().SequenceEqual(ranked)) (ranked, inputRanks) = (solved, Array.ConvertAll(inputs, input => Influence.Ranks(Array.ConvertAll(solved, i => input[i]))));
        double[] resultRanks = Influence.Ranks(Array.ConvertAll(solved, i => Math.Abs(values[i])));
        Influence[] ranking = [.. columns.Select((column, i) => Influence.Of(column, inputRanks[i], resultRanks, isGrid)).OfType<Influence>().OrderByDescending(influence => influence.Share)];
        spread = spread with { Influence = ranking };
        if (Array.Find(ranking, influence => influence.RankCorrelation is not null) is not { } strongest) return spread;
        int index = Array.FindIndex(columns, column => column.Name == strongest.Input);
        int[] shown = [.. solved.OrderBy(i => UnitCube.Mix(~(ulong)i)).Take(ScatterPoints)];
        return spread with { Scatter = (columns[index], Array.ConvertAll(shown, i => inputs[index][i]), Array.ConvertAll(shown, i => values[i])) };
    }
}
