namespace PileFE.Cli.Commands;

internal static class PushoverCommand
{
    public static Command Create(Shell shell)
    {
        var to = new QuantityOption("--to", Dimension.Displacement, "How far to push the head, such as 150mm. Default: half the pile's width, or past the load case.");
        var at = new QuantityOption("--at", Dimension.Displacement, "Head deflections at which to find the load, such as 10mm,25mm.");
        var steps = new Option<int>("--steps") { Description = "Points on the curve.", HelpName = "N", DefaultValueFactory = _ => new PushoverOptions().Steps };
        return ModelCommand.Create(shell, "pushover", "Load-deflection curve of the head, past its peak, and the load at a given deflection.", Analyse, to, at, steps);

        Sheet Analyse(PileModel model, ParseResult parsed)
        {
            var options = new PushoverOptions { To = to.Value(parsed), At = at.Values(parsed), Steps = parsed.GetValue(steps) };
            return PushoverSheet.Of(model, OptionErrors.Blame(() => PushoverAnalysis.Run(model, options), to, at, steps));
        }
    }
}
