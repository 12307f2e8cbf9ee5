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

    /// <summary>Returns a row of label, value and unit, for a table with <see cref="Tables.OfQuantities"/>.</summary>
    public static Row QuantityRow(string label, Cell value, string unit = "") =>
        new([new Cell { Text = Columns.Subscripted(label) }, value, Cell.Of(unit)]);

    /// <summary>Returns a row that starts with a label.</summary>
    public static Row Row(string label, params IEnumerable<Cell> cells) => new([Cell.Of(label), .. cells]);

    /// <summary>Returns a row of totals that starts with a label.</summary>
    public static Row Total(string label, params IEnumerable<Cell> cells) => Row(label, cells) with { Kind = RowKind.Total };

    public static Row Subheading(string text, int span) => new([Cell.Of(text) with { Span = span }], RowKind.Subheading);

    /// <summary>Returns empty rows, to be filled in by hand.</summary>
    public static IEnumerable<Row> BlankRows(int count) => Enumerable.Repeat(new Row([Cell.Empty]), count);

    /// <summary>Returns a row that gives a trim as a size and a direction, so that no sign can be misread.</summary>
    public static Row Trim(string label, double trim)
    {
        string direction = Quantity.Length.Number(trim).Printed switch { > 0 => " by the stern", < 0 => " by the head", _ => "" };
        return QuantityRow(label, Length(Math.Abs(trim)), Quantity.Length.Unit() + direction);
    }
}
