namespace PileFE.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Shell shell) =>
        ModelCommand.Create(shell, "run", "Lateral analysis of each load case.", (model, _) => LateralSheet.Of(model, LateralAnalysis.Run(model)));
}
