namespace BookletGen.Documents;

/// <summary>
/// Rows under a repeating header. Writers size the columns to their content; a table too wide for the page is split by
/// column, each part repeating the <see cref="KeyColumns"/>. A table whose columns all lack a heading has no header row.
/// </summary>
internal sealed record Table(IReadOnlyList<Column> Columns, IReadOnlyList<Row> Rows) : Block
{
    /// <summary>The caption, which stands above the table and again where the table continues.</summary>
    public IReadOnlyList<Inline> Caption { get; init; } = [];

    /// <summary>How many leading columns identify a row.</summary>
    public int KeyColumns { get; init; } = 1;

    /// <summary>Whether the table is a form: ruled on all sides, with rows tall enough to write in.</summary>
    public bool Form { get; init; }

    /// <summary>Whether the table is half the page wide, so that two such tables stand side by side where both fit.</summary>
    public bool Half { get; init; }
}

/// <param name="Heading">The column's heading, which may be empty.</param>
/// <param name="Unit">The unit, printed under the heading.</param>
internal sealed record Column(IReadOnlyList<Inline> Heading, string? Unit = null)
{
    /// <summary>How the heading and any text in the column are set. Numbers always stand to the right.</summary>
    public Alignment Alignment { get; init; }

    /// <summary>A heading above this column and its neighbours of the same group.</summary>
    public string? Group { get; init; }
}

internal enum Alignment
{
    Left,
    Centre,
    Right,
}

/// <param name="Cells">The cells, whose spans add up to the number of columns or fewer. Any other columns are empty.</param>
/// <param name="Kind">How the row is set.</param>
internal sealed record Row(IReadOnlyList<Cell> Cells, RowKind Kind = RowKind.Body)
{
    /// <inheritdoc cref="Block.Changed"/>
    public bool Changed { get; init; }
}

internal enum RowKind
{
    Body,

    /// <summary>A row that names the rows after it, and is kept on a page with the first.</summary>
    Subheading,

    /// <summary>A row of totals, set bold under a rule.</summary>
    Total,
}
