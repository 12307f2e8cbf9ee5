using System.Globalization;

namespace BookletGen.Booklet.Tabulation;

/// <summary>Cells and rows that recur in the booklet's tables.</summary>
internal static class Cells
{
    public const string NotStated = "not stated";

    public static Cell Length(double? value) => Quantity.Length.Cell(value);

    public static Cell Degrees(Angle? angle) => Quantity.Heel.Cell(angle is { IsNever: false } ? angle.Value.Degrees : null);

    public static Cell Stated(string? text) => Cell.Of(text ?? NotStated);

    public static Cell Date(DateOnly? date) => Cell.Of(date?.ToString("d MMM yyyy", CultureInfo.InvariantCulture) ?? "");

    /// <summary>Returns cells for the LCG, TCG and VCG of a centre of gravity.</summary>
    public static Cell[] Centre(Position centre) => [Length(centre.X), Length(centre.Y), Length(centre.Z)];

    /// <summary>Returns a row of label, value and unit, for a table with <see cref="Columns.OfQuantities"/>.</summary>
    public static Row QuantityRow(string label, Cell value, string unit = "") =>
        new([new Cell { Text = Columns.Subscripted(label) }, value, Cell.Of(unit)]);

    public static Row Subheading(string text, int span) => new([Cell.Of(text) with { Span = span }], RowKind.Subheading);

    /// <summary>Returns empty rows, to be filled in by hand.</summary>
    public static IEnumerable<Row> BlankRows(int count) => Enumerable.Repeat(new Row([Cell.Empty]), count);

    /// <summary>Returns a row that gives a trim as a size and a direction, so that no sign can be misread.</summary>
    public static Row Trim(string label, double trim)
    {
        string direction = Quantity.Length.Number(trim).Printed switch { > 0 => " by the stern", < 0 => " by the head", _ => "" };
        return QuantityRow(label, Length(Math.Abs(trim)), Quantity.Length.Unit() + direction);
    }

    /// <summary>Gives every cell the id that <see cref="Id"/> makes, so that formulas on other sheets can reach it.</summary>
    public static Table Named(this Table table, string name) => table with
    {
        Rows =
        [
            .. table.Rows.Select((row, r) => row with { Cells = [.. row.Cells.Select((cell, c) => cell with { Id = Id(name, r, c) })] }),
        ],
    };

    /// <summary>Returns the id of a cell in a table that has been <see cref="Named"/>; rows and cells count from 0.</summary>
    public static string Id(string table, int row, int cell) => $"{table}.{row}.{cell}";
}
