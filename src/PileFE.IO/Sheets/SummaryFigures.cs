using PileFE.Studies;

namespace PileFE.IO;

/// <summary>The charts of one result of a study. Their size does not grow with the number of rows.</summary>
internal static class SummaryFigures
{
    public static IEnumerable<Block> Of(LoadCaseSummary load, SweepColumn column, Influence[] ranking)
    {
        Spread spread = load.Results[column.Name];
        var axis = new Axis(SummarySheet.Title(column.Name), column.Dimension);
        (double[] sizes, double[] chances) = spread.Exceedance;
        IEnumerable<Series> limits = load.Limits.Where(rate => rate.Result == column.Name)
            .Select(rate => new Series(rate.Of!.Text, [rate.Of.Value, rate.Of.Value], [chances[^1], 1], SeriesStyle.Dashed));
        yield return new Figure(
            $"{load.Name}: distribution of {column.Name}",
            new Chart(axis, new Axis("Share of solved rows"), new Series(load.Name, spread.Histogram.X, spread.Histogram.Y, SeriesStyle.Columns)),
            new Chart(axis with { Title = $"{axis.Title}, size" }, new Axis("Probability of exceeding") { Logarithmic = true }, [new Series(load.Name, sizes, chances), .. limits]))
        { File = $"{column.Name}-distribution" };

        var inputs = new Axis("Input") { Downwards = true, Categories = [.. ranking.Select(influence => influence.Input)] };
        var bars = new Chart(
            new Axis("Share of the variance of its rank"), inputs, new Series(load.Name, [.. ranking.Select(influence => influence.Share)], [.. ranking.Select((_, i) => (double)i)], SeriesStyle.Bars));
        Chart[] charts = spread.Scatter is var (input, x, y) ? [bars, new Chart(new Axis(input.Name, input.Dimension), axis, new Series(load.Name, x, y, SeriesStyle.Points))] : [bars];
        yield return new Figure($"{load.Name}: what decides {column.Name}", charts) { File = $"{column.Name}-influence" };
    }
}
