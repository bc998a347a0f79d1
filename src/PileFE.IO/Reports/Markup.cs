namespace PileFE.IO;

internal static class Markup
{
    /// <summary>Text that stays text in HTML and SVG, in content and in quoted attributes.</summary>
    public static string Escape(string text) => System.Net.WebUtility.HtmlEncode(CellText.Printable(text));
}
