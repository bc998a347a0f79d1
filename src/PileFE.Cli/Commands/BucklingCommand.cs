namespace PileFE.Cli.Commands;

internal static class BucklingCommand
{
    public static Command Create(Shell shell) => ModelCommand.Create(
        shell, "buckling", "Critical axial load and mode, with each load case's head condition and lateral loads.", (model, _) => BucklingSheet.Of(model, BucklingAnalysis.Run(model)));
}
