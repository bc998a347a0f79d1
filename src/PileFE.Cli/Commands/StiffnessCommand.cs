namespace PileFE.Cli.Commands;

internal static class StiffnessCommand
{
    public static Command Create(Shell shell)
    {
        var spacing = new QuantityOption("--spacing", Dimension.Length, "Greatest distance between the equivalent springs. Default: half the pile's width.");
        return ModelCommand.Create(shell, "stiffness", "Secant and tangent head matrices under each load case, and equivalent linear springs by depth.", Analyse, spacing);

        Sheet Analyse(PileModel model, ParseResult parsed) =>
            StiffnessSheet.Of(model, OptionErrors.Blame(() => StiffnessAnalysis.Run(model, new StiffnessOptions { Spacing = spacing.Value(parsed) }), spacing));
    }
}
