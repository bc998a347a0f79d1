namespace PileFE.Cli.Commands;

internal static class DrivingCommand
{
    public static Command Create(Shell shell) => ModelCommand.Create(
        shell, "driving", "Driving formulae: the capacity from a set, and the set for a capacity.", (model, _) => DrivingSheet.Of(model, DrivingAnalysis.Run(model)));
}
