namespace BookletGen.Booklet.Calculator;

/// <summary>The part of a table that holds for one trim.</summary>
/// <param name="Trim">The layer's trim by the stern.</param>
/// <param name="Table">The prefix of the layer's cell ids. Its first column is the key, unless the reading says otherwise.</param>
/// <param name="Rows">How many rows the layer has.</param>
/// <param name="Key">The formula of the value to look up.</param>
/// <param name="Shift">The offset added to each column's index, where the trims stand side by side in one table.</param>
internal sealed record TableLayer(double Trim, string Table, int Rows, string Key, int Shift = 0);

/// <summary>A column that is read from each trim of a table.</summary>
internal sealed record LayerColumn(string Label, int Column, Quantity Quantity, Blend Blend)
{
    /// <summary>Returns a column whose label ends with the quantity's unit.</summary>
    public static LayerColumn Of(string words, int column, Quantity quantity, Blend blend = Blend.Linear) =>
        new(quantity.Label(words), column, quantity, blend);
}

/// <summary>How the value at a place in a table is found from the cells round that place.</summary>
internal enum Blend
{
    Linear,

    /// <summary>Linear interpolation, or "none" if any neighbouring cell holds words.</summary>
    Limit,

    /// <summary>The greatest of the neighbouring cells, or "none" if any holds words.</summary>
    Greatest,

    /// <summary>Linear interpolation among the neighbouring cells that hold figures, or "dry" if none does.</summary>
    Immersion,
}

/// <summary>A table read between its rows and between its trims, as the engine reads it. A table of one trim serves every trim.</summary>
/// <param name="At">The prefix of the reading's cell ids.</param>
/// <param name="Layers">The table's trims, rising; at least one.</param>
/// <param name="Quantities">The columns to read.</param>
/// <param name="KeyColumn">The column that is searched.</param>
internal sealed record TableLookup(
    CellReference At, IReadOnlyList<TableLayer> Layers, IReadOnlyList<LayerColumn> Quantities, int KeyColumn = 0)
{
    private static readonly string Slack = RowSearch.Slack;

    /// <summary>The cell that holds 1 where she is outside the table, and otherwise 0.</summary>
    public CellReference Outside => At["outside"];

    /// <summary>Returns the cell of a column's value at her trim. The cells numbered under it hold the value at each trim.</summary>
    public CellReference this[int quantity] => At["value"][quantity];

    /// <param name="caption">The caption, which says which table is read.</param>
    /// <param name="key">The name and unit of the value that is looked up.</param>
    /// <param name="trim">The cell that holds her trim.</param>
    public Table Working(string caption, string key, CellReference trim)
    {
        CellReference trims = At["trim"], shares = At["share"];
        int last = Layers.Count - 1;
        string Share(int n)
        {
            string Ramp(int to) => to < 0 || to > last ? "1" : $"({trim}-{trims[to]})/({trims[n]}-{trims[to]})";
            return $"MAX(0,MIN(1,{Ramp(n - 1)},{Ramp(n + 1)}))";
        }

        string beyondTrims = last == 0 ? "" : $"{trim}<{trims[0]}-{Slack},{trim}>{trims[last]}+{Slack},";
        string outside = $"IF(OR({beyondTrims}SUMPRODUCT({shares.Over(last + 1)},{Outside.Over(last + 1)})>{Slack}),1,0)";
        return new Table(
            [Columns.Text(""), Columns.Figures("Result"), .. Layers.Select((_, n) => Columns.Figures($"Trim {n + 1}"))],
            [
                Line(
                    Quantity.Length.Label("Trim by the stern"), trims.Is($"{trim}", Quantity.Length),
                    n => trims[n].Is(Cells.Length(Layers[n].Trim))),
                Line("Share of each trim", Cell.Empty, n => shares[n].Is(last == 0 ? "1" : Share(n), Quantity.Fraction)),
                Line($"Entered with {key}", Cell.Empty, n => Search(n).Key.Is(Layers[n].Key, Quantity.Factor)),
                Line("Row", Cell.Empty, n => Search(n).Row),
                Line("Fraction toward the next row", Cell.Empty, n => Search(n).Fraction),
                Line(
                    "Outside the table (1 if so)", Outside.Is(outside, Quantity.Count),
                    n => Outside[n].Is(Search(n).Beyond, Quantity.Count)),
                .. Quantities.Select((column, q) => Line(
                    column.Label,
                    this[q].Is(AcrossTrims(column.Blend, this[q], shares), column.Quantity) with { Bold = true },
                    n => this[q][n].Is(BetweenRows(column.Blend, Search(n), column.Column + Layers[n].Shift), column.Quantity))),
            ]).Captioned(caption);
    }

    /// <summary>Returns a row of the working: its label, the result, and a cell for each layer.</summary>
    public Row Line(string label, Cell result, Func<int, Cell> layer) =>
        new([Cell.Of(label), result, .. Enumerable.Range(0, Layers.Count).Select(layer)]);

    private static string BetweenRows(Blend blend, RowSearch search, int column)
    {
        (string lower, string upper) = (search.Lower(column), search.Upper(column));
        string both = $"AND(ISNUMBER({lower}),ISNUMBER({upper}))";
        return blend switch
        {
            Blend.Linear => search.Between(column),
            Blend.Limit => $"IF({both},{search.Between(column)},\"none\")",
            Blend.Greatest => $"IF({both},MAX({lower},{upper}),\"none\")",
            _ => $"IF({both},{search.Between(column)},IF(ISNUMBER({lower}),{lower},{upper}))",
        };
    }

    private RowSearch Search(int layer) => new(Layers[layer].Table, Layers[layer].Rows, KeyColumn, At[layer]);

    private string AcrossTrims(Blend blend, CellReference values, CellReference shares)
    {
        string Each(string between, Func<int, string> term) => string.Join(between, Enumerable.Range(0, Layers.Count).Select(term));

        string known = Each("+", n => $"IF(ISNUMBER({values[n]}),{shares[n]},0)");
        string sum = Each("+", n => $"{shares[n]}*{values[n].OrZero}");
        return blend switch
        {
            _ when Layers.Count == 1 => $"{values[0]}",
            Blend.Linear => $"SUMPRODUCT({shares.Over(Layers.Count)},{values.Over(Layers.Count)})",
            Blend.Limit => $"IF({known}<1-{Slack},\"none\",{sum})",
            Blend.Greatest => $"IF({known}<1-{Slack},\"none\",MAX({Each(",", n => $"IF({shares[n]}>{Slack},{values[n]},0)")}))",
            _ => $"IF({known}<{Slack},\"dry\",({sum})/({known}))",
        };
    }
}
