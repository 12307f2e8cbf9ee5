namespace BookletGen.Booklet.Calculator;

/// <summary>What the master types, summed as <see cref="WeightSheet"/> sums it. A bad entry counts as nothing, and is noted.</summary>
internal sealed class LoadingSheet(Assessment assessment)
{
    private const int SpareRows = 8;

    /// <summary>The greatest mass in tonnes and distance in metres that may be typed, both beyond any ship's.</summary>
    private const int Heaviest = 1_000_000, Furthest = 1000;

    private static readonly (string Name, Func<Position, double> Of, string Datum)[] Levers =
    [
        ("LCG", centre => centre.X, "forward of the aft perpendicular."),
        ("TCG", centre => centre.Y, "to starboard of the centreline; negative to port."),
        ("VCG", centre => centre.Z, "above the baseline."),
    ];

    private readonly Condition first = assessment.Conditions[0].Condition;
    private readonly SizedQuantities sized = assessment.Vessel.Sized();
    private readonly TankFormulas tanks = new(Root["tank"], assessment.Vessel);
    private readonly CellReference item = Root["item"], moment = Root["moment"];
    private readonly int items = assessment.Conditions[0].Condition.Items.Count + SpareRows;

    public static CellReference Root => new("calculator");

    /// <summary>The cell that holds her displacement. Like the other sums, it is a number whatever is typed.</summary>
    public static CellReference Mass => Root["mass"];

    public static CellReference Lcg => Root["centre"][0];

    public static CellReference Tcg => Root["centre"][1];

    public static CellReference Vcg => Root["centre"][2];

    public static CellReference Fsm => Root["fsm"];

    public static CellReference FluidKg => Root["fluid"];

    /// <summary>The cell that counts the invalid entries.</summary>
    public static CellReference Faults => Root["faults"];

    public static IReadOnlyList<Column> Layout { get; } =
    [
        Columns.Text("Item"), Quantity.Percent.Column("Fill"), Quantity.Mass.Column("Mass"), .. Columns.Centre,
        Quantity.Moment.Column("FSM"), Columns.Text("Note"),
    ];

    public CalculatorChoices Choices { get; } = new(Root["choice"], assessment.Vessel, assessment.Conditions[0]);

    public Table Entries
    {
        get
        {
            Weight[] lightships = [.. assessment.ByConfiguration.Select(figures => figures.Lightship)];
            Cell lightMass = Root["light"].Is(sized.Mass.Cell(lightships[0].Mass));
            Cell Light(int lever) => lightships.Length == 1
                ? Root["light"][lever].Is(Cells.Length(Levers[lever].Of(lightships[0].Centre)))
                : Root["light"][lever].Is(
                    Choices.Pick([.. lightships.Select(ship => $"{Levers[lever].Of(ship.Centre)}")]), Quantity.Length);
            static Cell Shown(CellReference sum, Quantity quantity) =>
                new() { Formula = $"IF({Faults}>0,\"–\",{sum})", Decimals = quantity.Decimals };

            return new Table(
                Layout,
                [
                    .. assessment.Vessel.Tanks.Count > 0 ? [Cells.Subheading("Tanks", Layout.Count)] : Array.Empty<Row>(),
                    .. tanks.Entries(first, Choices.Method),
                    Cells.Subheading("Weights", Layout.Count),
                    .. Enumerable.Range(0, items).Select(n => ItemRow(n, first.Items.ElementAtOrDefault(n))),
                    Cells.Row("Lightship", Cell.Empty, lightMass, Light(0), Light(1), Light(2)),
                    Cells.Total(
                        "Displacement", Cell.Empty, Shown(Mass, sized.Mass), Shown(Lcg, Quantity.Length), Shown(Tcg, Quantity.Length),
                        Shown(Vcg, Quantity.Length), Shown(Fsm, sized.Moment)),
                ]);
        }
    }

    public IEnumerable<Table> Working => [.. Choices.Working, .. tanks.Working, Moments()];

    /// <summary>Returns the cell that says what is wrong with an entry. Its text only tells the writer how much room to leave.</summary>
    public static Cell Note(CellReference slot, string formula) =>
        slot.Is(Cell.Of("Type LCG, TCG and VCG"), formula) with { Bold = true };

