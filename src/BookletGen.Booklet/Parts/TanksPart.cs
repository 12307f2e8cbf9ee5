using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Parts;

/// <summary>Her tanks: capacities, sounding tables, and the free surface allowed for each.</summary>
internal sealed class TanksPart(Assessment assessment)
{
    /// <summary>The name under which the cells of <see cref="Capacities"/> have ids.</summary>
    internal const string CapacitiesName = "tanks";

    private readonly IReadOnlyList<Tank> tanks = assessment.Vessel.Tanks;
    private readonly MassScale scale = MassScale.Of(assessment.Vessel);

    public Table Capacities => new Table(
        [
            Columns.Text("No"), Columns.Text("Name"), Columns.Figures("SG"), Columns.Text("Frames"), Columns.Figures("Volume", "m³"),
            Columns.Figures("Mass", "t"), Columns.Figures("LCG", "m"), Columns.Figures("TCG", "m"), Columns.Figures("VCG", "m"),
            Columns.Figures("FSM", "t·m"),
        ],
        [
            .. tanks.Select(tank => new Row(
            [
                Cell.Of(tank.Id), Cell.Of(tank.Name), Cell.Of(tank.Sg, 3), Cell.Of(tank.Frames ?? "–"), scale.Fine(tank.Volume),
                scale.Fine(tank.Volume * tank.Sg), .. Cells.Centre(tank.Centre), scale.Fine(tank.GreatestFsm),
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

    /// <summary>The moment allowed for each tank in each condition.</summary>
    public Table FreeSurface
    {
        get
        {
            IReadOnlyList<ConditionResult> conditions = assessment.Conditions;
            Row Total(string label, Func<WeightSheet, Cell> cell, RowKind kind) =>
                new([Cell.Of(label) with { Span = 3 }, .. conditions.Select(condition => cell(condition.Weights))], kind);
            Cell Moment(TankLoad load) =>
                load.Fill == 0 ? Cell.Of("empty") : !load.IsSlack ? Cell.Of("full") : scale.Of(load.Fsm);

            Row[] others = [Total("Liquids listed as items", weights => scale.Of(weights.Items.Sum(item => item.Fsm)), RowKind.Body)];
            return new Table(
                [
                    Columns.Text("No"), Columns.Text("Tank"), Columns.Text("Consumable"),
                    .. conditions.Select((_, n) => Columns.Figures($"{n + 1}", "t·m") with { Group = "FSM in condition" }),
                ],
                [
                    .. tanks.Select((tank, n) => new Row(
                        [Cell.Of(tank.Id), Cell.Of(tank.Name), Cell.Of(tank.Consumable ? "Yes" : "No"),
                            .. conditions.Select(c => Moment(c.Weights.Tanks[n]))])),
                    .. conditions.Any(condition => condition.Weights.Items.Any(item => item.Fsm > 0)) ? others : [],
                    Total("Total", weights => scale.Of(weights.Fsm), RowKind.Total),
                    Total("Free-surface correction (m)", weights => Cells.Metres(weights.FreeSurfaceCorrection), RowKind.Body),
                ])
            {
                KeyColumns = 3,
            };
        }
    }

    /// <summary>The name under which the cells of a tank's sounding table have ids.</summary>
    internal static string SoundingsName(int tank) => $"soundings.{tank}";

    private bool Uses(FreeSurfaceMethod method) => assessment.Vessel.Conditions.Any(condition => condition.FreeSurface == method);

    private Table SoundingTable(Tank tank, int index) => new Table(
        [
            Columns.Figures("Depth", "m"), Columns.Figures("Fill", "%"), Columns.Figures("Volume", "m³"), Columns.Figures("LCG", "m"),
            Columns.Figures("TCG", "m"), Columns.Figures("VCG", "m"), Columns.Figures("FSM", "t·m"),
        ],
        [
            .. TankLoad.Levels(tank).Select((level, n) => new Row(
            [
                n < tank.Calibration.Count ? Cells.Metres(level.Sounding) : Cell.Of("full"), Cell.Of(100 * level.Volume / tank.Volume, 1),
                scale.Fine(level.Volume), .. Cells.Centre(level.Centre), scale.Fine(level.Inertia * tank.Sg),
            ])),
        ])
    {
        Caption = Inline.Plain($"{tank.Id}: {tank.Name}"),
        Half = true,
    }.Named(SoundingsName(index));
}
