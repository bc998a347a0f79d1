namespace PileFE.IO;

/// <summary>The plots of <c>pilefe curves</c>.</summary>
internal static class CurvesFigures
{
    public static readonly Axis Y = new("y", Dimension.Displacement), P = new("p", Dimension.LineLoad), Rotation = new("Rotation", Dimension.Rotation);
    public static readonly Axis Moment = new("Moment per length", Dimension.Force), MomentPerReaction = new("Moment over p", Dimension.Length);
    public static readonly Axis BaseShear = new("Base shear", Dimension.Force), BaseMoment = new("Base moment", Dimension.Moment);

    private const int ChartsInRow = 3;

    public static IEnumerable<Block> Of(PileModel model, CurvesResult result)
    {
        // Each layer has a chart of its own, since rock and soft clay cannot share a scale.
        IEnumerable<Chart> layers = result.Curves.Where(curve => curve.Extent > 0 && curve.Pu > 0).GroupBy(curve => curve.LayerIndex).OrderBy(layer => layer.Key).Select(LayerChart);
        foreach (Chart[] row in layers.Chunk(ChartsInRow)) yield return new Figure("p-y curves", row) { File = "py-curves" };
        if (result.BaseShear is { } shear && result.BaseMoment is { } moment)
            yield return new Figure("Base springs", new Chart(Y, BaseShear, Line("Base", shear)), new Chart(Rotation, BaseMoment, Line("Base", moment))) { File = "base-curves" };
        if (result.LoadCase is { Profile: { } profile } load) yield return Mobilised(model, load.Name, profile);
    }

    private static Chart LayerChart(IEnumerable<SoilCurve> layer)
    {
        SoilCurve[] curves = [.. layer];
        double extent = curves.Max(curve => curve.Extent);
        List<Series> series = [];
        foreach (SoilCurve curve in curves)
        {
            string name = Invariant($"{curve.Depth:G4} m");
            series.Add(Line(name, new SpringCurve(curve.Pu, curve.Y, curve.P), extent));
            if (curve.Reverse is { } reverse) series.Add(Line($"{name}, negative y", reverse, extent) with { Style = SeriesStyle.Dashed });
            if (curve.Mobilised is { } at) series.Add(new Series(name, [Math.Abs(at.Y)], [Math.Abs(at.P)], SeriesStyle.Points));
        }
        return new Chart(Y, P, series) { Title = $"{curves[0].Layer} ({curves[0].Model})" };
    }

    private static Series Line(string name, SpringCurve curve, double end = double.PositiveInfinity)
    {
        (double X, double Y)[] all = [.. curve.Movement.Zip(curve.Reaction).Order()], before = [.. all.TakeWhile(point => point.X <= end)];
        if (before.Length > 0 && before.Length < all.Length) before = [.. before, (end, new Polyline(all).At(end))];
        return new Series(name, [.. before.Select(point => point.X)], [.. before.Select(point => point.Y)]);
    }

    private static Figure Mobilised(PileModel model, string name, LateralProfile profile)
    {
        double[] p = [.. profile.SoilReaction.Select(Math.Abs)], pu = [.. profile.UltimateResistance.Select(value => double.IsFinite(value) ? value : double.NaN)];
        return new Figure(
            $"Resistance mobilised by {name}",
            new Chart(new Axis("Resistance", Dimension.LineLoad), Axis.Depth, new Series("p", p, profile.Depth), new Series("pu", pu, profile.Depth, SeriesStyle.Dashed)),
            new Chart(new Axis("Share of pu", Dimension.Percent), Axis.Depth, new Series("p", [.. p.Zip(pu, (a, b) => 100 * a / b)], profile.Depth)))
        { File = "mobilised", SoilLog = model };
    }
}
