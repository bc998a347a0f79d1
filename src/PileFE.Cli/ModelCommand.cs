namespace PileFE.Cli;

/// <summary>The shape of every command that reads a model and shows a sheet.</summary>
internal static class ModelCommand
{
    public static Command Create(Shell shell, string name, string description, Func<PileModel, ParseResult, Sheet> analyse, params Option[] options)
    {
        var file = new Argument<string>("MODEL") { Description = "A model file in YAML or JSON; - reads standard input." };
        var command = new Command(name, description) { file };
        foreach (Option option in options) command.Add(option);
        Option<string[]> overrides = SetOption();
        command.Add(overrides);
        var output = new OutputOptions(command);
        command.SetAction(parsed =>
        {
            InputDocument document = shell.Read(parsed.GetRequiredValue(file));
            foreach (string assignment in parsed.GetValue(overrides) ?? []) document = document.With(assignment);
            PileModel model = ModelFile.Bind(document);
            List<string> doubts = InputWarnings.Of(document, model);
            Sheet sheet = document.Locate(() =>
            {
                try
                {
                    return analyse(model, parsed);
                }
                catch (InvalidInputException error) when (error.Place is null)
                {
                    // A value in the wrong unit is often the cause.
                    foreach (string doubt in doubts) shell.Say("warning", doubt);
                    throw SpringNeeds.Complete(error, model);
                }
            });
            return output.Show(sheet.WithInputWarnings(doubts) with { Name = model.Name, Inputs = model }, parsed, shell);
        });
        return command;
    }

    public static Option<string[]> SetOption() => new("--set") { Description = "Override one input, such as soil.layers[1].su=40. May be repeated.", HelpName = "PATH=VALUE" };
}
