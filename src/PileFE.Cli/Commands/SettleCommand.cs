namespace PileFE.Cli.Commands;

internal static class SettleCommand
{
    public static Command Create(Shell shell) => ModelCommand.Create(
        shell, "settle", "Settlement of a pile and of a group, by every method that the inputs allow.", (model, _) => SettlementSheet.Of(model, SettlementAnalysis.Run(model)));
}
