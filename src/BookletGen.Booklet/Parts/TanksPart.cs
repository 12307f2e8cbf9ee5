using BookletGen.Booklet.Tabulation;

namespace BookletGen.Booklet.Parts;

/// <summary>Her tanks: capacities, sounding tables, and the free surface allowed for each.</summary>
internal sealed class TanksPart(Assessment assessment)
{
    /// <summary>The prefix of the cell ids in <see cref="Capacities"/>.</summary>
    internal const string CapacitiesName = "tanks";

    private readonly IReadOnlyList<Tank> tanks = assessment.Vessel.Tanks;
    private readonly SizedQuantities sized = assessment.Vessel.Sized();

    public Table Capacities => new Table(
        [
            Columns.Text("No"), Columns.Text("Name"), Columns.Figures("SG"), Columns.Text("Frames"), Quantity.Volume.Column("Volume"),
            Quantity.Mass.Column("Mass"), .. Columns.Centre, Quantity.Moment.Column("FSM"),
        ],
        [
            .. tanks.Select(tank => new Row(
            [
                Cell.Of(tank.Id), Cell.Of(tank.Name), Quantity.Factor.Cell(tank.Sg), Cell.Of(tank.Frames ?? "–"),
                sized.Fine.Volume.Cell(tank.Volume),
                sized.Fine.Mass.Cell(tank.Volume * tank.Sg), .. Cells.Centre(tank.Centre), sized.Fine.Moment.Cell(tank.GreatestFsm),
            ])),
        ]).Named(CapacitiesName);

    public bool HasSoundings => tanks.Any(tank => tank.Calibration.Count > 0);

    /// <summary>The tanks that have no sounding table.</summary>
    public IEnumerable<string> Uncalibrated => tanks.Where(tank => tank.Calibration.Count == 0).Select(tank => tank.Id);

    public IEnumerable<Table> Soundings =>
        tanks.Index().Where(tank => tank.Item.Calibration.Count > 0).Select(tank => SoundingTable(tank.Item, tank.Index));

    public bool UsesMaximum => Uses(FreeSurfaceMethod.Maximum);

    public bool UsesActual => Uses(FreeSurfaceMethod.Actual);

    public bool UsesShift => Uses(FreeSurfaceMethod.Shift);

    /// <summary>The free-surface moment allowed for each tank in each condition.</summary>
    public Table FreeSurface
    {
        get
        {
            IReadOnlyList<ConditionResult> conditions = assessment.Conditions;
            Row Total(string label, Func<WeightSheet, Cell> cell, RowKind kind = RowKind.Body) =>
                new([Cell.Of(label) with { Span = 3 }, .. conditions.Select(condition => cell(condition.Weights))], kind);
            Cell Moment(TankLoad load) => load switch
            {
                { Fill: 0 } => Cell.Of("empty"),
                { IsSlack: false } => Cell.Of("full"),
                _ => sized.Moment.Cell(load.Fsm),
            };

            Row[] others = [Total("Liquids listed as items", weights => sized.Moment.Cell(weights.Items.Sum(item => item.Fsm)))];
            return new Table(
                [
                    Columns.Text("No"), Columns.Text("Tank"), Columns.Text("Consumable"),
                    .. conditions.Select((_, n) => Quantity.Moment.Column($"{n + 1}") with { Group = "FSM in condition" }),
                ],
                [
                    .. tanks.Select((tank, n) => new Row(
                        [Cell.Of(tank.Id), Cell.Of(tank.Name), Cell.Of(tank.Consumable ? "Yes" : "No"),
                            .. conditions.Select(c => Moment(c.Weights.Tanks[n]))])),
                    .. conditions.Any(condition => condition.Weights.Items.Any(item => item.Fsm > 0)) ? others : [],
                    Total("Total", weights => sized.Moment.Cell(weights.Fsm), RowKind.Total),
                    Total(Quantity.Length.Label("Free-surface correction"), weights => Cells.Length(weights.FreeSurfaceCorrection)),
                ])
            {
                KeyColumns = 3,
            };
        }
    }

    /// <summary>Returns the prefix of the cell ids in a tank's sounding table.</summary>
    internal static string SoundingsName(int tank) => $"soundings.{tank}";

    private bool Uses(FreeSurfaceMethod method) => assessment.Vessel.Conditions.Any(condition => condition.FreeSurface == method);

    private Table SoundingTable(Tank tank, int index) => new Table(
        [
            Quantity.Length.Column("Depth"), Quantity.Percent.Column("Fill"), Quantity.Volume.Column("Volume"), .. Columns.Centre,
            Quantity.Moment.Column("FSM"),
        ],
        [
            .. TankLoad.Levels(tank).Select((level, n) => new Row(
            [
                n < tank.Calibration.Count ? Cells.Length(level.Sounding) : Cell.Of("full"),
                Quantity.Percent.Cell(100 * level.Volume / tank.Volume),
                sized.Fine.Volume.Cell(level.Volume), .. Cells.Centre(level.Centre), sized.Fine.Moment.Cell(level.Inertia * tank.Sg),
            ])),
        ])
    {
        Caption = Inline.Plain($"{tank.Id}: {tank.Name}"),
        Half = true,
    }.Named(SoundingsName(index));
}
