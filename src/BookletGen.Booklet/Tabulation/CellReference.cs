namespace BookletGen.Booklet.Tabulation;

/// <summary>A cell of the workbook, by its id. Written into a formula, it is a reference to that cell.</summary>
internal readonly record struct CellReference(string Id)
{
    /// <summary>The formula of the cell's number, or zero if it holds none. ClosedXML's N() gives zero for any reference.</summary>
    public string OrZero => $"IF(ISNUMBER({this}),{this},0)";

    /// <summary>Returns the cell whose id is this cell's id with a part appended.</summary>
    public CellReference this[string part] => new($"{Id}.{part}");

    /// <inheritdoc cref="this[string]"/>
    public CellReference this[int part] => new($"{Id}.{part}");

    /// <summary>Returns a cell of a table that has been <see cref="Tables.Named"/>; rows and columns count from 0.</summary>
    public static CellReference In(string table, int row, int column) => new($"{table}.{row}.{column}");

    /// <summary>Returns the range of one column of a table that has been <see cref="Tables.Named"/>.</summary>
    public static string Column(string table, int rows, int column) => In(table, 0, column).To(In(table, rows - 1, column));

    /// <summary>Returns the range from this cell to another.</summary>
    public string To(CellReference last) => $"{this}:{last}";

    /// <summary>Returns the range of the cells whose ids are this id followed by 0, 1, 2 and so on.</summary>
    public string Over(int count) => this[0].To(this[count - 1]);

    /// <summary>Returns this cell with a formula that gives a quantity, or gives words if the quantity is null.</summary>
    public Cell Is(string formula, Quantity? quantity) => new() { Id = Id, Formula = formula, Decimals = quantity?.Decimals };

    /// <summary>Returns a ready-made cell with this id, and with its formula if it has one.</summary>
    public Cell Is(Cell cell, string? formula = null) => cell with { Id = Id, Formula = formula };

    public override string ToString() => $"{{{Id}}}";
}
