namespace BookletGen.Writers.Excel;

/// <summary>
/// The columns that a sheet's tables and text share. Every table starts in column A and takes one column for each of its
/// own, so that ranges stay plain; text, and a table's last column if it holds text, is merged out to the edge of the page.
/// </summary>
internal sealed class SheetGrid
{
    /// <summary>The width, in digits, of a sheet that fills a portrait page at nearly full size.</summary>
    public const double PageWidth = 100;

    private const double Narrowest = 8;
    private const double WidestFirst = 42;
    private const double WidestOther = 26;
    private const double Margin = 2;

    private readonly List<double> widths = [];

    public SheetGrid(Section section, SheetLinks links)
    {
        var lastTexts = new List<(int Column, double Width)>();
        foreach (Table table in section.Blocks.WithNested().OfType<Table>())
        {
            double[] needs = NeededWidths(table, links);
            bool runsOn = EndsInText(table);
            widths.AddRange(Enumerable.Repeat(Narrowest, Math.Max(needs.Length - widths.Count, 0)));
            for (int column = 0; column < needs.Length - (runsOn ? 1 : 0); column++)
            {
                widths[column] = Math.Max(widths[column], Math.Ceiling(needs[column]));
            }

            lastTexts.AddRange(runsOn ? [(needs.Length - 1, needs[^1])] : []);
        }

        double reach = lastTexts.Select(text => Width(0, text.Column) + text.Width).Append(PageWidth).Max();
        double lacking = Math.Ceiling(reach - widths.Sum());
        if (lacking > 0)
        {
            // LibreOffice does not shrink a single column to fit the page.
            widths.AddRange(widths.Count == 0 ? [lacking / 2, lacking / 2] : [lacking]);
        }

        TextColumns = Enumerable.Range(1, widths.Count).First(count => Width(0, count) >= reach);
    }

    public IReadOnlyList<double> Widths => widths;

    /// <summary>How many columns a paragraph covers.</summary>
    public int TextColumns { get; }

    public double TextWidth => Width(0, TextColumns);

    public static bool EndsInText(Table table) => table.Columns is [.., { Alignment: Alignment.Left }] && table.Rows.All(row =>
        row.Placed(table.Columns.Count)
            .All(placed => placed.First < table.Columns.Count - 1 || placed.Cell is { Number: null, Decimals: null }));

    /// <summary>Returns the width of a run of columns, in digits. Columns are counted from 0.</summary>
    public double Width(int first, int span) => widths.Skip(first).Take(span).Sum();

    private static double[] NeededWidths(Table table, SheetLinks links)
    {
        double[] needs = [.. table.Columns.Select(column =>
        {
            string heading = column.Heading.Plain(links.Name);
            double word = Math.Max(SheetText.LongestWord(heading, true), SheetText.LongestWord(column.Unit ?? "", true));
            return Math.Min(Math.Max(word, SheetText.Width(heading, true) / 3), WidestOther) + Margin;
        })];
        foreach (Row row in table.Rows)
        {
            foreach ((Cell cell, int column, _) in row.Placed(needs.Length).Where(placed => placed.Span == 1))
            {
                double widest = column == 0 ? WidestFirst : WidestOther;
                double need = cell switch
                {
                    // A figure that may change must have room to grow, or Excel shows #### in its place.
                    { Number: { } number } =>
                        SheetText.Width(cell.Figure(number), true) + (cell.Formula is null && cell.Entry is null ? 0 : 1),
                    { Decimals: { } decimals } => decimals + 6,
                    { Entry: TextEntry } => WidestOther,
                    _ => Math.Min(SheetText.Width(cell.Text.Plain(links.Name), cell.Bold || row.Kind != RowKind.Body), widest),
                };
                needs[column] = Math.Max(needs[column], need + Margin);
            }
        }

        return needs;
    }
}
