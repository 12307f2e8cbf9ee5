using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Layout;

/// <summary>Refuses a spreadsheet's errors wherever they may stand in place of a figure, a name, a heading, a title or a row.</summary>
/// <remarks>Errors are harmless only under a heading that is not read, or beside the table.</remarks>
internal static class ErrorCells
{
    /// <summary>Reports each spreadsheet error value that could harm the table, and returns whether there was any.</summary>
    public static bool Refuse(IEnumerable<Sheet> sheets, IReadOnlyList<TableBlock> blocks, TableDiagnostics report)
    {
        ILookup<Source, TableBlock> bySheet = blocks.ToLookup(block => block.Sheet.Source);
        bool any = false;
        foreach (Sheet sheet in sheets.Where(sheet => sheet.Rows.Any(row => row.Any(cell => cell.IsError))))
        {
            SheetCell[] harmful =
                [.. bySheet.Contains(sheet.Source) ? InTable(bySheet[sheet.Source], report) : InPlaceOfTable(sheet, blocks.Count == 0)];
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
            foreach (ColumnHeading heading in block.Headings.Where(heading => heading is { Field: null, Cell.IsError: false }))
            {
                SheetCell[] errors = [.. block.CellsUnder(heading).Where(cell => cell.IsError)];
                unread.UnionWith(errors);
                if (errors is [var first, ..] && !heading.Cell.IsBlank)
                {
                    report.Warn(
                        block.Sheet.Place(first), $"{first.Fault.Cause}; its column, `{heading.Cell.Quoted}`, is not read",
                        first.Fault.Remedy);
                }
            }
        }

        int width = blocks.Max(block => block.Headings.Count);
        return blocks.First().Sheet.Rows.SelectMany(row => row.Take(width)).Where(cell => cell.IsError && !unread.Contains(cell));
    }

    /// <summary>Returns the first error value of a sheet with no table, if errors fill it or no other sheet has the table.</summary>
    private static IEnumerable<SheetCell> InPlaceOfTable(Sheet sheet, bool isTableMissing)
    {
        SheetCell[] written = [.. sheet.Rows.SelectMany(Sheet.Filled)];
        SheetCell[] errors = [.. written.Where(cell => cell.IsError)];
        return isTableMissing || errors.Length * 2 > written.Length ? errors.Take(1) : [];
    }
}
