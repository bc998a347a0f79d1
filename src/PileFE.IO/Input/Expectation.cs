namespace PileFE.IO;

/// <summary>What a key takes, in words.</summary>
internal static class Expectation
{
    public static string Number(Dimension dimension) => dimension == Dimension.None ? "a number" : $"a number in {DisplayUnit.ModelUnit(dimension)}";

    public static string Of(InputField field)
    {
        Type type = field.ItemType;
        return field.IsList ? "a list"
            : field.HoldsRecords ? $"its keys: {string.Join(", ", InputType.Of(type).Keys)}"
            : type.IsEnum ? $"one of: {string.Join(", ", Names.Choices(type))}"
            : type == typeof(string) ? "text"
            : type == typeof(bool) ? "true or false"
            : type == typeof(Polyline) ? "a list of pairs of numbers"
            : type == typeof(int) || type == typeof(long) ? "a whole number"
            : Number(field.Declaration.Dimension);
    }
}
