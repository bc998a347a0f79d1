namespace PileFE.IO;

/// <summary>Reads a number with an optional unit, the same in every locale.</summary>
internal static class Quantity
{
    /// <summary>The value in the model's units. The path names it in errors.</summary>
    public static double Parse(string text, Dimension dimension, string path)
    {
        string typed = text.Trim();
        text = typed.Replace('−', '-').Replace('–', '-').Replace('‐', '-').Replace('‑', '-');
        int end = NumberLength(text);
        if (!double.TryParse(WithDecimalPoint(text[..end], path), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) || !double.IsFinite(number))
            throw new InvalidInputException(path, $"must be a number, not '{typed}'");
        string unit = text[end..].Trim();
        if (unit.Length == 0) return number;
        if (SizeOf(unit, dimension) is { } size) return Scale(number, size);
        string expected = dimension == Dimension.None ? "this is a pure number" : $"a bare number here is in {DisplayUnit.ModelUnit(dimension)}";
        throw new InvalidInputException(path, Unit.Parse(unit) is null ? $"'{typed}' has no known unit; {expected}" : $"'{unit}' is the wrong kind of unit; {expected}");
    }

    /// <summary>The size of a unit in the model's units; null if it is unknown or of another kind.</summary>
    public static double? SizeOf(string unit, Dimension dimension)
    {
        Unit model = dimension == Dimension.None ? new Unit(1, 0, 0) : Unit.Parse(DisplayUnit.ModelUnit(dimension))!.Value;
        if (Unit.Parse(unit) is not { } given || given.Force != model.Force || given.Length != model.Length) return null;

        // "Per radian" may go unsaid.
        bool sameAngle = given.Angle == model.Angle || (model.Force != 0 || model.Length != 0) && given.Size > 0 && given.Angle == 0;
        return sameAngle ? given.Size / model.Size : null;
    }

    /// <summary>Divides where it can, so that 30 mm is the same double as 0.03.</summary>
    public static double Scale(double number, double size) => size < 1 && Math.Round(1 / size) * size == 1 ? number / Math.Round(1 / size) : number * size;

    private static int NumberLength(string text)
    {
        int i = text is ['+' or '-', ..] ? 1 : 0;
        while (i < text.Length && (char.IsAsciiDigit(text[i]) || text[i] is '.' or ',' or '_' || IsGroupSpace(text, i))) i++;
        if (i < text.Length && text[i] is 'e' or 'E')
        {
            int digits = i + 1 < text.Length && text[i + 1] is '+' or '-' ? i + 2 : i + 1, end = digits;
            while (end < text.Length && char.IsAsciiDigit(text[end])) end++;
            if (end > digits) i = end;
        }
        return i;
    }

    /// <summary>A space before exactly three digits, as in 10 000.</summary>
    private static bool IsGroupSpace(string text, int i) =>
        text[i] == ' ' && i > 0 && char.IsAsciiDigit(text[i - 1]) && i + 3 < text.Length && !text.AsSpan(i + 1, 3).ContainsAnyExceptInRange('0', '9')
        && (i + 4 == text.Length || !char.IsAsciiDigit(text[i + 4]))
        && text.AsSpan(0, i).TrimStart("+-") is var before && !before.ContainsAny('.', ',') && before.Length - before.LastIndexOf(' ') - 1 <= 3;

    /// <summary>Takes a comma as a decimal mark or as grouping only where it cannot be the other.</summary>
    private static string WithDecimalPoint(string number, string path)
    {
        number = number.Replace(" ", "", StringComparison.Ordinal).Replace("_", "", StringComparison.Ordinal);
        if (!number.Contains(',')) return number;
        string[] groups = number.TrimStart('+', '-').Split('.', 'e', 'E')[0].Split(',');
        bool grouped = groups.Length > 1 && groups[0] is [not '0', ..] and { Length: <= 3 } && groups.Skip(1).All(group => group.Length == 3);
        string joined = number.Replace(",", "", StringComparison.Ordinal), pointed = number.Replace(',', '.');
        if (!grouped) return pointed;
        return groups.Length > 2 || number.Contains('.') && number.LastIndexOf(',') < number.IndexOf('.')
            ? joined
            : throw new InvalidInputException(path, $"'{number}' is ambiguous: write {joined} or {pointed}");
    }
}
