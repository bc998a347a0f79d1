namespace PileFE.Cli.Commands;

internal static class GroupCommand
{
    public static Command Create(Shell shell) =>
        ModelCommand.Create(shell, "group", "Piles under a rigid cap: its movement and stiffness, and each pile's forces.", (model, _) => GroupSheet.Of(model, GroupAnalysis.Run(model)));
}
