using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Rows;

/// <summary>The cells under one heading, with their conversion to the program's units and axes.</summary>
internal sealed class TableColumn
{
    private const int MostDecimals = 6;

    private static readonly string[] LetterHeadings = ["", "fa", "af", "ps", "sp", "fwdaft", "aftfwd", "sign", "dir"];

    private readonly Field field;
    private readonly TableEntry entry;
    private readonly TableDiagnostics report;
    private readonly WrittenNumber?[] parsed;
    private readonly DecimalMarks columnMarks;
    private readonly DecimalMarks tableMarks;

    /// <summary>The direction letter of each row, such as F or A; null for a column that is signed by plus and minus.</summary>
    private readonly string[]? letters;

    /// <summary>Opens a column whose heading names a known field, given the conversion factor of its unit.</summary>
    public TableColumn(ColumnHeading heading, double factor, ColumnFinder finder)
    {
        (Heading, field, entry, report, tableMarks) = (heading, heading.Field!, finder.Entry, finder.Report, finder.Marks);
        Cells = CellsOf(finder.Block, heading);
        parsed = field.Quantity == ColumnQuantity.Text ? [] : [.. Cells.Select(cell => WrittenNumber.Parse(cell.Text))];
        WrittenNumber[] numbers = [.. parsed.OfType<WrittenNumber>()];
        columnMarks = heading.Heel is null ? MarksOf(Cells.Zip(parsed)) : finder.LeverMarks;
        letters = Letters(finder.Block);
        (int sign, double offset) = Datum(numbers, factor);
        Scale = new UnitConversion(heading.Cell.Quoted, finder.Block.Sheet.Source, sign * factor, offset, Decimals(numbers));
    }

    public ColumnHeading Heading { get; }

    /// <summary>The column's cell in each row under its header.</summary>
    public IReadOnlyList<SheetCell> Cells { get; }

    public UnitConversion Scale { get; }

    public bool IsLettered => letters is not null;

    public static DecimalMarks MarksOf(IEnumerable<SheetCell> cells) => MarksOf(cells.Select(c => (c, WrittenNumber.Parse(c.Text))));

    /// <summary>Returns the figure in a row; null, with an error, unless the cell holds a number that its field may take.</summary>
    /// <remarks><paramref name="blankRemedy"/> is the advice for a blank, in a column where a cell may be left blank on purpose.</remarks>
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
        double? reading = mark switch
        {
            DecimalMark.Point => number.WithPoint,
            DecimalMark.Comma => number.WithComma,
            _ => columnMarks.Read(number, tableMarks),
        };
        if (reading is not { } written)
        {
            return mark is null
                ? Refuse(
                    $"{cell.Quoted}, which could be {number.Approximate} or "
                    + $"{Math.MaxMagnitude(number.WithPoint ?? 0, number.WithComma ?? 0)}",
                    "write all its numbers alike, or say which mark is decimal with `decimal: comma` or `decimal: point` in the "
                    + "table's entry")
                : Refuse($"{cell.Quoted}, which does not have the decimal mark that `decimal` names", "correct the one or the other");
        }

        int? sign = letters is null ? Math.Sign(Scale.Factor) : SignByLetter(written, letters[row]);
        if (sign is null)
        {
            return Refuse($"{cell.Quoted} in a column that is signed by letters", "give it its letter, and no minus sign");
        }

        double factor = TableUnits.Factor(field.Quantity, number.Suffix) ?? Math.Abs(Scale.Factor);
        double value = Math.Round((sign.Value * factor * written) + Scale.Offset, 10) + 0.0;
        if (!field.Bounds.Contains(value))
        {
            Bounds broken = Bounds.Any.Contains(value) ? field.Bounds : Bounds.Any;
            return Refuse($"{cell.Quoted}, but must be {broken.Words}", "check the figure, its sign and its unit");
        }

