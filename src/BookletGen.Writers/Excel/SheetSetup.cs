using ClosedXML.Excel;

namespace BookletGen.Writers.Excel;

/// <summary>How a finished sheet behaves: what stays in view, what is locked, and how it prints.</summary>
internal static class SheetSetup
{
    /// <summary>The greatest height of frozen rows, in points. More would leave too little of a laptop's screen to scroll.</summary>
    private const double TallestFrozen = 230;

    private const double WidestPortrait = 1.5 * SheetGrid.PageWidth;

    /// <summary>The widest sheet, in digits, that is printed one page wide. A wider sheet would be too small to read.</summary>
    private const double WidestLandscape = 2.5 * SheetGrid.PageWidth;

    /// <summary>The fewest rows for which a table's header repeats on each page. With fewer it would mostly head something else.</summary>
    private const int LongTable = 15;

    public static void Apply(IXLWorksheet sheet, DocumentInfo info, SheetGrid grid, int titleRows, IReadOnlyList<TablePlace> tables)
    {
        double width = grid.Widths.Sum();
        TablePlace? main = MainTable(tables);
        bool nearTop = main is not null && Enumerable.Range(1, main.Body - 1).Sum(row => sheet.Row(row).Height) <= TallestFrozen;
        int keys = main is not null && width > WidestPortrait ? main.Table.KeyColumns : 0;
        sheet.ShowGridLines = false;
        sheet.SheetView.Freeze(nearTop ? main!.Body - 1 : titleRows, keys);

        IXLPageSetup page = sheet.PageSetup;
        page.PaperSize = info.Paper == Paper.Letter ? XLPaperSize.LetterPaper : XLPaperSize.A4Paper;
        page.PageOrientation = width > WidestPortrait ? XLPageOrientation.Landscape : XLPageOrientation.Portrait;
        page.FitToPages((int)Math.Ceiling(width / WidestLandscape), 0);
        page.Margins.SetLeft(0.8).SetRight(0.5).SetTop(0.85).SetBottom(0.75).SetHeader(0.4).SetFooter(0.4);
        bool isLong = main is not null && tables[^1].End - main.Body >= LongTable;
        page.SetRowsToRepeatAtTop(isLong ? main!.Header : 1, isLong ? main!.Body - 1 : titleRows);
        if (keys > 0 && width > WidestLandscape)
        {
            page.SetColumnsToRepeatAtLeft(1, keys);
        }

        Add(page.Header.Left, info.Vessel, 80);
        Add(page.Header.Right, info.Warning ?? info.Title, 110);
        Add(page.Footer.Left, WriterText.Join(info.Issue(), info.Fingerprint), 140);
        page.Footer.Right.AddText("Page &P of &N", XLHFOccurrence.OddPages);

        // The sheet is locked because a stray keystroke in a formula, or in a table that a formula reads, would go unseen.
        if (tables.SelectMany(place => place.Table.Rows).SelectMany(row => row.Cells)
            .Any(cell => cell.Entry is not null || (cell.Formula ?? cell.Id) is not null))
        {
            sheet.Protect(XLSheetProtectionElements.SelectEverything
                | XLSheetProtectionElements.FormatColumns | XLSheetProtectionElements.FormatRows);
        }
    }

    /// <summary>
    /// Returns the table whose header may stay in view, or null. That table and those after it must hold most of the sheet's rows and have
    /// the same columns, or the header would mislead.
    /// </summary>
    private static TablePlace? MainTable(IReadOnlyList<TablePlace> tables) => tables.FirstOrDefault(place =>
    {
        TablePlace[] rest = [.. tables.Where(other => other.Header >= place.Header)];
        return place.Table.HasHeader()
            && rest.All(other => SameColumns(other.Table, place.Table))
            && 2 * rest.Sum(other => other.Table.Rows.Count) >= tables.Sum(other => other.Table.Rows.Count);
    });

    public static bool SameColumns(Table one, Table other) => Headings(one).SequenceEqual(Headings(other));

    private static IEnumerable<string> Headings(Table table) =>
        table.Columns.Select(column => column.Group + column.Heading.Plain() + column.Unit);

    /// <summary>Adds text to a header or footer, which holds 255 characters in all. An ampersand is doubled, or it starts a code.</summary>
    private static void Add(IXLHFItem item, string text, int longest)
    {
        string plain = SheetText.Legal(text).ReplaceLineEndings(" "), coded = Doubled(plain);
        for (int length = longest; coded.Length > longest; length--)
        {
            coded = Doubled(SheetText.Cut(plain, length)) + "…";
        }

        item.AddText(coded, XLHFOccurrence.OddPages);

        static string Doubled(string words) => words.Replace("&", "&&", StringComparison.Ordinal);
    }
}
