using System.Text.RegularExpressions;

namespace BookletGen.Booklet.Templating;

/// <summary>Removes the formulas that refer to cells which a template has left out.</summary>
internal static partial class LooseFormulas
{
    public static Table WithoutFormulas(this Table table) =>
        WithCells(table with { Anchor = null }, cell =>
            cell with { Id = null, Formula = null, DefinedName = null, Entry = null, Approval = null });

    /// <summary>
    /// Where a template has left out a table that formulas refer to, the sections that depend on it can no longer be
    /// recalculated: they keep their figures and lose their formulas, and one that is for the workbook alone is dropped.
    /// </summary>
    public static Document WithoutLooseFormulas(this Document document)
    {
        static IEnumerable<Cell> Cells(IEnumerable<Block> blocks) =>
            blocks.WithNested().OfType<Table>().SelectMany(table => table.Rows).SelectMany(row => row.Cells);

        HashSet<string?> ids = [.. Cells(document.Sections.Where(s => !s.PrintOnly).SelectMany(s => s.Blocks)).Select(cell => cell.Id)];
        bool IsLoose(Section section) =>
            Cells(section.Blocks)
                .Any(cell => cell.Formula is { } formula && CellId().Matches(formula).Any(id => !ids.Contains(id.Groups[1].Value)))
            || section.Blocks.Any(block => block is Illustration { Graphic: Chart chart }
                && chart.Series.Any(series => series.Cells is { } cells && !ids.Contains(cells.FirstY)));

        static Block Fixed(Block block) => block switch
        {
            Table table => WithCells(table, cell => cell with { Formula = null }),
            Illustration { Graphic: Chart chart } figure =>
                figure with { Graphic = chart with { Series = [.. chart.Series.Select(s => s with { Cells = null })] } },
            _ => block,
        };

        IEnumerable<Section> kept = document.Sections.Where(section => !(section.WorkbookOnly && IsLoose(section)))
            .Select(section => IsLoose(section) ? section with { Blocks = [.. section.Blocks.Select(Fixed)] } : section);
        Document mended = document with { Sections = [.. kept] };

        // Other sections may have depended on one that was dropped.
        return mended.Sections.Count < document.Sections.Count ? mended.WithoutLooseFormulas() : mended;
    }

    private static Table WithCells(Table table, Func<Cell, Cell> change) =>
        table with { Rows = [.. table.Rows.Select(row => row with { Cells = [.. row.Cells.Select(change)] })] };

    [GeneratedRegex(@"\{([^{}]+)\}")]
    private static partial Regex CellId();
}
