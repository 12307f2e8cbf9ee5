namespace BookletGen.Booklet.Calculator;

/// <summary>
/// The formulas that find a value among the rising rows of a table, and read another column there. Beyond the rows they read the
/// end row, so that no cell holds an error: whoever uses them must also ask <see cref="Beyond"/>.
/// </summary>
/// <param name="Table">The prefix of the table's cell ids.</param>
/// <param name="Rows">How many rows the table has.</param>
/// <param name="KeyColumn">The column that is searched.</param>
/// <param name="At">The prefix of the ids of the cells that hold the value, the row and the fraction.</param>
internal sealed record RowSearch(string Table, int Rows, int KeyColumn, CellReference At)
{
    /// <summary>The engine's tolerance at a table's ends, so that binary noise does not put her outside her tables.</summary>
    public static string Slack { get; } = $"{Bracket.Slack:0.############}";

    public CellReference Key => At["key"];

    /// <summary>The last row at or before the value, counted from 1, but never the table's last.</summary>
    public Cell Row => At["row"].Is(Rows == 1 ? "1" : $"MIN(MATCH(MAX({Key},{First}),{Range(KeyColumn)},1),{Rows - 1})", Quantity.Count);

    /// <summary>How far the value lies from its row toward the next, from 0 to 1.</summary>
    public Cell Fraction => At["fraction"].Is(
        Rows == 1 ? "0" : $"MAX(0,MIN(1,({Key}-{Lower(KeyColumn)})/({Upper(KeyColumn)}-{Lower(KeyColumn)})))", Quantity.Fraction);

    /// <summary>The formula that gives 1 where the value is outside the rows, and otherwise 0.</summary>
    public string Beyond => $"IF(OR({Key}<{First}-{Slack},{Key}>{CellReference.In(Table, Rows - 1, KeyColumn)}+{Slack}),1,0)";

    private CellReference First => CellReference.In(Table, 0, KeyColumn);

    public string Lower(int column) => Rows == 1 ? $"{CellReference.In(Table, 0, column)}" : $"INDEX({Range(column)},{At["row"]})";

    public string Upper(int column) => Rows == 1 ? Lower(column) : $"INDEX({Range(column)},{At["row"]}+1)";

    public string Between(int column) => $"{Lower(column)}*(1-{At["fraction"]})+{Upper(column)}*{At["fraction"]}";

    private string Range(int column) => CellReference.Column(Table, Rows, column);
}