    private Row ItemRow(int n, LoadItem? load)
    {
        CellReference name = item["name"][n], mass = item["mass"][n], fsm = item["fsm"][n];
        Cell Typed(CellReference slot, string what, double? value, Quantity quantity, Entry entry) =>
            slot.Is(value is null ? Cell.Empty : quantity.Cell(value)) with
            {
                Decimals = quantity.Decimals,
                Entry = entry,
                DefinedName = $"Item_{n + 1}_{what}",
            };
        static string Within(CellReference slot, int least, int most) => $"IF(ISNUMBER({slot}),AND({slot}>={least},{slot}<={most}),FALSE)";

        string placed = string.Join(',', Levers.Select((_, lever) => Within(item[lever][n], -Furthest, Furthest)));
        string note = $"IF(COUNTA({name.To(fsm)})=0,\"\",IF(NOT({Within(mass, 0, Heaviest)}),\"Type a mass, or 0\","
            + $"IF(NOT(OR({mass}=0,AND({placed}))),\"Type LCG, TCG and VCG\","
            + $"IF(OR(ISBLANK({fsm}),{Within(fsm, 0, Heaviest)}),\"\",\"FSM must be 0 or more\"))))";
        static string UnitOf(Quantity quantity) => char.ToUpperInvariant(quantity.Printed.Name[0]) + quantity.Printed.Name[1..];
        var massEntry = new NumberEntry(0, Heaviest, $"{UnitOf(Quantity.Mass)}, or 0 if it is not aboard.");
        var fsmEntry = new NumberEntry(0, Heaviest, $"For a loose liquid, in {Quantity.Moment.Unit()}.");
        return new Row(
        [
            name.Is(Cell.Of(load?.Name ?? "")) with { Entry = new TextEntry("What the item is.") },
            Cell.Empty,
            Typed(mass, "mass", load?.Weight.Mass, sized.Mass, massEntry),
            .. Levers.Select((lever, k) => Typed(
                item[k][n], lever.Name, load is null ? null : lever.Of(load.Weight.Centre), Quantity.Length,
                new NumberEntry(-Furthest, Furthest, $"{UnitOf(Quantity.Length)} {lever.Datum}"))),
            Typed(fsm, "FSM", load?.Fsm > 0 ? load.Fsm : null, sized.Moment, fsmEntry),
            Note(item["note"][n], note),
        ]);
    }

    /// <summary>Returns the table of moments: a line for each item, then the tanks together, then the lightship.</summary>
    private Table Moments()
    {
        CellReference mass = moment["mass"], fsm = moment["fsm"];
        int lines = items + 2;
        Row Line(int n, string label, string tonnes, Func<int, string> moments, string surface) => new(
        [
            Cell.Of(label), mass[n].Is(tonnes, sized.Mass), .. Levers.Select((_, k) => moment[k][n].Is(moments(k), sized.Moment)),
            fsm[n].Is(surface, sized.Moment),
        ]);
        string Good(int n, CellReference entry) => $"IF({item["note"][n]}=\"\",{entry.OrZero},0)";
        Cell Sum(CellReference total, CellReference column, Quantity quantity) => total.Is($"SUM({column.Over(lines)})", quantity);

        IEnumerable<Cell> totals = Levers.Select((_, k) => Sum(moment[k], moment[k], sized.Moment));
        IEnumerable<Cell> centre = Levers.Select((_, k) => Root["centre"][k].Is($"{moment[k]}/{Mass}", Quantity.Length));
        string faults = $"SUMPRODUCT(({item["note"].Over(items)}<>\"\")*1)+{tanks.Faults}+{Choices.Faults}";
        return new Table(
            [
                Columns.Text("Item"), Quantity.Mass.Column("Mass"),
                .. Levers.Select(lever => Quantity.Moment.Column($"Mass × {lever.Name}")), Quantity.Moment.Column("FSM"),
            ],
            [
                .. Enumerable.Range(0, items).Select(n => Line(
                    n, $"Weight {n + 1}", Good(n, item["mass"][n]),
                    k => $"IF({mass[n]}=0,0,{mass[n]}*{item[k][n]})", Good(n, item["fsm"][n]))),
                Line(items, "Tanks", tanks.Mass, tanks.Moment, tanks.Fsm),
                Line(items + 1, "Lightship", $"{Root["light"]}", k => $"{Root["light"]}*{Root["light"][k]}", "0"),
                Cells.Total("Displacement", [Sum(Mass, mass, sized.Mass), .. totals, Sum(Fsm, fsm, sized.Moment)]),
                Cells.Row(Quantity.Length.Label("Centre of gravity"), [Cell.Empty, .. centre]),
                Cells.Row(Quantity.Length.Label("Fluid KG"), FluidKg.Is($"{Vcg}+{Fsm}/{Mass}", Quantity.Length)),
                Cells.Row("Entries to correct", Faults.Is(faults, Quantity.Count)),
            ]).Captioned("Moments");
    }
}
