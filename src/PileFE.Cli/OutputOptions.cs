namespace PileFE.Cli;

/// <summary>The options that choose how a sheet is shown, and the showing of it.</summary>
internal sealed class OutputOptions
{
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON document, always in kN, m and kPa." };
    private readonly Option<UnitSystem> units = new("--units") { Description = "Units of tables, CSV and reports.", HelpName = "si|us" };
    private readonly Option<string?> folder = new("--out") { Description = "Write the tables as CSV files into this folder.", HelpName = "DIR" };

    public OutputOptions(Command command)
    {
        command.Add(json);
        command.Add(units);
        command.Add(folder);
    }

    /// <summary>Writes a sheet wherever the options ask, and returns the exit status.</summary>
    public int Show(Sheet sheet, ParseResult parsed, Shell shell)
    {
        UnitSystem system = parsed.GetValue(units);
        if (parsed.GetValue(json)) JsonOutput.Write(sheet, shell.Output);
        else TerminalOutput.Write(sheet, system, shell);
        foreach (string warning in sheet.Warnings) shell.Say("warning", warning);
        foreach (string failure in sheet.Failures) shell.Say("unsolved", failure);
        if (parsed.GetValue(folder) is { } path) CsvOutput.WriteFolder(sheet, path, system);
        return sheet.Failures.Count > 0 ? ExitStatus.Unsolved : ExitStatus.Success;
    }
}
