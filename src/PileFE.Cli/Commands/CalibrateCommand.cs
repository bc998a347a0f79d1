using PileFE.Studies;

namespace PileFE.Cli.Commands;

internal static class CalibrateCommand
{
    public static Command Create(Shell shell)
    {
        var file = new Argument<string>("FIT") { Description = "A fit file in YAML or JSON; - reads standard input." };
        var save = new Option<string?>("--save") { Description = "Write the calibrated model to this file.", HelpName = "FILE.yaml" };
        Option<string[]> overrides = ModelCommand.SetOption();
        var command = new Command("calibrate", "Fit soil or pile inputs to a lateral or axial load test.") { file, save, overrides };
        var output = new OutputOptions(command);
        command.SetAction(parsed =>
        {
            InputDocument document = shell.Read(parsed.GetRequiredValue(file));
            var doubts = new List<string>();
            Fit fit = FitFile.Bind(document, parsed.GetValue(overrides) ?? [], doubts);
            string? target = parsed.GetValue(save);
            if (target is not null && Path.GetExtension(target).ToLowerInvariant() is not (".yaml" or ".yml")) throw new InvalidInputException("", "needs a name that ends in .yaml", "--save");
            if (target is not null) InputFiles.RefuseAsOutput(target);

            CalibrationResult result = document.Locate(() => Calibration.Run(fit));
            Sheet sheet = CalibrationSheet.Of(fit, result) with { InputTexts = [new("The fit file", document.Text)] };
            int status = output.Show(sheet.WithInputWarnings(doubts), parsed, shell);
            if (target is not null && result.Model is { } model) AtomicFile.WriteText(target, writer => ModelWriter.Write(model, writer));
            return status;
        });
        return command;
    }
}
