using System.Text;

namespace PileFE;

/// <summary>How keys and choices are spelt, and matched against what a user typed.</summary>
internal static class Names
{
    public static string Key(string pascalCase) => Separate(pascalCase, '_');

    public static string Choice(Enum value) => Separate(value.ToString(), '-');

    /// <summary>Letter case, spaces, hyphens and underscores do not tell names apart.</summary>
    public static bool Match(string typed, string name) => Fold(typed) == Fold(name);

    public static string Fold(string name)
    {
        var folded = new StringBuilder(name.Length);
        foreach (char c in name)
        {
            bool separator = char.IsWhiteSpace(c) || c is '_' or '−' || char.GetUnicodeCategory(c) == UnicodeCategory.DashPunctuation;
            if (!separator) folded.Append(char.ToLowerInvariant(c));
        }
        return folded.ToString();
    }

    public static Enum? FindChoice(Type type, string typed) => Enum.GetValues(type).Cast<Enum>().FirstOrDefault(v => Match(typed, v.ToString()));

    public static IEnumerable<string> Choices(Type type) => Enum.GetValues(type).Cast<Enum>().Select(Choice);

    /// <summary>The end of a message about an unknown name: the nearest known one, or else all of them.</summary>
    public static string Suggest(string typed, IEnumerable<string> known)
    {
        string[] names = [.. known];
        string folded = Fold(typed);
        string? nearest = folded.Length > 64 ? null : names.MinBy(name => EditDistance(folded, Fold(name)));
        return nearest is not null && EditDistance(folded, Fold(nearest)) <= Math.Min(2, folded.Length / 3)
            ? $"did you mean '{nearest}'?"
            : $"expected one of: {string.Join(", ", names)}";
    }

    private static string Separate(string pascalCase, char separator)
    {
        var text = new StringBuilder();
        foreach (char c in pascalCase)
        {
            if (char.IsUpper(c) && text.Length > 0) text.Append(separator);
            text.Append(char.ToLowerInvariant(c));
        }
        return text.ToString();
    }

    private static int EditDistance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (a[i - 1] == b[j - 1] ? 0 : 1)));
        }
        return row[b.Length];
    }
}
