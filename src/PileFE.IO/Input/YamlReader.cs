using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace PileFE.IO;

/// <summary>Turns YAML, and so JSON, into nodes that remember their lines.</summary>
internal sealed class YamlReader
{
    private const int DeepestNesting = 32, MostValues = 1_000_000;

    private readonly Dictionary<string, (InputNode Node, int Values)> anchors = [];
    private readonly Parser parser;
    private readonly string source;
    private int values;

    private YamlReader(string text, string source)
    {
        parser = new Parser(new StringReader(text));
        this.source = source;
    }

    /// <summary>The source names the text in messages.</summary>
    public static InputNode Read(string text, string source)
    {
        RefuseTabsAndControls(text, source);
        var reader = new YamlReader(text, source);
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException error)
        {
            throw reader.Error((int)error.End.Line, $"not valid YAML or JSON: {error.Message}");
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            // The scanner reports some unclosed brackets and bad escapes this way.
            throw reader.Error((int)(reader.parser.Current?.End.Line ?? 1), "not valid YAML or JSON; look for an unclosed bracket or quote");
        }
    }

    private static void RefuseTabsAndControls(string text, string source)
    {
        bool isJson = text.AsSpan().TrimStart().StartsWith('{');
        int number = 0;
        foreach (string line in text.Split('\n'))
        {
            number++;
            ReadOnlySpan<char> content = line.AsSpan().TrimStart();
            string? problem = line.Contains('\0') ? "holds a zero byte, so it is not a text file"
                : !isJson && content is [not '#', ..] && line.AsSpan(0, line.Length - content.Length).Contains('\t') ? "a tab is used for indentation, where its width is ambiguous; indent with spaces"
                : null;
            if (problem is not null) throw new InvalidInputException("", problem, Invariant($"{source}, line {number}"));
        }
    }

    private InvalidInputException Error(int line, string reason) => new("", reason, Invariant($"{source}, line {line}"));

    private InputNode ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _)) return new ScalarNode(null, 1);
        InputNode root = ReadNode(0);
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out DocumentStart? next))
        {
            if (ReadNode(0) is not ScalarNode { Text: null }) throw Error((int)next.Start.Line, "a second document starts here; a file holds one");
            parser.Consume<DocumentEnd>();
        }
        return root;
    }

    private InputNode ReadNode(int depth)
    {
        int line = (int)(parser.Current?.Start.Line ?? 1), before = values;
        if (depth > DeepestNesting) throw Error(line, Invariant($"is nested deeper than the limit of {DeepestNesting} levels"));
        if (values++ > MostValues) throw Error(line, Invariant($"holds more than the limit of {MostValues} values"));
        if (parser.TryConsume<AnchorAlias>(out AnchorAlias? alias))
        {
            if (!anchors.TryGetValue(alias.Value.Value, out var known)) throw Error(line, $"*{alias.Value.Value} refers to no earlier &{alias.Value.Value}");
            values += known.Values;
            return known.Node;
        }
        NodeEvent start = parser.Consume<NodeEvent>();
        line = (int)start.Start.Line;
        InputNode node = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } => new ScalarNode(null, line),
            Scalar scalar => new ScalarNode(scalar.Value, line),
            SequenceStart => ReadList(depth, line),
            _ => ReadMap(depth, line),
        };
        if (!start.Anchor.IsEmpty) anchors[start.Anchor.Value] = (node, values - before);
        return node;
    }

    private ListNode ReadList(int depth, int line)
    {
        var items = new List<InputNode>();
        while (!parser.TryConsume<SequenceEnd>(out _)) items.Add(ReadNode(depth + 1));
        return new ListNode(items, line);
    }

    private MapNode ReadMap(int depth, int line)
    {
        var entries = new List<MapEntry>();
        var inherited = new List<MapEntry>();
        var keys = new HashSet<string>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            InputNode keyNode = ReadNode(depth + 1), value = ReadNode(depth + 1);
            if (keyNode is not ScalarNode { Text: { } key }) throw Error(keyNode.Line, "a key must be a name");
            if (key == "<<")
            {
                foreach (InputNode parent in (value as ListNode)?.Items ?? [value])
                    inherited.AddRange((parent as MapNode ?? throw Error(keyNode.Line, "<< takes a set of keys, or a list of them")).Entries);
            }
            else if (key is [>= '0' and <= '9', ..] && value is ScalarNode { Text: null } && entries is [.., { Value: ScalarNode { Text: [.., >= '0' and <= '9'] } number } last])
            {
                // Between braces the comma of "shear: 1,500" splits the number in two.
                entries[^1] = last with { Value = number with { Text = $"{number.Text},{key}" } };
            }
            else
            {
                if (!keys.Add(Names.Fold(key))) throw Error(keyNode.Line, $"'{key}' is given twice");
                entries.Add(new MapEntry(key, value, keyNode.Line));
            }
        }
        entries.AddRange(inherited.Where(entry => keys.Add(Names.Fold(entry.Key))));
        return new MapNode(entries, line);
    }
}
