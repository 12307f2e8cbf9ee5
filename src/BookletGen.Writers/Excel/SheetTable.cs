using ClosedXML.Excel;

namespace BookletGen.Writers.Excel;

/// <summary>Where a table stands on its sheet: the first row of its header, the first of its body, and the row after its last.</summary>
internal sealed record TablePlace(Table Table, int Header, int Body, int End);

/// <summary>Writes one table, with its numbers as numbers.</summary>
internal sealed class SheetTable(WorkbookState book, IXLWorksheet sheet, SheetGrid grid, Table table)
{
    /// <summary>Excel's limit, in characters, on a data validation's messages and on a list of choices written into one.</summary>
    private const int LongestPrompt = 255;

    private const double FormRow = 21;
    private const double VerdictSize = 12;

    private readonly int overhang = SheetGrid.EndsInText(table) ? Math.Max(grid.TextColumns - table.Columns.Count, 0) : 0;
    private int sheetRow;
    private double height;

    public TablePlace Write(int firstRow)
    {
        sheetRow = firstRow;
        if (table.HasHeader())
        {
            WriteHeader();
        }

        int body = sheetRow;
        foreach (Row row in table.Rows)
        {
            int next = 0;
            foreach ((Cell cell, int first, int span) in row.Placed(table.Columns.Count))
            {
                Write(cell, row.Kind, first, span);
                next = first + span;
            }

            for (; next < table.Columns.Count; next++)
            {
                Write(Cell.Empty, row.Kind, next, 1);
            }

            EndRow(table.Form ? FormRow : 0);
        }

        return new TablePlace(table, firstRow, body, sheetRow);
    }

    public static string Digits(int decimals) => decimals == 0 ? "0" : "0." + new string('0', decimals);

    /// <summary>Returns a cell's number format. A prefix needs two sections, which would show a minus before a rounded zero.</summary>
    private static string? Format(Cell cell)
    {
        if ((cell.Number?.Decimals ?? cell.Decimals) is not { } decimals)
        {
            return cell.Entry is TextEntry ? "@" : null;
        }

        string digits = Digits(decimals);
        string prefix = $"\"{cell.Prefix?.TrimEnd().Replace("\"", "", StringComparison.Ordinal)} \"";
        string minus = cell is { Number.Printed: 0, Formula: null } ? "" : "-";
        return string.IsNullOrEmpty(cell.Prefix) ? digits : $"{prefix}{digits};{prefix}{minus}{digits}";
    }

    private void WriteHeader()
    {
        var look = new CellStyle { Bold = true, Fill = CellFill.Header };
        if (table.Columns.Groups().Any())
        {
            foreach (int column in Enumerable.Range(0, table.Columns.Count).Where(column => table.Columns[column].Group is null))
            {
                Put([], look, column, 1);
            }

            foreach ((string name, int first, int span) in table.Columns.Groups())
            {
                Put(Inline.Plain(name), look with { Alignment = Alignment.Centre, Ruling = Ruling.Row }, first, span);
            }

            EndRow(0);
        }

        for (int index = 0; index < table.Columns.Count; index++)
        {
            Column column = table.Columns[index];
            IReadOnlyList<Inline> text =
                string.IsNullOrEmpty(column.Unit) ? column.Heading : [.. column.Heading, new LineBreak(), new TextRun(column.Unit)];
            Put(text, Aligned(look with { Ruling = table.Form ? Ruling.Box : Ruling.Row }, index), index, 1);
        }

        EndRow(0);
    }

    private void Write(Cell cell, RowKind kind, int first, int span)
    {
        Ruling rowRuling = kind == RowKind.Total ? Ruling.Total : Ruling.Row;
        var look = new CellStyle
        {
            Bold = cell.Bold || kind != RowKind.Body,
            Size = cell.Approval is null ? SheetText.BodySize : VerdictSize,
            Format = Format(cell),
            Fill = cell.Entry is null ? CellFill.None : CellFill.Entry,
            Ruling = table.Form || cell.Entry is not null ? Ruling.Box : rowRuling,
        };
        if (cell.Number is not null || cell.Decimals is not null)
        {
            look = look with { Alignment = Alignment.Right };
        }
        else if (kind != RowKind.Subheading || span == 1)
        {
            look = Aligned(look, first);
        }

        // A formula's text may grow longer when the user changes an entry.
        bool mayGrow = cell is { Formula: not null, Number: null, Decimals: null } && span + overhang > 1 && cell.Text.Plain().Length > 24;
        IXLCell place = Put(cell.Number is null ? cell.Text : [], look, first, span, mayGrow ? SheetText.LineHeight : 0);
        if (cell.Number is { } number)
        {
            place.Value = number.Value + 0.0;
        }

        book.Formulas.Register(cell, place);
        if (cell.Entry is not null)
        {
            Validate(place, cell.Entry);
        }

        if (cell.Approval is not null)
        {
            string approved = $"EXACT(LEFT({place.Address.ToStringFixed(XLReferenceStyle.A1)},{cell.Approval.Length}),\"{cell.Approval}\")";
            SheetStyles.ColourVerdict(place.AddConditionalFormat().WhenIsTrue(approved), passes: true);
            SheetStyles.ColourVerdict(place.AddConditionalFormat().WhenIsTrue($"NOT({approved})"), passes: false);
        }
    }

    /// <summary>Aligns a style as its column asks. Text that follows a column of figures is indented, to keep the two apart.</summary>
    private CellStyle Aligned(CellStyle look, int column) => look with
    {
        Alignment = table.Columns[column].Alignment,
        Indent = column > 0 && table.Columns[column].Alignment == Alignment.Left
            && table.Columns[column - 1].Alignment == Alignment.Right ? 1 : 0,
    };

    private IXLCell Put(IReadOnlyList<Inline> text, CellStyle look, int first, int span, double spareHeight = 0)
    {
        span += first + span == table.Columns.Count ? overhang : 0;
        IXLCell cell = sheet.Cell(sheetRow, first + 1);
        if (span > 1)
        {
            IXLRange range = sheet.Range(sheetRow, first + 1, sheetRow, first + span);
            book.Merges.Add(range);
            range.Style = book.Styles[look];
        }

        SheetText.Put(cell, text, book.Styles[look], book.Links);
        if (text.Count > 0)
        {
            height = Math.Max(height, SheetText.Height(text.Plain(book.Links.Name), grid.Width(first, span), look) + spareHeight);
        }

        return cell;
    }

    private void EndRow(double least)
    {
        sheet.Row(sheetRow++).Height = Math.Min(Math.Max(Math.Max(height, SheetText.LineHeight) + 1, least), SheetText.TallestRow);
        height = 0;
    }

    private void Validate(IXLCell cell, Entry entry)
    {
        IXLDataValidation validation = cell.CreateDataValidation();
        validation.InputMessage = validation.ErrorMessage = SheetText.Cut(SheetText.Legal(entry.Prompt), LongestPrompt);
        if (entry is NumberEntry number)
        {
            validation.Decimal.Between(number.Least, number.Greatest);
        }
        else if (entry is ChoiceEntry { Choices: var choices })
        {
            string list = $"\"{string.Join(',', choices)}\"";
            bool fits = list.Length <= LongestPrompt && !choices.Any(choice => choice.AsSpan().ContainsAny(',', '"', '!'));
            validation.List(
                fits ? list : SheetFormulas.Reference(book.Store(entry.Prompt, [.. choices.Select(choice => (XLCellValue)choice)])));
        }
    }
}
