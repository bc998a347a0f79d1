namespace PileFE.Cli.Commands;

internal static class InitCommand
{
    private const string DefaultKind = "lateral";

    public static Command Create(Shell shell)
    {
        var kind = new Argument<string?>("KIND") { Description = "The analysis, or a command's name; if absent, lateral.", Arity = ArgumentArity.ZeroOrOne };
        var file = new Argument<string?>("FILE") { Description = "The file to write, which must not exist; if absent, standard output.", Arity = ArgumentArity.ZeroOrOne };
        var command = new Command("init", "Write a commented file to start from.") { kind, file };
        kind.CompletionSources.Add(_ => Starter.Kinds);
        command.SetAction(parsed =>
        {
            (string name, string? path) = (parsed.GetValue(kind) ?? DefaultKind, parsed.GetValue(file));
            if (path is null && Path.HasExtension(name)) (name, path) = (DefaultKind, name);
            Starter starter = Starter.Find(name) ?? throw new InvalidInputException("", $"there is no starter {Names.Quote(name)}; {Names.Suggest(name, Starter.Kinds)}");
            if (path is null or "-") Print(starter, shell);
            else Write(starter, path, shell);
            return ExitStatus.Success;
        });
        return command;
    }

    private static void Print(Starter starter, Shell shell)
    {
        using StreamWriter output = shell.OpenText();
        output.Write(starter.For((starter.Kind == DefaultKind ? "pile" : starter.Kind) + starter.Extension));
        if (starter.NamesModel) shell.Say("note", $"this file names the model {Starter.ModelName}, which 'pilefe init {Starter.ModelName}' writes");
    }

    private static void Write(Starter starter, string path, Shell shell)
    {
        if (string.IsNullOrWhiteSpace(path) || path.StartsWith('-')) throw new InvalidInputException("", $"{Names.Quote(path)} is not the name of a file");
        if (Path.Exists(path)) throw new InvalidInputException("", "already exists, and is not replaced; choose another name", path);
        if (Path.GetExtension(path).ToLowerInvariant().Replace(".yml", ".yaml", StringComparison.Ordinal) != starter.Extension)
            throw new InvalidInputException("", $"this starter needs a name that ends in {starter.Extension}", path);
        if (starter.NamesModel && Names.Match(Path.GetFileName(path), Starter.ModelName)) throw new InvalidInputException("", "is the name of this starter's model; choose another", path);
        AtomicFile.WriteText(path, writer => writer.Write(starter.For(Path.GetFileName(path))));
        shell.Say("wrote", $"{path}; its first lines say how to run it");
        if (starter.NamesModel && Path.Combine(Path.GetDirectoryName(path)!, Starter.ModelName) is var model && !Path.Exists(model)) Write(Starter.Find(DefaultKind)!, model, shell);
    }
}
