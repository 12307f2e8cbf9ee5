using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Layout;

/// <summary>
/// Refuses a spreadsheet's errors wherever they may stand in place of a part of the table: a figure, a name, a heading, a title or
/// a whole row. Only under a heading that is not read, or beside the table, are they harmless.
/// </summary>
internal static class ErrorCells
{
    /// <param name="sheets">All that were searched for the table.</param>
    /// <param name="blocks">What was found of it.</param>
    /// <param name="report">Hears of each cell.</param>
    /// <returns>Whether any was refused.</returns>
    public static bool Refuse(IEnumerable<Sheet> sheets, IReadOnlyList<TableBlock> blocks, TableDiagnostics report)
    {
        ILookup<Source, TableBlock> bySheet = blocks.ToLookup(block => block.Sheet.Source);
        bool any = false;
        foreach (Sheet sheet in sheets.Where(sheet => sheet.Rows.Any(row => row.Any(cell => cell.IsError))))
        {
            SheetCell[] harmful =
                [.. bySheet.Contains(sheet.Source) ? InTable(bySheet[sheet.Source], report) : Spoilt(sheet, blocks.Count == 0)];
            foreach (SheetCell cell in harmful)
            {
                report.Error(sheet.Place(cell), cell.Fault.Cause, cell.Fault.Remedy);
            }

            any |= harmful.Length > 0;
        }

        return any;
    }

    private static IEnumerable<SheetCell> InTable(IEnumerable<TableBlock> blocks, TableDiagnostics report)
    {
        var unread = new HashSet<SheetCell>();
        foreach (TableBlock block in blocks)
        {
            foreach (ColumnHeading heading in block.Header.Headings.Where(heading => heading is { Field: null, Cell.IsError: false }))
            {
                SheetCell[] errors = [.. block.Rows.Select(row => Sheet.At(row.Cells, heading.Index)).Where(cell => cell.IsError)];
                unread.UnionWith(errors);
                if (errors is [var first, ..] && !heading.Cell.IsBlank)
                {
                    report.Warn(
                        block.Sheet.Place(first),
                        $"{first.Fault.Cause}; its column, `{heading.Cell.Quoted}`, is not read",
                        first.Fault.Remedy);
                }
            }
        }

        int width = blocks.Max(block => block.Header.Headings.Count);
        return blocks.First().Sheet.Rows.SelectMany(row => row.Take(width)).Where(cell => cell.IsError && !unread.Contains(cell));
    }

    /// <summary>A sheet may have lost its part of the table to errors, if they fill it or no other sheet has the table.</summary>
    private static IEnumerable<SheetCell> Spoilt(Sheet sheet, bool isTableMissing)
    {
        SheetCell[] written = [.. sheet.Rows.SelectMany(row => row).Where(cell => !cell.IsBlank)];
        SheetCell[] errors = [.. written.Where(cell => cell.IsError)];
        return isTableMissing || errors.Length * 2 > written.Length ? errors.Take(1) : [];
    }
}
