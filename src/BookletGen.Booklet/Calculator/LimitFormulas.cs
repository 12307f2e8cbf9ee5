namespace BookletGen.Booklet.Calculator;

/// <summary>KGmax from the booklet's table, and the lower figure that her fluid KG is held to.</summary>
/// <param name="at">The prefix of these formulas' cell ids.</param>
/// <param name="table">The KGmax table of one configuration.</param>
/// <param name="name">The prefix of the cell ids in the printed KGmax table.</param>
/// <param name="allowances">The deductions from KGmax for a loading that is off the centreline.</param>
internal sealed class LimitFormulas(CellReference at, KgLimitTable table, string name, KgAllowances allowances)
{
    /// <summary>The first column of limits in the printed KGmax table, after the displacement and the draught.</summary>
    private const int FirstLimitColumn = 2;

    /// <summary>The cell that holds KGmax, or words if there is none.</summary>
    public CellReference KgMax => at["max"];

    /// <summary>The cell that holds KGmax less the allowances, or words if there is no such limit.</summary>
    public CellReference AllowedKg => at["held"];

    /// <summary>The cell that holds the least KG for which the limit holds.</summary>
    public CellReference LeastKg => at["least"];

    /// <summary>The formula of whether <see cref="KgMax"/> is provisional.</summary>
    public string IsProvisional => HasProvisional ? $"{StatusCode}={Code(KgLimitStatus.Provisional)}" : "FALSE";

    public bool HasProvisional => allowances.Rows.SelectMany(row => row.Points).Any(point => point?.Limit.Provisional is not null);

    public IEnumerable<Table> AllowanceTables(SizedQuantities sized) => IsEmpty ? [] : table.Trims.Select((trim, t) =>
        allowances.Rows.Zip(allowances.Points, (row, points) => (Row: row, Allowance: points[t])).Tabulate()
            .Figures("Displ.", sized.Mass, each => each.Row.Displacement)
            .Figures("Standing", Quantity.Count, each => Code(each.Row.Points[t]?.Limit.KgStatus()))
            .Add(Quantity.Length.Column("Least KG"), each => RoundedUp(each.Allowance?.LeastKg))
            .Add(
                Columns.Group("Off KGmax, for a TCG up to", allowances.Offsets.Select(offset => Quantity.Length.Column(Words(offset)))),
                each => allowances.Offsets.Select((_, n) => RoundedUp(each.Allowance?.Deductions[n])))
            .ToTable().Captioned(table.Configuration.Qualify($"Allowances at {OutsideTable.Words(trim)}")).Named(at["allowances"][t].Id));

    private bool IsEmpty => allowances.Rows.Count == 0;

    /// <summary>The cell that holds the greatest <see cref="Code"/> of the tabulated points round her displacement and trim.</summary>
    private CellReference StatusCode => at["standing"];

    public IEnumerable<Table> Working(CellReference trim)
    {
        if (IsEmpty)
        {
            return [Results("\"none\"", "\"none\"", "0", "0")];
        }

        string mass = $"{LoadingSheet.Mass}";
        var limit = new TableLookup(
            at["table"],
            [.. table.Trims.Select((each, n) => new TableLayer(each, name, table.Rows.Count, mass, Shift: n))],
            [LayerColumn.Of("KGmax", FirstLimitColumn, Quantity.Length, Blend.Limit)]);
        var allowed = new TableLookup(
            at["allowed"],
            [.. table.Trims.Select((each, n) => new TableLayer(each, at["allowances"][n].Id, allowances.Rows.Count, mass))],
            [
                new LayerColumn("Standing", 1, Quantity.Count, Blend.Greatest),
                LayerColumn.Of("Least KG", 2, Quantity.Length, Blend.Greatest),
                .. allowances.Offsets.Select((offset, n) =>
                    new LayerColumn($"Off KGmax, TCG to {Words(offset)}", n + 3, Quantity.Length, Blend.Greatest)),
            ]);
        string deduction = allowances.Offsets.Index().Reverse().Aggregate(
            "\"none\"", (beyond, offset) =>
                $"IF(ABS({LoadingSheet.Tcg})<={offset.Item}+{RowSearch.Slack},{allowed[offset.Index + 2]},{beyond})");
        string words = $"IF({StatusCode}={Code(KgLimitStatus.None)},\"none\",\"{KgLimitCells.Words(KgLimitStatus.NotAssessed)}\")";
        return
        [
            limit.Working("Limiting KG", Quantity.Mass.Label("displacement"), trim),
            allowed.Working("Allowances: the greatest of those round her displacement and trim", Quantity.Mass.Label("displacement"), trim),
            Results(
                $"IF({limit.Outside}>0,\"{VerdictFormulas.OutsideTables}\",IF(ISNUMBER({limit[0]}),ROUNDDOWN({limit[0]},3),{words}))",
                $"IF({allowed.Outside}>0,\"none\",{deduction})",
                allowed[1].OrZero,
                allowed[0].OrZero),
        ];
    }

    /// <summary>Returns a code for what a KGmax proves. A reading between points proves only what their greatest code does.</summary>
    private static int Code(KgLimitStatus? status) => status switch
    {
        KgLimitStatus.Shown => 0,
        KgLimitStatus.Provisional => 1,
        KgLimitStatus.None => 2,
        _ => 3,
    };

    private static string Words(double offset) => Quantity.Length.Text(offset, "0.000");

    private static Cell RoundedUp(double? value) => value is { } metres ? Cell.Of(Quantity.Length.Up(metres)) : Cell.Of("none");

    private Table Results(string kgMax, string deduction, string least, string status)
    {
        CellReference off = at["off"];
        string held = $"IF(ISNUMBER({KgMax}),IF(ISNUMBER({off}),{KgMax}-{off},\"none\"),{KgMax})";
        return Tables.OfFigures(
            Cells.Row("Standing", StatusCode.Is(status, Quantity.Count)),
            Cells.Row(Quantity.Length.Label("KGmax, rounded down"), KgMax.Is(kgMax, Quantity.Length)),
            Cells.Row(Quantity.Length.Label("Allowance for her TCG"), off.Is(deduction, Quantity.Length)),
            Cells.Total(Quantity.Length.Label("Highest KG shown to do"), AllowedKg.Is(held, Quantity.Length)),
            Cells.Row(Quantity.Length.Label("Lowest KG shown to do"), LeastKg.Is(least, Quantity.Length)));
    }
}
