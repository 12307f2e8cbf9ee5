using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;

namespace BookletGen.Input.Tables.Rows;

/// <summary>One row of a table, whatever its layout was.</summary>
/// <param name="Columns">Of its block.</param>
/// <param name="Index">Within its block.</param>
internal sealed record TableRow(ColumnFinder Columns, int Index)
{
    public Source Source => Columns.Block.Sheet.Place(Columns.Block.Rows[Index].Cells);

    public Caption Caption => Columns.Block.Rows[Index].Caption;

    public TableEntry Entry => Columns.Entry;

    /// <summary>Null if the column is missing, or with an error if the cell is not a number.</summary>
    public TableFigure? this[Field field] => Columns[field]?.Figure(Index);

    public bool Has(Field field) => Columns.Has(field);

    /// <summary>From a column that may be missing or empty, but not partly filled.</summary>
    public TableFigure? IfTabulated(Field field) => Has(field) ? this[field] : null;

    /// <summary>From a column in which any cell may be left empty.</summary>
    public TableFigure? IfGiven(Field field) => IsGiven(field) ? this[field] : null;

    public bool IsGiven(Field field) => Text(field) is not null;

    /// <summary>Null if the cell is empty.</summary>
    public string? Text(Field field) =>
        Has(field) && Columns[field]?.Cells[Index].Text is { } text && !NormalText.IsPlaceholder(text) ? text : null;

    /// <summary>The cell, or the row if there is no such column.</summary>
    public Source Place(Field field) => Columns[field] is { } column ? Columns.Block.Sheet.Place(column.Cells[Index]) : Source;

    /// <summary>Null if the cell is empty, or with an error if it is neither yes nor no.</summary>
    public bool? Flag(Field field)
    {
        switch (Text(field)?.ToUpperInvariant())
        {
            case null:
                return null;
            case "YES" or "Y" or "TRUE" or "1" or "X" or "✓" or "✔":
                return true;
            case "NO" or "N" or "FALSE" or "0":
                return false;
            default:
                Columns.Report.Error(
                    Place(field),
                    $"`{field.Key}` is '{Columns[field]!.Cells[Index].Quoted}', which is neither yes nor no",
                    "write yes or no");
                return null;
        }
    }

    /// <summary>Whether the two say the same in every cell.</summary>
    public bool Repeats(TableRow other) =>
        Columns.Block.Rows[Index].Cells.Select(cell => cell.Text)
            .SequenceEqual(other.Columns.Block.Rows[other.Index].Cells.Select(cell => cell.Text));
}
