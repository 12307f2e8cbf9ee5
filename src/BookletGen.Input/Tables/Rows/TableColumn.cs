using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Rows;

/// <summary>The cells under one heading, and the way from what they say to the program's units and axes.</summary>
internal sealed class TableColumn
{
    private const int MostDecimals = 6;

    private static readonly string[] LetterHeadings = ["", "fa", "af", "ps", "sp", "fwdaft", "aftfwd", "sign", "dir"];

    private readonly Field field;
    private readonly TableEntry entry;
    private readonly TableDiagnostics report;
    private readonly WrittenNumber?[] parsed;
    private readonly DecimalMarks own;
    private readonly DecimalMarks table;

    /// <summary>The letter that signs each figure; null for a column that is signed by plus and minus.</summary>
    private readonly string[]? letters;

    /// <param name="heading">Of a known field.</param>
    /// <param name="factor">Of its unit.</param>
    /// <param name="of">The block in which it stands.</param>
    public TableColumn(ColumnHeading heading, double factor, ColumnFinder of)
    {
        (Heading, field, entry, report, table) = (heading, heading.Field!, of.Entry, of.Report, of.Marks);
        Cells = CellsOf(of.Block, heading.Index, field.CarriesDown);
        parsed = field.Quantity == ColumnQuantity.Text ? [] : [.. Cells.Select(cell => WrittenNumber.Parse(cell.Text))];
        WrittenNumber[] numbers = [.. parsed.OfType<WrittenNumber>()];
        own = heading.Heel is null ? MarksOf(Cells.Zip(parsed)) : of.LeverMarks;
        letters = Letters(of.Block);
        (int sign, double offset) = Datum(numbers, factor);
        Scale = new UnitConversion(heading.Cell.Quoted, of.Block.Sheet.Source, sign * factor, offset, Decimals(numbers));
    }

    public ColumnHeading Heading { get; }

    /// <summary>One for each row of the block.</summary>
    public IReadOnlyList<SheetCell> Cells { get; }

    public UnitConversion Scale { get; }

    public bool IsLettered => letters is not null;

    public static DecimalMarks MarksOf(IEnumerable<SheetCell> cells) => MarksOf(cells.Select(cell => (cell, WrittenNumber.Parse(cell.Text))));

    /// <summary>Null, with an error, unless the cell holds a number that its field may take.</summary>
    /// <param name="row">Of the block.</param>
    /// <param name="blankRemedy">What to do about a blank, in a column where it may have been left on purpose.</param>
    public TableFigure? Figure(int row, string? blankRemedy = null)
    {
        SheetCell cell = Cells[row];
        TableFigure? Refuse(string fault, string remedy)
        {
            report.Error(Scale.Sheet with { Line = cell.Line, Column = cell.Column }, $"`{Scale.Heading}` is {fault}", remedy);
            return null;
        }

        if (parsed[row] is not { } number || !Suits(number.Suffix))
        {
            return cell.IsBlank
                ? Refuse("blank", blankRemedy ?? "fill it in; if the row is no part of the table, remove it or give the table's `range`")
                : Refuse($"'{cell.Quoted}', which is not a number", "write the figure alone, in digits");
        }

        DecimalMark? mark = cell.IsStoredNumber ? DecimalMark.Point : entry.Decimal;
        if ((mark is null ? own.Read(number, table) : mark == DecimalMark.Point ? number.WithPoint : number.WithComma) is not { } written)
        {
            return mark is null
                ? Refuse(
                    $"{cell.Quoted}, which could be {number.Approximate} or {Math.MaxMagnitude(number.WithPoint ?? 0, number.WithComma ?? 0)}",
                    "write all its numbers alike, or say which mark is decimal with `decimal: comma` or `decimal: point` in the "
                    + "table's entry")
                : Refuse($"{cell.Quoted}, which does not have the decimal mark that `decimal` names", "correct the one or the other");
        }

        int? way = letters is null ? Math.Sign(Scale.Factor)
            : written == 0 ? 1
            : written < 0 ? null
            : Directions.Sign(field.Quantity, letters[row]);
        if (way is null)
        {
            return Refuse($"{cell.Quoted} in a column that is signed by letters", "give it its letter, and no minus sign");
        }

        double factor = TableUnits.Factor(field.Quantity, number.Suffix) ?? Math.Abs(Scale.Factor);
        double value = Math.Round((way.Value * factor * written) + Scale.Offset, 10) + 0.0;
        return field.Bounds.Contains(value)
            ? new TableFigure(
                value, letters is null || number.Suffix.Length > 0 ? cell : cell with { Text = $"{cell.Text} {letters[row]}" }, Scale)
            : Refuse(
                $"{cell.Quoted}, but must be {(Bounds.Any.Contains(value) ? field.Bounds : Bounds.Any).Words}",
                "check the figure, its sign and its unit");
    }

