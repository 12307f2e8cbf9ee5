namespace BookletGen.Booklet.Parts;

/// <summary>Her tanks: capacities, sounding tables, and the free surface allowed for each.</summary>
internal sealed class TanksPart(Assessment assessment)
{
    /// <summary>The prefix of the cell ids in <see cref="Capacities"/>.</summary>
    internal const string CapacitiesName = "tanks";

    private readonly IReadOnlyList<Tank> tanks = assessment.Vessel.Tanks;
    private readonly SizedQuantities sized = assessment.Vessel.Sized();

    public Table Capacities => tanks.Tabulate()
        .Text("No", tank => tank.Id)
        .Text("Name", tank => tank.Name)
        .Figures("SG", Quantity.Factor, tank => tank.Sg)
        .Text("Frames", tank => tank.Frames ?? "–")
        .Figures("Volume", sized.Fine.Volume, tank => tank.Volume)
        .Figures("Mass", sized.Fine.Mass, tank => tank.Volume * tank.Sg)
        .Centre(tank => tank.Centre)
        .Figures("FSM", sized.Fine.Moment, tank => tank.GreatestFsm)
        .ToTable().Named(CapacitiesName);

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
            return tanks.Tabulate()
                .Text("No", tank => tank.Id)
                .Text("Tank", tank => tank.Name)
                .Text("Consumable", tank => tank.Consumable ? "Yes" : "No")
                .Add(
                    Columns.Group("FSM in condition", conditions.Select((_, n) => Quantity.Moment.Column($"{n + 1}"))),
                    (_, n) => conditions.Select(condition => Moment(condition.Weights.Tanks[n])))
                .ToTable(
                [
                    .. conditions.Any(condition => condition.Weights.Items.Any(item => item.Fsm > 0)) ? others : [],
                    Total("Total", weights => sized.Moment.Cell(weights.Fsm), RowKind.Total),
                    Total(Quantity.Length.Label("Free-surface correction"), weights => Cells.Length(weights.FreeSurfaceCorrection)),
                ]).Keyed(3);
        }
    }

    /// <summary>Returns the prefix of the cell ids in a tank's sounding table.</summary>
    internal static string SoundingsName(int tank) => $"soundings.{tank}";

    private bool Uses(FreeSurfaceMethod method) => assessment.Vessel.Conditions.Any(condition => condition.FreeSurface == method);

    private Table SoundingTable(Tank tank, int index) => TankLoad.Levels(tank).Tabulate()
        .Add(Quantity.Length.Column("Depth"), (level, n) => n < tank.Calibration.Count ? Cells.Length(level.Sounding) : Cell.Of("full"))
        .Figures("Fill", Quantity.Percent, level => 100 * level.Volume / tank.Volume)
        .Figures("Volume", sized.Fine.Volume, level => level.Volume)
        .Centre(level => level.Centre)
        .Figures("FSM", sized.Fine.Moment, level => level.Inertia * tank.Sg)
        .ToTable().Captioned($"{tank.Id}: {tank.Name}", half: true).Named(SoundingsName(index));
}
