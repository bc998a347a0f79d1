using PileFE.Studies;

namespace PileFE.IO;

/// <summary>The statistics of a result file, as <c>--json</c> shows them.</summary>
internal sealed record SweepSummary(
    StudyAnalysis Analysis, SamplingMethod Sampling, int Samples, int Rows, Dictionary<string, int> Counts, IReadOnlyList<LoadCaseSummary> LoadCases, FailureRate? AnyLimit);

internal sealed record LoadCaseSummary(string Name, Dictionary<string, int> Counts, Dictionary<string, Spread> Results, List<FailureRate> Limits);

/// <summary>Summarises a result file, holding one column of it at a time.</summary>
internal sealed class Summariser
{
    private const int MostRows = 200_000_000;

    private readonly Hdf5ResultReader reader;
    private readonly int rows, samples, loadCases;

    public Summariser(Hdf5ResultReader reader)
    {
        if (reader.Header.Rows is 0 or > MostRows)
            throw new InvalidInputException("", Invariant($"has {reader.Header.Rows:N0} rows; a summary takes from 1 to {MostRows:N0}"), reader.Path);
        (this.reader, rows, loadCases) = (reader, (int)reader.Header.Rows, reader.Header.Layout.LoadCases.Length);
        samples = rows / loadCases;
    }

    public SweepSummary Run(IReadOnlyList<Limit> limits)
    {
        ResultHeader header = reader.Header;
        byte[] status = reader.Status(0, rows);
        LoadCaseSummary[] cases = [.. header.Layout.LoadCases.Select((name, load) => new LoadCaseSummary(name, Counts(OfLoadCase(status, load)), [], []))];
        var ranking = new InfluenceRanking(reader, samples);
        bool[] failed = new bool[samples], unsolved = new bool[samples];
        foreach (SweepColumn column in header.Layout.Results)
        {
            Limit[] bounds = [.. limits.Where(limit => limit.Column == column)];
            if (column.IsDiagnostic && bounds.Length == 0) continue;
            double[] all = reader.Result(column, 0, rows);
            for (int load = 0; load < loadCases; load++)
            {
                double[] values = OfLoadCase(all, load);
                for (int i = 0; i < samples; i++)
                    if (status[i * loadCases + load] != (byte)SampleStatus.Converged) values[i] = double.NaN;
                cases[load].Limits.AddRange(bounds.Select(limit => Rate(limit, values, failed, unsolved)));
                double[] drawn = ranking.Draw(values), solved = Array.TrueForAll(values, double.IsFinite) ? values : Array.FindAll(values, double.IsFinite);
                if (solved.Length > 0) cases[load].Results[column.Name] = ranking.AddTo(Spread.Of(solved, samples), drawn);
            }
        }
        FailureRate? any = limits.Count == 0 ? null : new FailureRate { Samples = samples, Failures = failed.AsSpan().Count(true), Unsolved = unsolved.AsSpan().Count(true) };
        return new SweepSummary(header.Analysis, header.Method, samples, rows, Counts(status), cases, any);
    }

    private static Dictionary<string, int> Counts(byte[] status) => Enum.GetValues<SampleStatus>().ToDictionary(kind => Names.Choice(kind), kind => status.AsSpan().Count((byte)kind));

    private FailureRate Rate(Limit limit, double[] values, bool[] failed, bool[] unsolved)
    {
        int failures = 0, missing = 0;
        for (int i = 0; i < samples; i++)
        {
            if (limit.IsFailedBy(values[i])) (failed[i], failures) = (true, failures + 1);
            if (double.IsNaN(values[i])) (unsolved[i], missing) = (true, missing + 1);
        }
        return new FailureRate { Of = limit, Samples = samples, Failures = failures, Unsolved = missing };
    }

    private T[] OfLoadCase<T>(T[] column, int load)
    {
        if (loadCases == 1) return column;
        var values = new T[samples];
        for (int i = 0; i < samples; i++) values[i] = column[i * loadCases + load];
        return values;
    }
}
