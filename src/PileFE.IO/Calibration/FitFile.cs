using PileFE.Studies;

namespace PileFE.IO;

/// <summary>Reads fit files, in YAML or JSON.</summary>
public static class FitFile
{
    private static readonly string[] Keys = ["model", "fit", "measurements"], Bounds = ["min", "max"];

    /// <summary>Reads and validates a fit file, with its model and any table of measurements.</summary>
    /// <exception cref="InvalidInputException">A file is missing or invalid; the message gives the line.</exception>
    public static Fit Load(string path) => Bind(InputDocument.Load(path), []);

    /// <summary>Each override, PATH=VALUE, goes to the fit if it has such a key, and otherwise to the model.</summary>
    internal static Fit Bind(InputDocument document, string[] overrides)
    {
        document = overrides.Where(IsForFit).Aggregate(document, (changed, assignment) => changed.With(assignment));
        return document.Locate(() =>
        {
            MapNode root = document.Root;
            if (root.Find("pile") is not null) throw new InvalidInputException("", "is a model file; a fit file names one under 'model', and says what to 'fit'");
            RequireKeys(root, "", Keys);
            string name = InputBinder.Text(root.Find("model")!.Value, "model", "the name of a model file"), path = document.Resolve(name);
            if (!File.Exists(path)) throw new InvalidInputException("model", $"no such file: {path}");
            PileModel model = ModelFile.Bind(overrides.Where(assignment => !IsForFit(assignment)).Aggregate(InputDocument.Load(path), (changed, assignment) => changed.With(assignment)));
            var fit = new Fit
            {
                Model = model,
                Parameters = [.. InputBinder.Map(root.Find("fit")!.Value, "fit").Entries.Select(entry => Parameter(entry, model))],
                Measurements = [.. Rows(document, root.Find("measurements")!).Select((row, i) => InputBinder.Bind<Measurement>(row, Invariant($"measurements[{i}]")))],
            };
            Calibration.Prepare(fit);
            return fit;
        });
    }

    private static IReadOnlyList<InputNode> Rows(InputDocument document, MapEntry entry) =>
        (entry.Value as ListNode ?? TableRecords.Read<Measurement>(TableFile.NamedBy(document, entry.Value, "measurements"), entry.Line)).Items;

    private static bool IsForFit(string assignment) => Keys.Any(key => Names.Match(assignment.Split('=', '.', '[')[0], key));

    private static void RequireKeys(MapNode map, string path, string[] keys)
    {
        if (map.Entries.FirstOrDefault(entry => !keys.Any(key => Names.Match(entry.Key, key))) is { } unknown)
            throw new InvalidInputException(InputBinder.Join(path, unknown.Key), $"unknown key; {Names.Suggest(unknown.Key, keys)}");
        if (Array.Find(keys, key => map.Find(key) is null) is { } missing) throw new InvalidInputException(InputBinder.Join(path, missing), "is required");
    }

    private static FitParameter Parameter(MapEntry entry, PileModel model)
    {
        string place = "fit." + entry.Key;
        Dimension dimension = InputSpace.Find(entry.Key, model, place).Dimension;
        MapNode bounds = entry.Value as MapNode ?? throw new InvalidInputException(place, "must give its bounds, as in {min: 10, max: 200}");
        RequireKeys(bounds, place, Bounds);
        return new FitParameter { Path = entry.Key, Min = Bound("min"), Max = Bound("max") };

        double Bound(string key) => InputBinder.Number(bounds.Find(key)!.Value, $"{place}.{key}", dimension);
    }
}
