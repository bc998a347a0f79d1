namespace PileFE.Cli.Commands;

internal static class LoadTestCommand
{
    public static Command Create(Shell shell)
    {
        var table = new Argument<string>("TABLE") { Description = "Load and settlement, with their units, in a CSV or xlsx file; - reads standard input." };
        var sheet = new Option<string?>("--sheet") { Description = "The worksheet, if several hold a test.", HelpName = "NAME" };
        var model = new Option<string?>("--model") { Description = "Take the pile's diameter and stiffness from a model file.", HelpName = "MODEL" };
        QuantityOption diameter = new("--diameter", Dimension.Size, "The pile's diameter or width."),
            stiffness = new("--stiffness", Dimension.Stiffness, "EA/L of the whole pile, for Davisson's criterion."),
            ea = new("--ea", Dimension.Force, "The pile's EA; with --length, in place of --stiffness."),
            length = new("--length", Dimension.Length, "The pile's whole length."),
            safety = new("--factor-of-safety", Dimension.None, "On each ultimate load; 2.5 unless given."),
            fitFrom = new("--fit-from", Dimension.Force, "The least load in Chin's and Brinch Hansen's fits; half the largest unless given."),
            total = new("--total-limit", Dimension.Displacement, "IS 2911's limit on total settlement; 12 mm unless given."),
            net = new("--net-limit", Dimension.Displacement, "Its limit on net settlement; 6 mm unless given."),
            share = new("--diameter-limit", Dimension.None, "Its limit as a share of the diameter; 0.1 unless given.");
        var command = new Command("load-test", "Ultimate and allowable loads from a static load test.") { table, sheet, model, diameter, stiffness, ea, length, safety, fitFrom, total, net, share };
        var output = new OutputOptions(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(table);
            TableFile file = path == "-" ? new("standard input", TextInput.ReadBytes(shell.Input, "standard input", TableFile.LimitMegabytes)) : TableFile.Load(path);
            var warnings = new List<string>();
            var test = new LoadTest { Readings = LoadTestFile.Read(file with { Worksheet = parsed.GetValue(sheet) }, warnings) };
            test = test with
            {
                Diameter = diameter.Value(parsed),
                Stiffness = Stiffness(parsed),
                FactorOfSafety = safety.Value(parsed) ?? test.FactorOfSafety,
                FitFrom = fitFrom.Value(parsed),
                TotalLimit = total.Value(parsed) ?? test.TotalLimit,
                NetLimit = net.Value(parsed) ?? test.NetLimit,
                DiameterLimit = share.Value(parsed) ?? test.DiameterLimit,
            };
            PileModel? job = parsed.GetValue(model) is { } name ? ModelFile.Bind(shell.Read(name)) : null;
            if (job is not null) test = test.Of(job.Pile);
            LoadTestResult result = Analyse(test, file);
            return output.Show(LoadTestSheet.Of(test, result with { Warnings = [.. warnings, .. result.Warnings] }) with { Name = job?.Name }, parsed, shell);
        });
        return command;

        double? Stiffness(ParseResult parsed) => (stiffness.Value(parsed), ea.Value(parsed), length.Value(parsed)) switch
        {
            (var given, null, null) => given,
            (not null, _, _) => throw stiffness.Invalid("give this, or --ea with --length, not both"),
            (_, null, _) => throw length.Invalid("needs --ea too"),
            (_, _, null) => throw ea.Invalid("needs --length too"),
            (_, <= 0, _) => throw ea.Invalid("must be above 0"),
            (_, _, <= 0) => throw length.Invalid("must be above 0"),
            var (_, axial, whole) => axial / whole,
        };
    }

    /// <summary>Every input but the readings has the option of the same name.</summary>
    private static LoadTestResult Analyse(LoadTest test, TableFile file)
    {
        try
        {
            return LoadTestAnalysis.Run(test);
        }
        catch (InvalidInputException error)
        {
            throw error.Path == "readings" ? file.Error(error.Reason) : new InvalidInputException("", error.Reason, "--" + error.Path.Replace('_', '-'));
        }
    }
}
