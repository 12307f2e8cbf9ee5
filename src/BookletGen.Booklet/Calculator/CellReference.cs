using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Calculator;

/// <summary>A cell of the workbook, by its id. Written into a formula, it is a reference to that cell.</summary>
internal readonly record struct CellReference(string Id)
{
    /// <summary>The formula of its number, or of zero where it holds none. ClosedXML's N() gives zero for any reference.</summary>
    public string OrZero => $"IF(ISNUMBER({this}),{this},0)";

    /// <summary>A cell whose id extends this one's.</summary>
    public CellReference this[string part] => new($"{Id}.{part}");

    /// <inheritdoc cref="this[string]"/>
    public CellReference this[int part] => new($"{Id}.{part}");

    /// <summary>A cell of a table that has been <see cref="Cells.Named"/>.</summary>
    public static CellReference In(string table, int row, int column) => new(Cells.Id(table, row, column));

    /// <summary>One column of such a table, over so many rows.</summary>
    public static string Column(string table, int rows, int column) => In(table, 0, column).To(In(table, rows - 1, column));

    /// <summary>The range from here to another cell.</summary>
    public string To(CellReference last) => $"{this}:{last}";

    /// <summary>The range of the cells numbered from zero under this id.</summary>
    public string Over(int count) => this[0].To(this[count - 1]);

    /// <summary>Returns this cell with a formula that gives a quantity, or gives words if the quantity is null.</summary>
    public Cell Is(string formula, Quantity? quantity) => new() { Id = Id, Formula = formula, Decimals = quantity?.Decimals };

    /// <summary>This cell, holding a figure or words as they are.</summary>
    public Cell Is(Cell cell) => cell with { Id = Id };

    public override string ToString() => $"{{{Id}}}";
}
