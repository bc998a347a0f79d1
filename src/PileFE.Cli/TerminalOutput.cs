namespace PileFE.Cli;

/// <summary>A sheet as plain text, with no escape sequence and no markup.</summary>
internal static class TerminalOutput
{
    public static void Write(Sheet sheet, UnitSystem units, Shell shell)
    {
        using StreamWriter writer = shell.OpenText();
        writer.WriteLine(CellText.Printable(sheet.Heading));
        foreach (Block block in sheet.For(Media.Terminal))
        {
            if (block is Figure) continue;
            writer.WriteLine();
            if (block is Paragraph paragraph) writer.WriteLine(CellText.Printable(paragraph.Text));
            if (block is Facts facts) WriteFacts(facts, units, writer);
            if (block is DataTable table) TerminalTable.Write(table, units, writer);
        }
    }

    private static void WriteFacts(Facts facts, UnitSystem units, StreamWriter writer)
    {
        writer.WriteLine(CellText.Printable(facts.Title));
        Fact[] given = [.. facts.Items.Where(fact => fact.Value is not null)];
        int width = TerminalTable.Widest(given.Select(fact => CellText.Printable(fact.Label)));
        foreach (Fact fact in given)
            writer.WriteLine($"  {TerminalTable.Pad(CellText.Printable(fact.Label), width)}  {CellText.Printable(CellText.Of(fact.Value, fact.Dimension, units))}");
    }
}
