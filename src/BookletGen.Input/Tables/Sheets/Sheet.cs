namespace BookletGen.Input.Tables.Sheets;

/// <summary>The cells of a text file or a worksheet, before anything is known of what they mean.</summary>
/// <param name="Source">The file, and the worksheet if it is one.</param>
/// <param name="Rows">The rows that are not blank. They may differ in length.</param>
/// <param name="Form">How the file was read, in words for the user, such as "UTF-8 text parted by commas".</param>
/// <param name="Separator">The character between the cells of a text file; null for a worksheet.</param>
/// <param name="KeepsBlanks">Whether blank cells keep their places in a row, as they may not where only spaces separate the cells.</param>
internal sealed record Sheet(Source Source, IReadOnlyList<SheetCell[]> Rows, string Form, char? Separator = null, bool KeepsBlanks = true)
{
    public const int MostRows = 200_000;
    public const int MostColumns = 2_000;
    public const int MostCells = 1_000_000;

    /// <summary>Whether the sheet has been transposed, so that its rows are the columns of the file.</summary>
    public bool IsTransposed { get; init; }

    public static Refusal TooLarge { get; } = new(
        $"the table is over the limit of {MostRows} rows, {MostColumns} columns or {MostCells} cells",
        "check that it is the right file, and remove what is not needed from it");

    /// <summary>Returns the cell at an index in a row, or a blank cell if the row is shorter.</summary>
    public static SheetCell At(SheetCell[] row, int index) =>
        index < row.Length ? row[index] : new SheetCell("", row[^1].Line, row[^1].Column + index - row.Length + 1);

    /// <summary>Returns the cells of a row that are not blank.</summary>
    public static SheetCell[] Filled(SheetCell[] row) => Array.FindAll(row, cell => !cell.IsBlank);

    public Source Place(SheetCell cell) => Source with { Line = cell.Line, Column = cell.Column };

    /// <summary>Returns the file and line of a whole row, for a diagnostic.</summary>
    public Source Place(SheetCell[] row) => IsTransposed ? Place(row[0]) : Source with { Line = row[0].Line };

    /// <summary>Joins a row's cells back into one line of text.</summary>
    public string Line(SheetCell[] row) => string.Join(Separator == ',' ? ',' : ' ', Filled(row).Select(cell => cell.Text));
}
