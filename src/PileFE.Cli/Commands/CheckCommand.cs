namespace PileFE.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Shell shell)
    {
        var file = new Argument<string>("FILE") { Description = "A model, study or fit file in YAML or JSON; - reads standard input." };
        Option<string[]> overrides = ModelCommand.SetOption();
        var command = new Command("check", "List every problem and doubtful value in a model, study or fit file, and the commands that it is ready for.") { file, overrides };
        var output = new OutputOptions(command);
        command.SetAction(parsed => output.Show(CheckSheet.Of(shell.Read(parsed.GetRequiredValue(file)), parsed.GetValue(overrides) ?? []), parsed, shell));
        return command;
    }
}
