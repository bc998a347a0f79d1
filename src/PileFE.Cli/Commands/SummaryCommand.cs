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
        var command = new Command("summary", "Counts, percentiles, probabilities and ranked inputs of a study.") { file, limits, minima };
        var output = new OutputOptions(command);
        command.SetAction(parsed => output.Show(Summarise(parsed.GetRequiredValue(file), parsed.GetValue(limits) ?? [], parsed.GetValue(minima) ?? []), parsed, shell));
        return command;
    }

    private static Sheet Summarise(string path, string[] limits, string[] minima)
    {
        using var reader = new Hdf5ResultReader(path);
        SweepColumn[] results = reader.Header.Layout.Results;
        Limit[] bounds = [.. limits.Select(text => Read(text, results, isMinimum: false)), .. minima.Select(text => Read(text, results, isMinimum: true))];
        return SummarySheet.Of(reader.Header, new Summariser(reader).Run(bounds));
    }

    private static Limit Read(string text, SweepColumn[] results, bool isMinimum)
    {
        try
        {
            if (TextInput.Normalise(text).Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var given])
                throw new InvalidInputException("", $"'{text}' must be RESULT=VALUE, such as {results[0].Name}=0.025");
            SweepColumn column = Array.Find(results, result => Names.Match(name, result.Name))
                ?? throw new InvalidInputException("", $"unknown result '{name}'; {Names.Suggest(name, results.Select(result => result.Name))}");
            double value = Quantity.Parse(given, column.Dimension, column.Name);
            if (value < 0 && !isMinimum) throw new InvalidInputException(column.Name, "a limit is on the size of a result, so it cannot be negative");
            string unit = char.IsAsciiDigit(given[^1]) && !given.Any(char.IsWhiteSpace) ? DisplayUnit.ModelUnit(column.Dimension) : "";
            return new Limit(column, value, isMinimum, $"{column.Name} {(isMinimum ? "below" : "beyond")} {given} {unit}".TrimEnd());
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException(error.Path, error.Reason, isMinimum ? "--minimum" : "--limit");
        }
    }
}
