namespace PileFE.Cli;

/// <summary>The options that choose how a sheet is shown, and the showing of it.</summary>
internal sealed class OutputOptions
{
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON document, always in kN, m and kPa." };
    private readonly Option<UnitSystem> units = new("--units") { Description = "Units of tables, CSV and reports.", HelpName = "si|us" };
    private readonly Option<string?> folder = new("--out") { Description = "Write the tables as CSV files into this folder.", HelpName = "DIR" };
    private readonly Option<string?> report = new("--report") { Description = "Write a calculation sheet with inputs, methods and plots.", HelpName = "FILE.html" };
    private readonly Option<string?> plots = new("--plots") { Description = "Write the report's plots as SVG files into this folder.", HelpName = "DIR" };

    public OutputOptions(Command command)
    {
        command.Add(json);
        command.Add(units);
        foreach (Option<string?> target in new[] { folder, report, plots })
        {
            command.Add(target);
            target.Validators.Add(result =>
            {
                if (result.Tokens is [.., var token] && Problem(token.Value, isFolder: target != report) is { } problem) result.AddError($"{target.Name}: {problem}");
            });
        }
    }

    /// <summary>Writes a sheet wherever the options ask, and returns the exit status.</summary>
    public int Show(Sheet sheet, ParseResult parsed, Shell shell)
    {
        UnitSystem system = parsed.GetValue(units);
        if (system == UnitSystem.Us) sheet.Warnings.AddRange(QuantityOption.BareNumberWarnings(parsed));
        if (parsed.GetValue(json)) JsonOutput.Write(sheet, shell.Output);
        else TerminalOutput.Write(sheet, system, shell);
        foreach (string warning in sheet.Warnings) shell.Say("warning", warning);
        foreach (string failure in sheet.Failures) shell.Say("unsolved", failure);
        if (parsed.GetValue(folder) is { } path) CsvOutput.WriteFolder(sheet, path, system);
        if (parsed.GetValue(report) is { } file) AtomicFile.WriteText(file, html => new HtmlReport(sheet, system, html) { CommandLine = CommandLine(parsed) }.Write());
        if (parsed.GetValue(plots) is { } pictures && PlotFiles.WriteFolder(sheet, pictures, system) == 0) shell.Say("warning", "--plots: this result has no plots");
        return sheet.Failures.Count > 0 ? ExitStatus.Unsolved : ExitStatus.Success;
    }

    /// <summary>Found before the analysis, which may be long.</summary>
    private static string? Problem(string path, bool isFolder)
    {
        if (string.IsNullOrWhiteSpace(path) || path.StartsWith('-')) return $"needs the name of a {(isFolder ? "folder" : "file")}";
        if (isFolder) return File.Exists(path) ? $"{path} is a file, not a folder" : null;
        if (Directory.Exists(path)) return $"{path} is a folder; name a file, such as report.html";
        return File.Exists(path) && Path.GetExtension(path).ToLowerInvariant() is not (".html" or ".htm") ? $"{path} exists and is not an .html file, so it is not replaced" : null;
    }

    private static string CommandLine(ParseResult parsed) =>
        string.Join(' ', parsed.Tokens.Select(token => token.Value.Contains(' ') ? $"\"{token.Value}\"" : token.Value).Prepend("pilefe"));
}
