using System.Globalization;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Rows;

/// <summary>How one column's numbers are converted to the program's units and axes: times the factor, plus the offset.</summary>
/// <param name="Heading">The column's heading, as the user wrote it.</param>
/// <param name="Sheet">The file and worksheet that hold the column.</param>
/// <param name="Factor">The size of the column's unit; negative where the column counts the other way.</param>
/// <param name="Offset">The position of the column's origin.</param>
/// <param name="Decimals">The number of decimal places to which the column is written.</param>
internal sealed record UnitConversion(string Heading, Source Sheet, double Factor, double Offset, int Decimals);

/// <summary>A number from a table, in the program's units and axes. It keeps its cell, so that messages can quote it as written.</summary>
internal sealed record TableFigure(double Value, SheetCell Cell, UnitConversion Scale)
{
    public Source Source => Scale.Sheet with { Line = Cell.Line, Column = Cell.Column };

    /// <summary>The value of one unit in the last decimal place of the figure's column, in the program's units.</summary>
    public double Resolution => Math.Abs(Scale.Factor) * Math.Pow(10, -Scale.Decimals);

    /// <summary>The heading and the cell as a message quotes them: "`LCF` is 7.754".</summary>
    public string Quote => $"`{Scale.Heading}` is {Cell.Quoted}";

    /// <summary>Returns the figure shifted to another datum, as KM is from BM. Messages still quote it as its column writes it.</summary>
    public TableFigure Plus(double shift) => shift == 0 ? this : new(Value + shift, Cell, Scale with { Offset = Scale.Offset + shift });

    /// <summary>Returns the figure scaled or reversed. Messages still quote it as its column writes it.</summary>
    public TableFigure Times(double factor) =>
        new(Value * factor, Cell, Scale with { Factor = Scale.Factor * factor, Offset = Scale.Offset * factor });

    /// <summary>Says where the figure is, such as "on line 12", naming its file and sheet only if another figure's differ.</summary>
    public string SeenFrom(TableFigure other) =>
        (Scale.Sheet.File != other.Scale.Sheet.File ? $"in {Scale.Sheet.File} " : "")
        + (Scale.Sheet.Sheet != other.Scale.Sheet.Sheet && Scale.Sheet.Sheet is { } sheet ? $"in sheet '{sheet}' " : "")
        + (Cell.Line == other.Cell.Line && Scale.Sheet == other.Scale.Sheet ? $"in column {Cell.Column}" : $"on line {Cell.Line}");

    /// <summary>Formats any value in the units, axes and precision of the figure's column.</summary>
    public string AsWritten(double value)
    {
        double written = (value - Scale.Offset) / Scale.Factor;
        int decimals = Math.Clamp(Scale.Decimals, Math.Abs(written) < 10 ? 2 : 0, 3);
        return (Math.Round(written, decimals) + 0.0).ToString("0.###", CultureInfo.InvariantCulture);
    }
}
