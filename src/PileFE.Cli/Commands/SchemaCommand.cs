namespace PileFE.Cli.Commands;

internal static class SchemaCommand
{
    public static Command Create(Shell shell)
    {
        var kind = new Argument<FileKind?>("KIND") { Description = "The kind of file; if absent, model.", HelpName = "model|study|fit", Arity = ArgumentArity.ZeroOrOne };
        var command = new Command("schema", "Print the JSON Schema of a model, study or fit file, for an editor's completion and checks.") { kind };
        command.SetAction(parsed =>
        {
            using StreamWriter output = shell.OpenText();
            output.WriteLine(FileSchema.Text(parsed.GetValue(kind) ?? FileKind.Model));
            return ExitStatus.Success;
        });
        return command;
    }
}
