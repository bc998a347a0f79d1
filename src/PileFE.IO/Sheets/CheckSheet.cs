using PileFE.Studies;

namespace PileFE.IO;

/// <summary>The presentation of <c>pilefe check</c>: what a valid file was understood to say.</summary>
internal static class CheckSheet
{
    public static Sheet Of(InputDocument document, string[] overrides) => document.Kind() switch
    {
        FileKind.Study => OfStudy(document, overrides),
        FileKind.Fit => OfFit(document, overrides),
        _ => OfModel(overrides.Aggregate(document, (changed, assignment) => changed.With(assignment))),
    };

    private static Sheet OfModel(InputDocument document)
    {
        PileModel model = ModelFile.Bind(document);
        Readiness[] analyses = document.Locate(() => Readiness.Of(model));
        List<string> warnings = [.. InputWarnings.Of(document, model), .. analyses.Where(analysis => analysis.IsMeant).SelectMany(analysis => analysis.Warnings).Distinct()];
        string[] ready = [.. analyses.Where(analysis => analysis.Fault is null).SelectMany(analysis => analysis.Commands.Split(", "))];
        Sheet sheet = Valid(FileKind.Model, model, ready, warnings, []);
        sheet.Blocks.Add(new DataTable(
            "Commands",
            Column.Of("Command", analyses, analysis => analysis.Commands),
            Column.Of("Ready", analyses, analysis => analysis.Fault is null),
            Column.Of("Lacks", analyses, analysis => analysis.Fault is { } fault ? fault.Path.Length > 0 ? fault.Path : fault.Reason : null))
        { File = "commands" });
        return sheet;
    }

    private static Sheet OfStudy(InputDocument document, string[] overrides)
    {
        LoadedStudy loaded = StudyFile.Read(document, overrides);
        Study study = loaded.Plan.Study;
        List<string> warnings = [.. loaded.Warnings];
        SpringNeeds? needs = study.Analysis switch { StudyAnalysis.Lateral => SpringNeeds.Lateral, StudyAnalysis.Axial => SpringNeeds.Axial, _ => null };

        // The model may leave to the study what the analysis needs, so this is no error.
        string[] varied = [.. loaded.Plan.Layout.Inputs.Select(input => input.Name)];
        IEnumerable<InvalidInputException> lacks = needs?.Fault(study.Model, warnings)?.Problems ?? [];
        warnings.AddRange(lacks.Where(problem => !varied.Contains(problem.Path)).Select(problem => $"the model cannot be run as it stands: {problem.Message}"));
        if (loaded.Plan.InvalidSampleWarning() is { } invalid) warnings.Add(invalid);
        string[] ready = HasReliability(loaded.Plan) ? ["sweep", "reliability"] : ["sweep"];
        return Valid(FileKind.Study, study.Model, ready, warnings,
            [new("Analysis", study.Analysis), new("Sampling", study.Sampling.Method), new("Samples", loaded.Plan.Sampler.Count), new("Varied inputs", study.Vary.Count + study.RandomFields.Count)]);
    }

    private static bool HasReliability(StudyPlan plan) => new InputProblems().Try(() => { ReliabilityAnalysis.Require(plan); });

    private static Sheet OfFit(InputDocument document, string[] overrides)
    {
        var warnings = new List<string>();
        Fit fit = FitFile.Bind(document, overrides, warnings);
        return Valid(FileKind.Fit, fit.Model, ["calibrate"], warnings, [new("Fitted inputs", fit.Parameters.Count), new("Measurements", fit.Measurements.Count)]);
    }

    private static Sheet Valid(FileKind kind, PileModel model, string[] ready, List<string> warnings, Fact[] more) =>
        new($"Valid {Names.Choice(kind)} file", new { Kind = kind, ReadyFor = ready, Warnings = warnings })
        {
            Name = model.Name,
            Inputs = model,
            Warnings = warnings,
            Blocks =
            [
                new Facts("As read", [
                    new("Pile length", model.Pile.Length, Dimension.Length), new("Tip depth", model.Pile.TipDepth, Dimension.Length), new("Sections", model.Pile.Sections.Count),
                    new("Layers", model.Soil.Layers.Count), new("Load cases", model.LoadCases.Count), .. more])
                { File = "summary" },
            ],
        };
}
