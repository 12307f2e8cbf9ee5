using System.Globalization;

namespace BookletGen.Booklet.Tabulation;

/// <summary>Makes printed numbers, cells, columns and labels from a <see cref="Quantity"/>, in its printed unit and precision.</summary>
internal static class Printing
{
    /// <summary>Returns the precisions of masses, volumes and moments that suit the vessel.</summary>
    public static SizedQuantities Sized(this VesselModel vessel) => SizedQuantities.For(vessel.Lightship?.Weight.Mass);

    /// <summary>Returns words with a configuration's name after them in brackets, if it has a name.</summary>
    public static string Qualify(this Configuration configuration, string words) =>
        configuration.Name is { } name ? $"{words} ({name})" : words;

    /// <summary>Converts a calculated value to the printed unit, unrounded.</summary>
    public static double Convert(this Quantity quantity, double value) => value * quantity.Printed.Factor;

    public static Number Number(this Quantity quantity, double value) => new(quantity.Convert(value), quantity.Decimals);

    public static Number? Number(this Quantity quantity, double? value) => value is { } known ? quantity.Number(known) : null;

    /// <summary>Returns an upper limit in the printed unit, rounded down to its safe side.</summary>
    public static Number Down(this Quantity quantity, double limit) =>
        new(Rounding.Down(quantity.Convert(limit), quantity.Decimals), quantity.Decimals);

    public static Number? Down(this Quantity quantity, double? limit) => limit is { } known ? quantity.Down(known) : null;

    /// <summary>Returns a lower limit in the printed unit, rounded up to its safe side.</summary>
    public static Number Up(this Quantity quantity, double limit) =>
        new(Rounding.Up(quantity.Convert(limit), quantity.Decimals), quantity.Decimals);

    public static Number? Up(this Quantity quantity, double? limit) => limit is { } known ? quantity.Up(known) : null;

    /// <summary>Returns a cell that holds the value, or a dash if the value is null.</summary>
    public static Cell Cell(this Quantity quantity, double? value) => Documents.Cell.Of(quantity.Number(value));

    /// <summary>Returns a cell that holds an upper limit rounded down, or "none" if the limit is null.</summary>
    public static Cell UpperLimit(this Quantity quantity, double? limit) =>
        limit is null ? Documents.Cell.Of("none") : Documents.Cell.Of(quantity.Down(limit));

    /// <summary>Returns the symbol of the printed unit, such as "m".</summary>
    public static string Unit(this Quantity quantity) => quantity.Printed.Symbol;

    /// <summary>Returns a column of figures with the unit under its heading. In the heading, <c>~x~</c> is a subscript.</summary>
    public static Column Column(this Quantity quantity, string heading) =>
        new(Columns.Subscripted(heading), quantity.Unit() is "" ? null : quantity.Unit()) { Alignment = Alignment.Right };

    /// <summary>Returns a row of label, figure and unit, for a table with <see cref="Tables.OfQuantities"/>.</summary>
    public static Row Row(this Quantity quantity, string label, double? value) => quantity.Row(label, quantity.Cell(value));

    /// <summary>Returns a row of label, ready-made cell and unit, for a table with <see cref="Tables.OfQuantities"/>.</summary>
    public static Row Row(this Quantity quantity, string label, Cell value) => Cells.QuantityRow(label, value, quantity.Unit());

    /// <summary>Returns a row for a figure from the vessel file, which reads "not stated" if the value is null.</summary>
    public static Row StatedRow(this Quantity quantity, string label, double? value) =>
        value is null ? Cells.QuantityRow(label, Cells.Stated(null)) : quantity.Row(label, value);

    /// <summary>Returns a value with its unit, for running text: "1.250 m" or "12.5°".</summary>
    public static string Text(this Quantity quantity, double value) => quantity.WithUnit($"{quantity.Number(value)}");

    /// <summary>Returns a value with its unit, in a .NET number format. For figures whose trailing zeros are dropped.</summary>
    public static string Text(this Quantity quantity, double value, string format) =>
        quantity.WithUnit(quantity.Convert(value).ToString(format, CultureInfo.InvariantCulture));

    /// <summary>Returns a value with its unit and a true minus sign, for a drawing.</summary>
    public static string Typeset(this Quantity quantity, double value) => quantity.WithUnit(quantity.Number(value).Typeset());

    /// <summary>Appends the unit to a figure that is already in the printed unit.</summary>
    public static string WithUnit(this Quantity quantity, string figure) => figure + (quantity.Printed.Sign ?? $" {quantity.Unit()}");

    /// <summary>Returns a label with the unit in brackets: "Draught (m)".</summary>
    public static string Label(this Quantity quantity, string words) => $"{words} ({quantity.Unit()})";

    /// <summary>Returns a label with the unit spelt out in brackets: "Heel (degrees)".</summary>
    public static string SpeltLabel(this Quantity quantity, string words) => $"{words} ({quantity.Printed.Name})";
}
