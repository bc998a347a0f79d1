using PileFE.Studies;

namespace PileFE.Cli;

/// <summary>The options of a command that writes a sweep's result, and its closing message.</summary>
internal sealed class ResultOptions
{
    private readonly Option<bool> json = new("--json") { Description = "Print the file's name and the counts by status as one JSON document." };

    public ResultOptions(Command command)
    {
        foreach (Option option in new Option[] { Out, Force, Units, json }) command.Add(option);
    }

    public Option<string> Out { get; } = new("--out") { Description = "The result: HDF5 if it ends in .h5, a table if in .csv.", HelpName = "FILE", Required = true };

    public Option<bool> Force { get; } = new("--force") { Description = "Replace an existing result." };

    public Option<UnitSystem> Units { get; } = new("--units") { Description = "Units of a CSV table. HDF5 is always in kN, m and kPa.", HelpName = "si|us" };

    public int Show(SweepOutcome outcome, string how, ParseResult parsed, Shell shell)
    {
        SampleStatus[] statuses = Enum.GetValues<SampleStatus>();
        string counts = string.Concat(statuses.Where(status => outcome.Count(status) > 0).Select(status => Invariant($", {outcome.Count(status):N0} {Names.Choice(status)}")));
        shell.Say(outcome.Path, Invariant($"{outcome.Rows:N0} row{(outcome.Rows == 1 ? "" : "s")}{counts} ({how})"));
        if (outcome.FirstProblem is { } problem) shell.Say("warning", $"some samples could not be analysed; the first is {problem}");
        if (parsed.GetValue(Units) != UnitSystem.Si && !ResultWriter.IsCsv(outcome.Path)) shell.Say("warning", "--units applies to CSV; an HDF5 file is always in kN, m and kPa");
        if (parsed.GetValue(json))
            JsonOutput.Write(new Sheet("Sweep", new { File = outcome.Path, outcome.Rows, outcome.ResumedRows, Counts = statuses.ToDictionary(status => Names.Choice(status), outcome.Count) }), shell.Output);
        return ExitStatus.Success;
    }
}
