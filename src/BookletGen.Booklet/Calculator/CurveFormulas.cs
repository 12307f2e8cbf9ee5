using BookletGen.Booklet.Parts;

namespace BookletGen.Booklet.Calculator;

/// <summary>The formulas of <see cref="GzCurve"/> and <see cref="GustResponse"/>: GZ to each side, list and steady heel.</summary>
internal sealed class CurveFormulas
{
    /// <summary>The step between heels, in degrees, at which a straight line finds a crossing to about a tenth of a degree.</summary>
    private const double CloseStep = 2.5;

    private readonly CellReference at;
    private readonly BySide<SplineFormulas> splines;
    private readonly List<Table> levers = [];

    /// <summary>The cells that hold the critical downflooding angles; null if no steady heel angle is wanted.</summary>
    private readonly BySide<CellReference>? critical;

    public CurveFormulas(CellReference at, CrossCurveTable table, int set, FlotationFormulas flotation, BySide<CellReference>? critical)
    {
        (this.at, this.critical) = (at, critical);
        double[] heels = [.. table.Heels.Select(heel => heel.Degrees)];
        double close = Math.Min(GustResponse.GreatestLimit.Degrees, heels[^1]);
        Stations =
            [.. Steps.Within(0, close, CloseStep).Concat(Steps.Within(close, heels[^1], 2 * CloseStep)).Append(heels[^1]).Distinct()];

        SplineFormulas Spline(TrimGrid grid, string name, string caption)
        {
            LayerColumn[] columns = [.. heels.Select((heel, n) =>
                LayerColumn.Of($"KN at {Quantity.Heel.Text(heel, "0.##")}", n + 1, Quantity.Length))];
            (TableLookup reading, Table working) =
                flotation.Read(at[name], grid, n => HullTablesPart.NameOf(name, set, n), columns, caption);
            var spline = new SplineFormulas(at[name]["spline"], heels, reading);
            levers.AddRange([working, spline.Working($"{caption}: the natural cubic spline through KN")]);
            return spline;
        }

        SplineFormulas starboard = Spline(table.Grid, "kn-lever", table.Port is null ? "Cross curves" : "Cross curves to starboard");
        splines = new(starboard, table.Port is null ? starboard : Spline(table.Port, "kn-port", "Cross curves to port"));
    }

    /// <summary>The heels at which GZ is worked, in degrees.</summary>
    public IReadOnlyList<double> Stations { get; }

    /// <summary>The cell that holds 1 where the cross curves do not reach her, and otherwise 0.</summary>
    public CellReference Outside => at["kn-lever"]["outside"];

    /// <summary>The cell that holds 1 if she lists to starboard or is upright, and −1 if she lists to port.</summary>
    public CellReference ListSide => at["side"];

    /// <summary>The cell that holds the size of her list or angle of loll, or "capsizes".</summary>
    public CellReference List => at["list"];

    /// <summary>The cell that holds the lesser steady heel angle of her two sides, or words; null if she needs none.</summary>
    public CellReference? SteadyHeel => critical is null ? null : at["steady"];

    public IEnumerable<Table> Working => [.. levers, Curve(), Angles()];

    private CellReference Heel => at["heel"];

    /// <summary>Returns the cell that holds GZ toward her list at one of the <see cref="Stations"/>.</summary>
    public CellReference Gz(int station) => at["gz"][station];

    /// <summary>Returns the formula of the heel at which a lever rises through zero since the previous station, or of a blank.</summary>
    private string Rise(int n, Func<int, string> lever) => n == 0 ? "\"\"" :
        $"IF(AND({lever(n - 1)}<={RowSearch.Slack},{lever(n)}>{RowSearch.Slack}),"
        + $"{Heel[n - 1]}+({Heel[n]}-{Heel[n - 1]})*MAX(0,{lever(n - 1)}/({lever(n - 1)}-{lever(n)})),\"\")";

    private static string Lever(Side side, string kn, CellReference heel) =>
        $"{kn}-{LoadingSheet.FluidKg}*SIN(RADIANS({heel})){(side == Side.Starboard ? '-' : '+')}{LoadingSheet.Tcg}*COS(RADIANS({heel}))";

    private CellReference Of(Side side) => at[side == Side.Starboard ? "starboard" : "port"];

    private int StationsTo(double degrees) => Stations.Count(station => station <= degrees);

    private Table Curve()
    {
        CellReference share = at["share"];
        Cell[] Wind(int n) => critical is null || n >= StationsTo(GustResponse.GreatestLimit.Degrees) ? [] :
        [
            share[n].Is($"COS(RADIANS({Heel[n]}))^{GustResponse.HeelExponent}", Quantity.Fraction),
            .. Sides.Both.Select(side => Of(side)["rise"][n].Is(
                Rise(n, k => $"({Of(side)["gz"][k]}-{GustResponse.MeanToGust}*{Of(side)["gust"]}*{share[k]})"), Quantity.Heel)),
        ];

        Column[] wind =
        [
            Columns.Figures($"cos^{GustResponse.HeelExponent}"), Quantity.Heel.Column("Mean arm met, starboard"),
            Quantity.Heel.Column("Mean arm met, port"),
        ];
        return Stations.Tabulate()
            .Add(Quantity.Heel.Column("Heel"), (heel, n) => Heel[n].Is(Quantity.Heel.Cell(heel)))
            .Add([Quantity.Length.Column("GZ to starboard"), Quantity.Length.Column("GZ to port")], (heel, n) =>
                Sides.Both.Select(side => Of(side)["gz"][n].Is(Lever(side, splines[side].At(heel), Heel[n]), Quantity.Length)))
            .Add(Quantity.Length.Column("GZ toward her list"), (_, n) =>
                Gz(n).Is($"IF({ListSide}>0,{Of(Side.Starboard)["gz"][n]},{Of(Side.Port)["gz"][n]})", Quantity.Length))
            .Add(Quantity.Heel.Column("Rises through nil"), (_, n) =>
                n < StationsTo(Angle.BeamEnds.Degrees) ? at["rise"][n].Is(Rise(n, k => $"{Gz(k)}"), Quantity.Heel) : Cell.Empty)
            .Add(critical is null ? [] : wind, (_, n) => Wind(n))
            .ToTable().Captioned("GZ = KN − KG sin θ − TCG cos θ");
    }

    private Table Angles()
    {
        string rises = at["rise"].Over(StationsTo(Angle.BeamEnds.Degrees));
        Cell list = List.Is($"IF(COUNT({rises})=0,\"capsizes\",MIN({rises}))", Quantity.Heel);
        return new Table(
            [Columns.Text(""), Columns.Figures("Result"), .. critical is null ? [] : Sides.Both.Select(side => Columns.Figures($"{side}"))],
            [
                new([Cell.Of("Side of her list (1 starboard, −1 port)"),
                    ListSide.Is($"IF({Of(Side.Starboard)["gz"][0]}>{RowSearch.Slack},-1,1)", Quantity.Count)]),
                new([Cell.Of(Quantity.Heel.Label("List")), list with { Bold = true }]),
                .. critical is null ? [] : Gusts(critical),
            ]).Captioned(critical is null ? "List" : "List and steady heel angle");
    }

    private IEnumerable<Row> Gusts(BySide<CellReference> flooding)
    {
        string[] labels =
        [
            Quantity.Heel.Label("θf, or 60° if less"), "Row of the spline", Quantity.Heel.Label("Step"), "Fraction toward the next row",
            Quantity.Length.Label("KN there"), Quantity.Length.Label("GZ there"),
            Quantity.Length.Label("Gust arm, upright"), Quantity.Heel.Label("Steady heel angle"),
        ];
        int count = StationsTo(GustResponse.GreatestLimit.Degrees);
        BySide<Cell[]> cells = Sides.Each<Cell[]>(side =>
        {
            CellReference of = Of(side), limit = of["limit"], gz = of["lever"];
            string rises = of["rise"].Over(count), heels = Heel.Over(count);
            string vanishes = $"SUMPRODUCT(({heels}>MIN({rises}))*({heels}<{limit})*({of["gz"].Over(count)}<=0))>0";
            string lacking = $"OR({gz}<=0,COUNT({rises})=0,MIN({rises})>={limit},{vanishes})";
            return
            [
                limit.Is($"MAX(0,MIN({flooding[side]},{GustResponse.GreatestLimit.Degrees}))", Quantity.Heel),
                .. splines[side].At(limit, of["kn-lever"]),
                gz.Is(Lever(side, $"{of["kn-lever"]}", limit), Quantity.Length),
                of["gust"].Is($"{gz}/COS(RADIANS({limit}))^{GustResponse.HeelExponent}", Quantity.Length),
                of["steady"].Is($"IF({limit}>{Stations[^1]},\"not known\",IF({lacking},\"none\",MIN({rises})))", Quantity.Heel),
            ];
        });
        (CellReference starboard, CellReference port) = (Of(Side.Starboard)["steady"], Of(Side.Port)["steady"]);
        Cell lesser =
            at["steady"].Is($"IF(ISNUMBER({starboard}),IF(ISNUMBER({port}),MIN({starboard},{port}),{port}),{starboard})", Quantity.Heel);
        return labels.Select((label, n) => new Row(
            [Cell.Of(label), n == labels.Length - 1 ? lesser with { Bold = true } : Cell.Empty, cells.Starboard[n], cells.Port[n]]));
    }
}
