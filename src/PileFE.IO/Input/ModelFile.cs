namespace PileFE.IO;

/// <summary>Reads model files, in YAML or JSON.</summary>
public static class ModelFile
{
    /// <summary>Reads and validates a model file.</summary>
    /// <exception cref="InvalidInputException">The file is missing or invalid; the message gives the line.</exception>
    public static PileModel Load(string path) => Bind(InputDocument.Load(path));

    /// <summary>Reads and validates a model's text. Files that it names are looked for in the current folder.</summary>
    /// <exception cref="InvalidInputException">The text is invalid; the message gives the line.</exception>
    public static PileModel Parse(string text) => Bind(InputDocument.Parse(text, "model", "."));

    internal static PileModel Bind(InputDocument document) => document.Locate(() =>
    {
        document.Require(FileKind.Model);
        var problems = new InputProblems();
        var notes = new List<string>();
        PileModel model = InputBinder.Bind<PileModel>(SiteFiles.Read(document, problems, notes), "", problems);
        if (notes.Count > 0) model = model with { Soil = model.Soil with { ReadingNotes = notes } };
        problems.Try(() => model.CheckConsistency(problems));

        // The analysis would ask for this next, so it joins the other problems now.
        if (!problems.IsEmpty && model.Soil.Layers.Count > 0 && model.LoadCases.Count > 0 && model.Pile.Sections.Count > 0) problems.Try(model.RequireSoilToTip);
        problems.ThrowIfAny();
        return model;
    });
}