        SheetCell quoted = letters is null || number.Suffix.Length > 0 ? cell : cell with { Text = $"{cell.Text} {letters[row]}" };
        return new TableFigure(value, quoted, Scale);
    }

    /// <summary>Returns the decimal marks that cells show. A number stored by a workbook shows its size, but no mark.</summary>
    private static DecimalMarks MarksOf(IEnumerable<(SheetCell Cell, WrittenNumber? Number)> cells) => DecimalMarks.Of(
        from pair in cells
        where pair.Number is not null
        let number = pair.Number!.Value
        select pair.Cell.IsStoredNumber ? number with { WithComma = number.WithPoint } : number);

    /// <summary>Returns a column's cells. If its field carries down and half are blank, each value holds until the next.</summary>
    private static SheetCell[] CellsOf(TableBlock block, ColumnHeading heading)
    {
        SheetCell[] cells = [.. block.CellsUnder(heading)];
        if (heading.Field!.CarriesDown && cells.Count(cell => cell.IsBlank) * 2 >= cells.Length)
        {
            for (int n = 1; n < cells.Length; n++)
            {
                cells[n] = cells[n].IsBlank && !cells[n - 1].IsBlank ? cells[n - 1] : cells[n];
            }
        }

        return cells;
    }

    /// <summary>Returns the decimal places that nine in ten of a column's numbers have, so that one retyped cell is ignored.</summary>
    private static int Decimals(WrittenNumber[] numbers)
    {
        int Finer(int places) => numbers.Count(number => Math.Abs(Math.Round(number.Approximate, places) - number.Approximate) > 1e-9);

        return Enumerable.Range(0, MostDecimals).FirstOrDefault(places => Finer(places) * 10 <= numbers.Length, MostDecimals);
    }

    private int? SignByLetter(double written, string letter) => written switch
    {
        0 => 1,
        < 0 => null,
        _ => Directions.Sign(field.Quantity, letter),
    };

    private bool Suits(string suffix) =>
        suffix.Length == 0 || TableUnits.Factor(field.Quantity, suffix) is not null || Directions.Sign(field.Quantity, suffix) is not null;

    /// <summary>Returns each row's direction letter, from the cell itself or an unused next column; null if no row has one.</summary>
    private string[]? Letters(TableBlock block)
    {
        if (field.Quantity is not (ColumnQuantity.Longitudinal or ColumnQuantity.Transverse or ColumnQuantity.Trim))
        {
            return null;
        }

        bool nextIsFree = block.Headings.ElementAtOrDefault(Heading.Index + 1) is not { } next
            || (next.Field is null && LetterHeadings.Contains(NormalText.Squash(next.Cell.Text)));
        string Beside(int row) => nextIsFree ? Sheet.At(block.Rows[row].Cells, Heading.Index + 1).Text : "";
        bool IsDirection(string text) => Directions.Sign(field.Quantity, text) is not null;

        string[] found = [.. parsed.Select((number, row) => number?.Suffix is { } suffix && IsDirection(suffix) ? suffix : Beside(row))];
        return found.Any(IsDirection) ? found : null;
    }

    /// <summary>Returns a column's sign and origin: from the table's entry, else from the heading, else from the vessel's axes.</summary>
    private (int Sign, double Offset) Datum(WrittenNumber[] numbers, double factor)
    {
        Axes axes = entry.Axes;
        int Sign(string key, double usual)
        {
            int? headed = entry.StatedAxes.Contains(key) ? null : Directions.Positive(field.Quantity, Heading.Remarks);
            return IsLettered ? 1 : headed ?? Math.Sign(usual);
        }

        if (field.Quantity != ColumnQuantity.Longitudinal)
        {
            return field.Quantity switch
            {
                ColumnQuantity.Transverse => (Sign("y_positive", axes.Y(1)), 0),
                ColumnQuantity.Trim => (Sign("trim_positive", axes.Trim(1)), 0),
                _ => (1, 0),
            };
        }

        // No hull has all her centres of buoyancy or flotation within a quarter of her length of a perpendicular.
        bool mustBeMidships =
            letters is not null && field.Key is "lcb" or "lcf" && numbers.All(n => Math.Abs(n.Approximate * factor) < axes.Lbp / 4);
        XOrigin implied = Directions.Origin(Heading.Remarks) ?? (mustBeMidships ? XOrigin.Midships : axes.Origin);
        XOrigin origin = entry.StatedAxes.Contains("x_origin") ? axes.Origin : implied;

        // From a perpendicular that only the heading names, the figures must lead into the vessel.
        bool followsAxes = origin == axes.Origin || origin == XOrigin.Midships || entry.StatedAxes.Contains("x_positive");
        int inwardSign = origin == XOrigin.Ap || numbers.Sum(n => n.Approximate) < 0 ? 1 : -1;
        return (Sign("x_positive", followsAxes ? axes.X(1) - axes.X(0) : inwardSign), (axes with { Origin = origin }).X(0));
    }
}