    /// <summary>A number that a workbook stores shows the size of its column's figures, but not which mark the writer uses.</summary>
    private static DecimalMarks MarksOf(IEnumerable<(SheetCell Cell, WrittenNumber? Number)> cells) => DecimalMarks.Of(
        from pair in cells
        where pair.Number is not null
        let number = pair.Number!.Value
        select pair.Cell.IsStoredNumber ? number with { WithComma = number.WithPoint } : number);

    /// <summary>Where half of a grouping column is blank, each value holds until the next, as under merged cells.</summary>
    private static SheetCell[] CellsOf(TableBlock block, int index, bool groups)
    {
        SheetCell[] cells = [.. block.Rows.Select(row => Sheet.At(row.Cells, index))];
        if (groups && cells.Count(cell => cell.IsBlank) * 2 >= cells.Length)
        {
            for (int n = 1; n < cells.Length; n++)
            {
                cells[n] = cells[n].IsBlank && !cells[n - 1].IsBlank ? cells[n - 1] : cells[n];
            }
        }

        return cells;
    }

    /// <summary>The places to which nine in ten of the numbers are written, so that one retyped cell does not count.</summary>
    private static int Decimals(WrittenNumber[] numbers)
    {
        int Finer(int places) => numbers.Count(number => Math.Abs(Math.Round(number.Approximate, places) - number.Approximate) > 1e-9);

        return Enumerable.Range(0, MostDecimals).FirstOrDefault(places => Finer(places) * 10 <= numbers.Length, MostDecimals);
    }

    private bool Suits(string suffix) =>
        suffix.Length == 0 || TableUnits.Factor(field.Quantity, suffix) is not null || Directions.Sign(field.Quantity, suffix) is not null;

    /// <summary>In the cells themselves, or in the next column if that is nothing else.</summary>
    private string[]? Letters(TableBlock block)
    {
        if (field.Quantity is not (ColumnQuantity.Longitudinal or ColumnQuantity.Transverse or ColumnQuantity.Trim))
        {
            return null;
        }

        bool nextIsFree = block.Header.Headings.ElementAtOrDefault(Heading.Index + 1) is not { } next
            || (next.Field is null && LetterHeadings.Contains(NormalText.Squash(next.Cell.Text)));
        string[] found =
        [
            .. parsed.Select((number, row) => number?.Suffix is { } suffix && Directions.Sign(field.Quantity, suffix) is not null ? suffix
                : nextIsFree ? Sheet.At(block.Rows[row].Cells, Heading.Index + 1).Text
                : ""),
        ];
        return found.Any(letter => Directions.Sign(field.Quantity, letter) is not null) ? found : null;
    }

    /// <summary>The sign and the origin: as the entry says, else as the heading says, else as the vessel's axes do.</summary>
    private (int Sign, double Offset) Datum(WrittenNumber[] numbers, double factor)
    {
        Axes axes = entry.Axes;
        int Sign(string key, double usual) => letters is not null ? 1
            : (entry.StatedAxes.Contains(key) ? null : Directions.Positive(field.Quantity, Heading.Remarks)) ?? Math.Sign(usual);

        if (field.Quantity != ColumnQuantity.Longitudinal)
        {
            return (field.Quantity switch
            {
                ColumnQuantity.Transverse => Sign("y_positive", axes.Y(1)),
                ColumnQuantity.Trim => Sign("trim_positive", axes.Trim(1)),
                _ => 1,
            }, 0);
        }

        // No hull has all her centres of buoyancy or flotation within a quarter of her length of a perpendicular.
        bool mustBeMidships =
            letters is not null && field.Key is "lcb" or "lcf" && numbers.All(n => Math.Abs(n.Approximate * factor) < axes.Lbp / 4);
        XOrigin origin = entry.StatedAxes.Contains("x_origin") ? axes.Origin
            : Directions.Origin(Heading.Remarks) ?? (mustBeMidships ? XOrigin.Midships : axes.Origin);
        double usualSign = origin == axes.Origin || origin == XOrigin.Midships || entry.StatedAxes.Contains("x_positive")
            ? axes.X(1) - axes.X(0)
            : origin == XOrigin.Ap || numbers.Sum(n => n.Approximate) < 0 ? 1 : -1;
        return (Sign("x_positive", usualSign), (axes with { Origin = origin }).X(0));
    }
}
