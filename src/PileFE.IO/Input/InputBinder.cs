namespace PileFE.IO;

/// <summary>Makes records from nodes, by the records' own declarations. Errors carry the path; the document adds the line.</summary>
internal static class InputBinder
{
    /// <summary>Binds a record and checks its ranges. The path is that of the node, empty for a file's root.</summary>
    public static T Bind<T>(InputNode node, string path = "") => (T)BindRecord(typeof(T), node, path);

    public static double Number(InputNode node, string path, Dimension dimension) => Quantity.Parse(Text(node, path, "a number"), dimension, path);

    public static string Text(InputNode node, string path, string expected = "text") =>
        (node as ScalarNode)?.Text ?? throw new InvalidInputException(path, $"must be {expected}, not {Describe(node)}");

    public static MapNode Map(InputNode node, string path) =>
        node as MapNode ?? throw new InvalidInputException(path, $"must hold keys and values, not {Describe(node)}");

    public static IReadOnlyList<InputNode> Items(InputNode node, string path) =>
        (node as ListNode)?.Items ?? throw new InvalidInputException(path, $"must be a list, with '- ' before each item or in square brackets, not {Describe(node)}");

    public static string Join(string path, string key) => path.Length == 0 ? key : $"{path}.{key}";

    private static string Describe(InputNode node) => node switch
    {
        ListNode => "a list",
        MapNode => "a set of keys",
        ScalarNode { Text: { } text } => $"'{text}'",
        _ => "empty",
    };

    private static object BindRecord(Type declared, InputNode node, string path)
    {
        InputType type = InputType.Of(declared);
        if (type.Catalog is { } catalog)
        {
            // A kind's name may stand alone: "lateral: api-clay".
            MapNode keys = node is ScalarNode ? new MapNode([new MapEntry(catalog.Key, node, node.Line)], node.Line) : Map(node, path);
            string keyPath = Join(path, catalog.Key);
            MapEntry kind = keys.Find(catalog.Key) ?? throw new InvalidInputException(keyPath, $"is required; {Names.Suggest("", catalog.Names)}");
            string name = Text(kind.Value, keyPath, "a name");
            type = InputType.Of(catalog.Find(name) ?? throw new InvalidInputException(keyPath, $"unknown {catalog.Key} '{name}'; {Names.Suggest(name, catalog.Names)}"));
            node = keys.Without(catalog.Key);
        }

        object record = type.Create();
        var given = new HashSet<InputField>();
        foreach (MapEntry entry in Map(node, path).Entries)
        {
            InputField field = type.Find(entry.Key) ?? throw UnknownKey(type, entry, path);
            if (entry.Value is ScalarNode { Text: null }) continue;
            field.Set(record, BindField(field, entry.Value, Join(path, field.Name)));
            given.Add(field);
        }
        foreach (InputField field in type.Fields)
            if (!given.Contains(field) && field.IsRequired) throw new InvalidInputException(Join(path, field.Name), "is required");
        return record;
    }

    private static InvalidInputException UnknownKey(InputType type, MapEntry entry, string path)
    {
        string hint = entry.Key.Contains(':') ? "put a space after the colon"
            : type.Type.IsSubclassOf(typeof(LateralModel)) && InputType.Of(typeof(Layer)).Find(entry.Key) is { } onLayer && onLayer.Name != "K"
                ? $"'{onLayer.Name}' is a soil property, so it sits on the layer"
                : Names.Suggest(entry.Key, type.Keys);
        return new InvalidInputException(Join(path, entry.Key), $"unknown key; {hint}");
    }

    private static object BindField(InputField field, InputNode node, string path)
    {
        if (!field.IsList) return BindItem(field, node, path);
        IReadOnlyList<InputNode> nodes = Items(node, path);
        var items = Array.CreateInstance(field.ItemType, nodes.Count);
        for (int i = 0; i < nodes.Count; i++) items.SetValue(BindItem(field, nodes[i], Invariant($"{path}[{i}]")), i);
        return items;
    }

    private static object BindItem(InputField field, InputNode node, string path)
    {
        if (field.HoldsRecords) return BindRecord(field.ItemType, node, path);
        (Type type, Dimension dimension) = (field.ItemType, field.Declaration.Dimension);
        object value = type == typeof(double) ? Number(node, path, dimension)
            : type == typeof(string) ? Text(node, path)
            : type == typeof(DepthValue) ? BindDepthValue(node, path, dimension)
            : type == typeof(Polyline) ? BindPolyline(node, path, field.Declaration)
            : type == typeof(int) ? (int)Whole(node, path, int.MaxValue)
            : type == typeof(long) ? (object)Whole(node, path, 1L << 53)
            : type == typeof(bool) ? Flag(node, path)
            : type.IsEnum ? Choice(type, node, path)
            : throw new InvalidOperationException($"{field.Property.DeclaringType?.Name}.{field.Property.Name} has a type that no file can give.");
        return new InputValue(path, field, value).Problem() is { } problem ? throw new InvalidInputException(path, problem) : value;
    }

    private static DepthValue BindDepthValue(InputNode node, string path, Dimension dimension) => node switch
    {
        ListNode { Items: [var top, var bottom] } => new DepthValue(Number(top, path + "[0]", dimension), Number(bottom, path + "[1]", dimension)),
        ScalarNode => Number(node, path, dimension),
        _ => throw new InvalidInputException(path, "must be one number, or two as [top, bottom]"),
    };

    private static Polyline BindPolyline(InputNode node, string path, InputAttribute declaration)
    {
        IReadOnlyList<InputNode> items = Items(node, path);
        var points = new (double, double)[items.Count];
        for (int i = 0; i < items.Count; i++)
        {
            string point = Invariant($"{path}[{i}]");
            if (items[i] is not ListNode { Items: [var x, var y] }) throw new InvalidInputException(point, "must be a pair of numbers, as in [[0, 0.1], [6, 0]]");
            points[i] = (Number(x, point + "[0]", declaration.Against), Number(y, point + "[1]", declaration.Dimension));
        }
        return new Polyline(path, points);
    }

    private static long Whole(InputNode node, string path, long largest) =>
        Number(node, path, Dimension.None) is var number && number == Math.Round(number) && Math.Abs(number) <= largest
            ? (long)number
            : throw new InvalidInputException(path, Invariant($"must be a whole number, at most {largest} in size"));

    private static bool Flag(InputNode node, string path) => Names.Fold(Text(node, path, "true or false")) switch
    {
        "true" or "yes" or "on" => true,
        "false" or "no" or "off" => false,
        _ => throw new InvalidInputException(path, $"must be true or false, not {Describe(node)}"),
    };

    private static Enum Choice(Type type, InputNode node, string path)
    {
        string name = Text(node, path, "a name");
        return Names.FindChoice(type, name) ?? throw new InvalidInputException(path, $"unknown choice '{name}'; {Names.Suggest(name, Names.Choices(type))}");
    }
}
