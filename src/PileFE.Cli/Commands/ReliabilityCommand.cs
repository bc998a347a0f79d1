using PileFE.Studies;

namespace PileFE.Cli.Commands;

internal static class ReliabilityCommand
{
    public static Command Create(Shell shell)
    {
        var file = new Argument<string>("STUDY") { Description = "A lateral study whose inputs have distributions; - reads standard input." };
        var limits = new Option<string[]>("--limit")
        {
            Description = "A bound on the size of head_deflection, head_rotation or max_moment, such as head_deflection=25mm. May be repeated.",
            HelpName = "RESULT=VALUE",
            Required = true,
        };
        var samples = new Option<int>("--samples") { Description = "Piles in each check by importance sampling.", HelpName = "N", DefaultValueFactory = _ => ReliabilityAnalysis.DefaultSamples };
        Option<string[]> overrides = ModelCommand.SetOption();
        var command = new Command("reliability", "Reliability index and design point by FORM, checked by importance sampling.") { file, limits, samples, overrides };
        var output = new OutputOptions(command);
        command.SetAction(parsed =>
        {
            InputDocument document = shell.Read(parsed.GetRequiredValue(file));
            LoadedStudy study = StudyFile.Read(document, parsed.GetValue(overrides) ?? []);
            document.Locate(() => ReliabilityAnalysis.Require(study.Plan));
            SweepColumn[] results = [.. study.Plan.Layout.Results.Where(column => LimitState.Results.Contains(column.Name))];
            Limit[] bounds = [.. parsed.GetRequiredValue(limits).Select(text => LimitText.Read(text, results, isMinimum: false))];
            ReliabilityResult result = ReliabilityAnalysis.Run(study.Plan.Study, [.. bounds.Select(limit => new ResponseLimit(limit.Column.Name, limit.Value))], parsed.GetValue(samples));
            Sheet sheet = ReliabilitySheet.Of(study.Plan, bounds, result) with { InputTexts = [new("The study", document.Text)] };
            return output.Show(sheet.WithInputWarnings(study.Warnings), parsed, shell);
        });
        return command;
    }
}
