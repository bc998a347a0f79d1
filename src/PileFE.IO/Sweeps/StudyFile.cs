using PileFE.Studies;

namespace PileFE.IO;

/// <summary>Reads study files, in YAML or JSON.</summary>
public static class StudyFile
{
    /// <summary>Reads and validates a study file, with its model and any table of cases.</summary>
    /// <exception cref="InvalidInputException">A file is missing or invalid; the message gives the line.</exception>
    public static Study Load(string path) => Bind(InputDocument.Load(path));

    internal static Study Bind(InputDocument document) => Read(document, []).Plan.Study;

    /// <summary>Each override, PATH=VALUE, goes to the study if it has such a key, and otherwise to the model.</summary>
    internal static LoadedStudy Read(InputDocument document, string[] overrides)
    {
        document = overrides.Where(IsForStudy).Aggregate(document, (changed, assignment) => changed.With(assignment));
        return document.Locate(() =>
        {
            MapNode root = document.Root;
            string[] keys = ["model", "vary", .. InputType.Of(typeof(Study)).Keys];
            if (root.Find("pile") is not null) throw new InvalidInputException("", "is a model file; a study file names one under 'model', and says what to 'vary'");
            if (root.Entries.FirstOrDefault(entry => !keys.Any(key => Names.Match(entry.Key, key))) is { } unknown)
                throw new InvalidInputException(unknown.Key, $"unknown key; {Names.Suggest(unknown.Key, keys)}");
            Study study = InputBinder.Bind<Study>(root.Without("model").Without("vary"));

            string modelName = InputBinder.Text(root.Find("model")?.Value ?? throw new InvalidInputException("model", "is required"), "model", "the name of a model file");
            InputDocument modelDocument = InputDocument.Load(Existing(document, modelName, "model"));
            modelDocument = overrides.Where(assignment => !IsForStudy(assignment)).Aggregate(modelDocument, (changed, assignment) => changed.With(assignment));
            PileModel model = ModelFile.Bind(modelDocument);

            var warnings = new List<string>();
            List<Variable> variables = root.Find("vary")?.Value is { } vary and not ScalarNode { Text: null }
                ? [.. InputBinder.Map(vary, "vary").Entries.Select(entry => VariableBinder.Bind(entry, model))]
                : [];
            variables.AddRange(CaseTable.Read(document, study.Sampling, model, warnings));
            var plan = new StudyPlan(study with { Model = model, Vary = variables });
            return new LoadedStudy(plan, new StudyTexts(document.Text, modelDocument.Text, string.Join('\n', overrides)), [.. warnings, .. plan.Warnings()]);
        });
    }

    private static string Existing(InputDocument document, string name, string key) =>
        document.Resolve(name) is var path && File.Exists(path) ? path : throw new InvalidInputException(key, $"no such file: {path}");

    /// <summary>Both files have the key 'analysis', but only the model's has keys under it.</summary>
    private static bool IsForStudy(string assignment) => assignment.Split('=')[0].Split('.', '[') is [var key, .. var rest]
        && (Names.Match(key, "analysis") ? rest.Length == 0 : Names.Match(key, "model") || Names.Match(key, "vary") || InputType.Of(typeof(Study)).Find(key) is not null);
}

internal sealed record LoadedStudy(StudyPlan Plan, StudyTexts Texts, IReadOnlyList<string> Warnings);
