namespace PileFE.Cli.Commands;

internal static class LiftingCommand
{
    public static Command Create(Shell shell) =>
        ModelCommand.Create(shell, "lifting", "Hook positions and moments for lifting at one and two points.", (model, _) => LiftingSheet.Of(LiftingAnalysis.Run(model)));
}
