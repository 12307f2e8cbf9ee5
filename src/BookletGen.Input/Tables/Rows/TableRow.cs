using BookletGen.Input.Tables.Layout;
using BookletGen.Input.Tables.Notation;
using BookletGen.Input.Tables.Sheets;

namespace BookletGen.Input.Tables.Rows;

/// <summary>One row of a table, whatever its layout was: the columns under its header, and its index among that header's rows.</summary>
internal sealed record TableRow(ColumnFinder Columns, int Index)
{
    public SheetCell[] Cells => Columns.Block.Rows[Index].Cells;

    public Source Source => Columns.Block.Sheet.Place(Cells);

    public Source HeaderSource => Columns.Block.Source;

    public TableDiagnostics Report => Columns.Report;

    public Caption Caption => Columns.Block.Rows[Index].Caption;

    public TableEntry Entry => Columns.Entry;

    /// <summary>The row's figure for a field; null if the column is missing, or with an error if the cell is not a number.</summary>
    public TableFigure? this[Field field] => Columns[field]?.Figure(Index);

    public bool Has(Field field) => Columns.Has(field);

    /// <summary>Returns the figure from a column that may be missing or wholly empty, but not partly filled.</summary>
    public TableFigure? IfTabulated(Field field) => Has(field) ? this[field] : null;

    /// <summary>Returns the figure from a column in which any cell may be left empty.</summary>
    public TableFigure? IfGiven(Field field) => IsGiven(field) ? this[field] : null;

    public bool IsGiven(Field field) => Text(field) is not null;

    /// <summary>Returns the row's text for a field; null if the cell is empty or the column is missing.</summary>
    public string? Text(Field field) =>
        Has(field) && Columns[field]?.Cells[Index].Text is { } text && !NormalText.IsPlaceholder(text) ? text : null;

    /// <summary>Returns the location of the row's cell for a field, or of the whole row if there is no such column.</summary>
    public Source Place(Field field) => Columns[field] is { } column ? Columns.Block.Sheet.Place(column.Cells[Index]) : Source;

    /// <summary>Reads a cell of yes or no; null if it is empty, or with an error if it is neither.</summary>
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
                Report.Error(
                    Place(field), $"`{field.Key}` is '{Columns[field]!.Cells[Index].Quoted}', which is neither yes nor no",
                    "write yes or no");
                return null;
        }
    }

    /// <summary>Returns whether another row has the same text in every cell.</summary>
    public bool Repeats(TableRow other) => Cells.Select(cell => cell.Text).SequenceEqual(other.Cells.Select(cell => cell.Text));
}
