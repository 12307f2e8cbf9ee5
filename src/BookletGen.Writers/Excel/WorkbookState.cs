using ClosedXML.Excel;

namespace BookletGen.Writers.Excel;

/// <summary>What the sheets of one workbook share while they are written.</summary>
internal sealed class WorkbookState
{
    private const int LongestName = 31;
    private const int HeadingRow = 4;

    private readonly XLWorkbook workbook;

    /// <summary>The sheet names that are taken. Excel reserves "History".</summary>
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase) { "History" };

    private IXLWorksheet? data;
    private int dataColumns;

    public WorkbookState(Document document, XLWorkbook workbook)
    {
        (Document, this.workbook) = (document, workbook);
        Section[] sections =
            [.. document.Sections.Where(section => !section.PrintOnly).DefaultIfEmpty(new Section(document.Info.Title, []))];
        Sheets = [.. sections.Select(section => (section, AddSheet(section.Sheet)))];
        Formulas = new SheetFormulas(workbook);
        Links = new SheetLinks(document, Sheets);
    }

    public Document Document { get; }

    public IReadOnlyList<(Section Section, IXLWorksheet Sheet)> Sheets { get; }

    public SheetFormulas Formulas { get; }

    public SheetLinks Links { get; }

    public SheetStyles Styles { get; } = new();

    public List<ChartPlace> Charts { get; } = [];

    /// <summary>The ranges to merge. They are merged last, since ClosedXML searches them whenever a cell of their sheet is set.</summary>
    public List<IXLRange> Merges { get; } = [];

    /// <summary>Keeps values that no table holds, such as a chart's points, in a column of a hidden sheet.</summary>
    public IXLRange Store(string heading, IReadOnlyList<XLCellValue> values)
    {
        IXLWorksheet data = DataSheet();
        int column = ++dataColumns;
        data.Column(column).Width = 16;
        SheetText.Put(data.Cell(HeadingRow, column), heading, Styles[new CellStyle { Bold = true, Fill = CellFill.Header }]);
        IXLRange range = data.Range(HeadingRow + 1, column, HeadingRow + values.Count, column);
        for (int index = 0; index < values.Count; index++)
        {
            range.Cell(index + 1, 1).Value = values[index];
        }

        return range;
    }

    /// <summary>Returns the hidden sheet of stored values, adding it if need be, which makes ClosedXML recalculate every formula.</summary>
    public IXLWorksheet DataSheet()
    {
        if (data is null)
        {
            data = AddSheet("Chart data");
            Block note = new Paragraph(Inline.Plain("The charts and lists of the other sheets read these columns."));
            new SheetWriter(this, new Section(data.Name, [note]), data).Write();
            data.Hide();
            data.PageSetup.PrintAreas.Clear();
            data.Rows(1, HeadingRow).Height = 4 * SheetText.LineHeight;
        }

        return data;
    }

    private IXLWorksheet AddSheet(string wanted)
    {
        string stem = string.Concat(wanted.Select(letter => char.IsControl(letter) || @":\/?*[]".Contains(letter) ? ' ' : letter));
        stem = string.Join(' ', stem.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Trim('\'', ' ');
        stem = stem.Length > 0 ? stem : "Sheet";
        for (int serial = 1; ; serial++)
        {
            string suffix = serial == 1 ? "" : FormattableString.Invariant($" ({serial})");
            string name = SheetText.Cut(stem, LongestName - suffix.Length).TrimEnd('\'', ' ') + suffix;
            if (names.Add(name))
            {
                return workbook.AddWorksheet(name);
            }
        }
    }
}

/// <summary>The room kept for a chart: its top row, and how many rows and columns it covers.</summary>
internal sealed record ChartPlace(Chart Chart, string Title, IXLWorksheet Sheet, int Row, int Rows, int Columns);
