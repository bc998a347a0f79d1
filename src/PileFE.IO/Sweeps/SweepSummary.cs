using PileFE.Studies;

namespace PileFE.IO;

/// <summary>The statistics of a result file, as <c>--json</c> shows them.</summary>
internal sealed record SweepSummary(
    StudyAnalysis Analysis, SamplingMethod Sampling, int Samples, long Rows, Dictionary<string, long> Counts, IReadOnlyList<LoadCaseSummary> LoadCases, FailureRate? AnyLimit);

internal sealed record LoadCaseSummary(string Name, Dictionary<string, long> Counts, Dictionary<string, Spread> Results, IReadOnlyList<FailureRate> Limits);
