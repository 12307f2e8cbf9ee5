using System.Globalization;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Rows;

/// <summary>How the numbers of one column become the program's: times the factor, plus the offset.</summary>
/// <param name="Heading">As the user wrote it.</param>
/// <param name="Sheet">Where it is.</param>
/// <param name="Factor">Negative where the column counts the other way.</param>
/// <param name="Offset">Of the column's origin.</param>
/// <param name="Decimals">To how many places it is written.</param>
internal sealed record UnitConversion(string Heading, Source Sheet, double Factor, double Offset, int Decimals);

/// <summary>A number from a table, which can still say where it stands and speak in the table's own units and axes.</summary>
/// <param name="Value">In the program's units and axes.</param>
/// <param name="Cell">As written.</param>
/// <param name="Scale">Of its column.</param>
internal sealed record TableFigure(double Value, SheetCell Cell, UnitConversion Scale)
{
    public Source Source => Scale.Sheet with { Line = Cell.Line, Column = Cell.Column };

    /// <summary>The worth of its column's last digit.</summary>
    public double Resolution => Math.Abs(Scale.Factor) * Math.Pow(10, -Scale.Decimals);

    /// <summary>Opens a message: "`LCF` is 7.754".</summary>
    public string Quote => $"`{Scale.Heading}` is {Cell.Quoted}";

    /// <summary>Measured from another datum, as KM is from BM, and still able to speak as its column does.</summary>
    public TableFigure Plus(double shift) => shift == 0 ? this : new TableFigure(Value + shift, Cell, Scale with { Offset = Scale.Offset + shift });

    /// <summary>Scaled or reversed, and likewise.</summary>
    public TableFigure Times(double factor) =>
        new(Value * factor, Cell, Scale with { Factor = Scale.Factor * factor, Offset = Scale.Offset * factor });

    /// <summary>Where it is, as said from another figure's place.</summary>
    public string SeenFrom(TableFigure other) =>
        (Scale.Sheet.File != other.Scale.Sheet.File ? $"in {Scale.Sheet.File} " : "")
        + (Scale.Sheet.Sheet != other.Scale.Sheet.Sheet && Scale.Sheet.Sheet is { } sheet ? $"in sheet '{sheet}' " : "")
        + (Cell.Line == other.Cell.Line && Scale.Sheet == other.Scale.Sheet ? $"in column {Cell.Column}" : $"on line {Cell.Line}");

    /// <summary>Another value as this column would write it.</summary>
    public string AsWritten(double value)
    {
        double written = (value - Scale.Offset) / Scale.Factor;
        int decimals = Math.Clamp(Scale.Decimals, Math.Abs(written) < 10 ? 2 : 0, 3);
        return (Math.Round(written, decimals) + 0.0).ToString("0.###", CultureInfo.InvariantCulture);
    }
}
