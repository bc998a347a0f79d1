namespace PileFE.Cli.Commands;

internal static class LengthCommand
{
    public static Command Create(Shell shell)
    {
        var defaults = new LengthOptions();
        var limit = new QuantityOption("--limit", Dimension.Displacement, "Find the shortest pile whose head deflects no more than this, such as 25mm.");
        var from = new QuantityOption("--from", Dimension.Length, "The shortest embedment. Default: one step.");
        var to = new QuantityOption("--to", Dimension.Length, "The longest embedment. Default: twice the model's, or to the bottom of the soil.");
        var steps = new Option<int>("--steps") { Description = "How many embedments.", HelpName = "N", DefaultValueFactory = _ => defaults.Steps };
        var tolerance = new QuantityOption("--tolerance", Dimension.Percent, "From the critical length on, the head's response is this close to the longest pile's. Default: 5.");
        return ModelCommand.Create(shell, "length", "Response against embedment, the critical length, and the shortest pile within a deflection limit.", Analyse, limit, from, to, steps, tolerance);

        Sheet Analyse(PileModel model, ParseResult parsed)
        {
            var options = new LengthOptions
            {
                Limit = limit.Value(parsed),
                From = from.Value(parsed),
                To = to.Value(parsed),
                Steps = parsed.GetValue(steps),
                Tolerance = tolerance.Value(parsed) / 100 ?? defaults.Tolerance,
            };
            return LengthSheet.Of(model, options, OptionErrors.Blame(() => LengthAnalysis.Run(model, options), limit, from, to, steps, tolerance));
        }
    }
}
