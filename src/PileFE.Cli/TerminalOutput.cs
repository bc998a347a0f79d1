using Spectre.Console;
using Paragraph = PileFE.IO.Paragraph;

namespace PileFE.Cli;

/// <summary>A sheet as readable tables. Everything is passed as plain text, so nothing that a user wrote is taken for markup.</summary>
internal static class TerminalOutput
{
    public static void Write(Sheet sheet, UnitSystem units, Shell shell)
    {
        using StreamWriter writer = shell.OpenText();
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });

        // A number must never be broken across lines, so tables take the width that they need.
        console.Profile.Width = 1000;
        writer.WriteLine(CellText.Printable(sheet.Name is null ? sheet.Title : $"{sheet.Title}: {sheet.Name}"));
        foreach (Block block in sheet.For(Media.Terminal))
        {
            writer.WriteLine();
            if (block is Paragraph paragraph) writer.WriteLine(CellText.Printable(paragraph.Text));
            if (block is Facts facts) WriteFacts(facts, units, writer);
            if (block is not DataTable table) continue;
            writer.WriteLine(CellText.Printable(table.Title));
            console.Write(Draw(table, units));
        }
    }

    private static void WriteFacts(Facts facts, UnitSystem units, StreamWriter writer)
    {
        writer.WriteLine(CellText.Printable(facts.Title));
        Fact[] given = [.. facts.Items.Where(fact => fact.Value is not null)];
        foreach (Fact fact in given)
            writer.WriteLine(CellText.Printable($"  {fact.Label.PadRight(given.Max(f => f.Label.Length))}  {CellText.Of(fact.Value, fact.Dimension, units)}"));
    }

    private static Table Draw(DataTable data, UnitSystem units)
    {
        Column[] columns = [.. data.Columns.Where(column => column.Cells.Any(cell => cell is not null))];
        if (columns.Length == 0) columns = [.. data.Columns];
        string[][] cells = [.. columns.Select(column => CellText.Of(column, units))];
        var table = new Table { Border = TableBorder.Square };
        foreach (Column column in columns)
        {
            string title = CellText.Printable(column.Title), unit = DisplayUnit.For(column.Dimension, units).Label;
            if (column.IsNumeric) title = string.Join('\n', title.Split(' ', 2));
            table.AddColumn(new TableColumn(new Text(unit.Length == 0 ? title : $"{title}\n({unit})")) { Alignment = column.IsNumeric ? Justify.Right : Justify.Left });
        }
        for (int row = 0; row < data.Rows; row++) table.AddRow(cells.Select(column => new Text(CellText.Printable(column[row]))));
        return table;
    }
}
