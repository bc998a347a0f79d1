using PileFE.Studies;

namespace PileFE.Cli.Commands;

internal static class SummaryCommand
{
    public static Command Create(Shell shell)
    {
        var file = new Argument<string>("FILE") { Description = "An HDF5 result of sweep or merge." };
        var limits = new Option<string[]>("--limit")
        {
            Description = "Give the probability that a result's size exceeds this, such as head_deflection=25mm. May be repeated.",
            HelpName = "RESULT=VALUE",
        };
        var minima = new Option<string[]>("--minimum")
        {
            Description = "Give the probability that a result is below this, such as ultimate=3MN. May be repeated.",
            HelpName = "RESULT=VALUE",
        };
        var command = new Command("summary", "Counts, percentiles, probabilities, ranked inputs and Sobol indices of a study.") { file, limits, minima };
        var output = new OutputOptions(command);
        command.SetAction(parsed => output.Show(Summarise(parsed.GetRequiredValue(file), parsed.GetValue(limits) ?? [], parsed.GetValue(minima) ?? []), parsed, shell));
        return command;
    }

    private static Sheet Summarise(string path, string[] limits, string[] minima)
    {
        using var reader = new Hdf5ResultReader(path);
        SweepColumn[] results = reader.Header.Layout.Results;
        Limit[] bounds = [.. limits.Select(text => LimitText.Read(text, results, isMinimum: false)), .. minima.Select(text => LimitText.Read(text, results, isMinimum: true))];
        return SummarySheet.Of(reader.Header, new Summariser(reader).Run(bounds));
    }
}
