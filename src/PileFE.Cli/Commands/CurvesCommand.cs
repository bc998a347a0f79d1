namespace PileFE.Cli.Commands;

internal static class CurvesCommand
{
    public static Command Create(Shell shell)
    {
        var depth = new QuantityOption("--depth", Dimension.Length, "Depths, separated by commas. If absent, the top, middle and bottom of each layer.");
        var at = new QuantityOption("--at", Dimension.Displacement, "Give p at just these deflections, separated by commas.");
        var loadCase = new Option<string?>("--load-case") { Description = "Solve the load case of this name, or number from 1, and give the share of pu that it mobilises.", HelpName = "NAME" };
        return ModelCommand.Create(shell, "curves", "The p-y springs that the solver uses.", Analyse, depth, at, loadCase);

        Sheet Analyse(PileModel model, ParseResult parsed)
        {
            var options = new CurvesOptions { Depths = depth.Values(parsed), Deflections = at.Values(parsed), LoadCase = parsed.GetValue(loadCase) is { } name ? Find(model, name) : null };
            try
            {
                return CurvesSheet.Of(model, options, CurvesAnalysis.Run(model, options));
            }
            catch (InvalidInputException error) when (error.Path is "depths" or "deflections")
            {
                throw (error.Path == "depths" ? depth : at).Invalid(error.Reason);
            }
        }
    }

    private static int Find(PileModel model, string typed)
    {
        string[] names = [.. Enumerable.Range(0, model.LoadCases.Count).Select(model.LoadCaseName)];
        int index = Array.IndexOf(names, typed);
        if (index < 0) index = Array.FindIndex(names, name => Names.Match(typed, name));
        if (index < 0 && int.TryParse(typed, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= names.Length) index = number - 1;
        return index >= 0 ? index
            : throw new InvalidInputException("", names.Length == 0 ? "the model has no load cases" : $"there is no load case '{typed}'; {Names.Suggest(typed, names)}", "--load-case");
    }
}
