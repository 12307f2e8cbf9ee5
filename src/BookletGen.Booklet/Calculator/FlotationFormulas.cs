using BookletGen.Booklet.Parts;

namespace BookletGen.Booklet.Calculator;

/// <summary>Her upright waterline from the hydrostatics: the formulas of <see cref="HydrostaticTable.Equilibrium"/>.</summary>
internal sealed class FlotationFormulas(CellReference at, HydrostaticTable table, int set)
{
    private const int DraughtRow = 0, LcbRow = 1, LcfRow = 2, KmtRow = 3, MctRow = 4, VcbRow = 5;

    private static readonly LayerColumn[] Quantities =
    [
        LayerColumn.Of("Draught amidships", 0, Quantity.Length), LayerColumn.Of("LCB", 2, Quantity.Length),
        LayerColumn.Of("LCF", 3, Quantity.Length), LayerColumn.Of("KMT", 4, Quantity.Length),
        LayerColumn.Of("MCT", 5, Quantity.MomentToTrim), LayerColumn.Of("VCB", 6, Quantity.Length),
    ];

    private readonly TableLookup reading = new(
        at["table"],
        [
            .. table.Layers.Select((layer, n) =>
                new TableLayer(layer.Trim, HullTablesPart.NameOf("hydrostatics", set, n), layer.Rows.Count, $"{LoadingSheet.Mass}")),
        ],
        table.Layers.All(layer => layer.Rows.All(row => row.Vcb is not null)) ? Quantities : Quantities[..VcbRow],
        KeyColumn: 1);

    /// <summary>The cell that holds her trim by the stern.</summary>
    public CellReference Trim => at["trim"];

    /// <summary>The cell that holds her draught amidships.</summary>
    public CellReference Draught => at["draught"];

    public CellReference Kmt => reading[KmtRow];

    /// <summary>The cell that holds 1 where the hydrostatics do not reach her, and otherwise 0.</summary>
    public CellReference Outside => at["outside"];

    public Table Working
    {
        get
        {
            Table read = reading.Working("Hydrostatics", Quantity.Mass.Label("displacement"), Trim);
            CellReference excess = at["excess"];
            Row lever =
                reading.Line(Quantity.Length.Label("Trimming lever"), Cell.Empty, n => excess[n].Is(Excess(n), Quantity.FineLength));
            return read with { Rows = [.. read.Rows, lever, .. table.Layers.Count == 1 ? ByMct(excess[0]) : BetweenTrims(excess)] };
        }
    }

    /// <summary>Returns the formula of the draught at a distance forward of AP, from the draught amidships and the trim.</summary>
    public static string DraughtAt(double x, string draught, string trim, double? lbp) => $"{draught}+{trim}*(0.5-{x}/{lbp})";

    /// <summary>Reads a table of cross curves or immersion angles at this waterline.</summary>
    /// <param name="slot">The prefix of the reading's cell ids.</param>
    /// <param name="grid">The table to read.</param>
    /// <param name="name">Gives the prefix of the cell ids of each trim of the table.</param>
    /// <param name="quantities">The columns to read.</param>
    /// <param name="caption">The caption of the working.</param>
    public (TableLookup Reading, Table Working) Read(
        CellReference slot, TrimGrid grid, Func<int, string> name, IReadOnlyList<LayerColumn> quantities, string caption)
    {
        bool byDraught = grid.Key == TableKey.Draught;
        TableLayer[] layers =
        [
            .. grid.Layers.Select((layer, n) =>
                new TableLayer(layer.Trim, name(n), layer.Rows.Count, byDraught ? DraughtAt(layer.Trim) : $"{LoadingSheet.Mass}")),
        ];
        var read = new TableLookup(slot, layers, quantities);
        return (read, read.Working(caption, byDraught ? Quantity.Length.Label("draught") : Quantity.Mass.Label("displacement"), Trim));
    }

    private static Row Result(string label, Cell cell) => new([Cell.Of(label), cell with { Bold = true }]);

    /// <summary>Returns the formula of how far forward of G the vertical through B lies, at one of the tabulated trims.</summary>
    private string Excess(int layer) => reading.Quantities.Count > VcbRow
        ? $"{reading[LcbRow][layer]}+({LoadingSheet.Vcg}-{reading[VcbRow][layer]})*{TrimOf(layer)}/{table.Lbp}-{LoadingSheet.Lcg}"
        : $"{reading[LcbRow][layer]}-{LoadingSheet.Lcg}";

    private CellReference TrimOf(int layer) => reading.At["trim"][layer];

    private Row[] ByMct(CellReference excess) =>
    [
        Result(
            Quantity.Length.Label("Her trim, from MCT"),
            Trim.Is($"{TrimOf(0)}+{LoadingSheet.Mass}*{excess}/(100*{reading[MctRow][0]})", Quantity.Length)),
        Result(Quantity.Length.Label("Her draught amidships"), Draught.Is(Turned($"{Trim}"), Quantity.Length)),
        Result("Outside the hydrostatics (1 if so)", Outside.Is($"{reading.Outside}", Quantity.Count)),
    ];

    private Row[] BetweenTrims(CellReference excess)
    {
        CellReference balance = at["balance"], outside = reading.Outside;
        int count = table.Layers.Count;
        string Balance(int n) => $"IF(AND({outside[n]}=0,ABS({excess[n]})<={RowSearch.Slack}),{TrimOf(n)}," + (n == count - 1
            ? "\"\")"
            : $"IF(AND({outside[n]}+{outside[n + 1]}=0,{excess[n]}*{excess[n + 1]}<0),"
                + $"{TrimOf(n)}+({TrimOf(n + 1)}-{TrimOf(n)})*{excess[n]}/({excess[n]}-{excess[n + 1]}),\"\"))");

        Cell trim = Trim.Is($"IF(COUNT({balance.Over(count)})=0,0,MIN({balance.Over(count)}))", Quantity.Length) with { Bold = true };
        return
        [
            reading.Line(Quantity.Length.Label("Her trim, where that lever is nil"), trim, n => balance[n].Is(Balance(n), Quantity.Length)),
            Result(Quantity.Length.Label("Her draught amidships"), Draught.Is($"{reading[DraughtRow]}", Quantity.Length)),
            Result("Outside the hydrostatics (1 if so)", Outside.Is($"IF(COUNT({balance.Over(count)})=0,1,{outside})", Quantity.Count)),
        ];
    }

    /// <summary>Returns the formula of the draught at a trim. With one trim tabulated, the waterline turns about the LCF.</summary>
    private string Turned(string trim) => $"{reading[DraughtRow][0]}+({trim}-{TrimOf(0)})*({reading[LcfRow][0]}/{table.Lbp}-0.5)";

    /// <summary>Returns the formula of her draught at another trim, or her actual draught where the hydrostatics do not reach.</summary>
    private string DraughtAt(double trim)
    {
        if (table.Layers.Count == 1)
        {
            return Turned($"{trim}");
        }

        if (Bracket.Find([.. table.Layers.Index()], layer => layer.Item.Trim, trim) is not var ((lower, _), (upper, _), fraction))
        {
            return $"{Draught}";
        }

        CellReference draught = reading[DraughtRow], outside = reading.Outside;
        return lower == upper
            ? $"IF({outside[lower]}=0,{draught[lower]},{Draught})"
            : $"IF({outside[lower]}+{outside[upper]}=0,{draught[lower]}+({draught[upper]}-{draught[lower]})*{fraction},{Draught})";
    }
}
