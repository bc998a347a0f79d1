namespace PileFE.IO;

/// <summary>A model, study or fit file: its text, and its keys with the format checked and taken out.</summary>
/// <param name="Source">The file's name in messages.</param>
/// <param name="Folder">Where files that it names are looked for.</param>
/// <param name="Text">The decoded text.</param>
/// <param name="Root">Its keys, after any overrides.</param>
internal sealed record InputDocument(string Source, string Folder, string Text, MapNode Root)
{
    public const int Format = 1;
    public const int LimitMegabytes = 8;

    public static InputDocument Load(string path) =>
        Parse(TextInput.Decode(TextInput.ReadBytes(path, LimitMegabytes)), path, Path.GetDirectoryName(Path.GetFullPath(path))!);

    public static InputDocument Parse(string text, string source, string folder)
    {
        text = TextInput.Normalise(text);
        InputNode node = YamlReader.Read(text, source);
        if (node is not MapNode root) throw new InvalidInputException("", node is ScalarNode { Text: null } ? "is empty" : "must hold keys and values, such as 'format: 1'", source);
        var document = new InputDocument(source, folder, text, root);
        if (root.Find("format") is { Value: var format } && document.Locate(() => InputBinder.Number(format, "format", Dimension.None)) is var version and not Format)
            throw document.Locate(new InvalidInputException("format", Invariant($"this version of PileFE reads format {Format}, not {version}")));
        return document with { Root = root.Without("format") };
    }

    /// <summary>Applies one PATH=VALUE override. The value is YAML; an empty one removes the input.</summary>
    public InputDocument With(string assignment)
    {
        if (assignment.Split('=', 2) is not [var path, var text]) throw new InvalidInputException("", $"'{assignment}' must be PATH=VALUE", "--set");
        InputNode value = Unplaced(YamlReader.Read(TextInput.Normalise(text), "--set"));
        return this with { Root = (MapNode)Replace(Root, new Queue<PathStep>(PathSyntax.Split(path)), value, path) };
    }

    /// <summary>The path of a file that this one names.</summary>
    public string Resolve(string relativePath) => Path.Combine(Folder, relativePath.Replace('\\', '/'));

    /// <summary>Runs work on this document, adding the file and line to any input error that has none.</summary>
    public T Locate<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidInputException error) when (error.Place is null)
        {
            throw Locate(error);
        }
    }

    public InvalidInputException Locate(InvalidInputException error)
    {
        int line = LineOf(Root, error.Path, -1);
        return new(error.Path, error.Reason, line > 0 ? Invariant($"{Source}, line {line}") : line == 0 ? $"{Source} with --set" : Source);
    }

    /// <summary>The line of the deepest node on a path. Keys may themselves hold dots and brackets, as in a study.</summary>
    private static int LineOf(InputNode node, string path, int line)
    {
        if (node is ListNode list && path.StartsWith('[') && path.IndexOf(']') is > 0 and var close
            && int.TryParse(path.AsSpan(1, close - 1), CultureInfo.InvariantCulture, out int index) && index >= 0 && index < list.Items.Count)
            return LineOf(list.Items[index], path[(close + 1)..], list.Items[index].Line);
        path = path.TrimStart('.');
        for (int end = path.Length; node is MapNode map && end > 0; end--)
            if ((end == path.Length || path[end] is '.' or '[') && map.Find(path[..end]) is { } entry) return LineOf(entry.Value, path[end..], entry.Line);
        return line;
    }

    private static InputNode Unplaced(InputNode node) => node switch
    {
        ListNode list => new ListNode([.. list.Items.Select(Unplaced)], 0),
        MapNode map => new MapNode([.. map.Entries.Select(entry => new MapEntry(entry.Key, Unplaced(entry.Value), 0))], 0),
        _ => node with { Line = 0 },
    };

    private static InputNode Replace(InputNode? node, Queue<PathStep> steps, InputNode value, string path)
    {
        if (!steps.TryDequeue(out PathStep step)) return value;
        if (step.Key is { } key)
        {
            MapNode map = node is null or ScalarNode { Text: null } ? new MapNode([], 0)
                : node as MapNode ?? throw new InvalidInputException(path, $"what stands before '{key}' is a single value or a list", "--set");
            MapEntry? old = map.Find(key);
            var entry = new MapEntry(key, Replace(old?.Value, steps, value, path), steps.Count == 0 || old is null ? 0 : old.Line);
            return map with { Entries = [.. map.Without(key).Entries, entry] };
        }

        // One end of a constant soil value may be set, which makes it a [top, bottom] pair.
        InputNode[] items = node is ListNode list ? [.. list.Items] : node is ScalarNode { Text: not null } ? [node, node] : [];
        if (step.Index >= items.Length) throw new InvalidInputException(path, Invariant($"there is no [{step.Index}]: the list has {items.Length} items, counted from 0"), "--set");
        items[step.Index] = Replace(items[step.Index], steps, value, path);
        return new ListNode(items, node!.Line);
    }
}
