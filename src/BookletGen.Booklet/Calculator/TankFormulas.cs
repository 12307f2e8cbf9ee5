using BookletGen.Booklet.Parts;
using BookletGen.Booklet.Results;

namespace BookletGen.Booklet.Calculator;

/// <summary>Each tank's contents from its fill and the booklet's tank tables: the formulas of <see cref="TankLoad"/>.</summary>
internal sealed class TankFormulas(CellReference at, VesselModel vessel)
{
    /// <summary>The indices of columns in the table of capacities. TCG and VCG follow LCG.</summary>
    private const int Sg = 2, FullVolume = 4, FullLcg = 6, GreatestFsm = 9;

    /// <summary>The indices of columns in a sounding table.</summary>
    private const int LevelVolume = 2, LevelLcg = 3, LevelFsm = 6;

    private readonly IReadOnlyList<Tank> tanks = vessel.Tanks;
    private readonly SizedQuantities sized = vessel.Sized();

    /// <summary>The formula of the mass in all the tanks.</summary>
    public string Mass => Total($"SUM({Over("mass")})");

    public string Fsm => Total($"SUM({Over("fsm")})");

    public string Faults => Total($"SUMPRODUCT(({Over("note")}<>\"\")*1)");

    /// <summary>Returns the formula of the tanks' total moment about a datum: 0 for LCG, 1 for TCG and 2 for VCG.</summary>
    public string Moment(int lever) => Total($"SUMPRODUCT({Over("mass")},{Over($"{lever}")})");

    /// <summary>Returns the tanks' rows, filled as in a condition, under the free-surface method that a cell holds.</summary>
    public IEnumerable<Row> Entries(Condition condition, CellReference method) => tanks.SelectMany((tank, n) =>
        new[] { Contents(tank, n, condition, method), MayBePressedUp(tank) ? PressedUp(tank, n, condition) : null }.OfType<Row>());

    public IEnumerable<Table> Working => tanks.Count == 0 ? [] :
    [
        tanks.Tabulate()
            .Text("Tank", tank => tank.Id)
            .Add(Quantity.Percent.Column("Fill"), (_, n) =>
                at["fill"][n].Is($"IF({at["note"][n]}=\"\",{at["typed"][n]},0)", Quantity.Percent))
            .Add(Quantity.Volume.Column("Volume"), (_, n) =>
                at["level"][n]["key"].Is($"{Capacity(n, FullVolume)}*{at["fill"][n]}/100", sized.Fine.Volume))
            .Add(Columns.Figures("Row"), (_, n) => Level(n)?.Row ?? Cell.Empty)
            .Add(Columns.Figures("Fraction"), (_, n) => Level(n)?.Fraction ?? Cell.Empty)
            .ToTable().Captioned("Places in the sounding tables"),
    ];

    private static CellReference Capacity(int tank, int column) => CellReference.In(TanksPart.CapacitiesName, tank, column);

    private static string Is(CellReference method, FreeSurfaceMethod which) =>
        $"IF(ISTEXT({method}),{method}=\"{Json.Word(which)}\",FALSE)";

    private Row Contents(Tank tank, int n, Condition condition, CellReference method)
    {
        CellReference typed = at["typed"][n], fill = at["fill"][n];
        RowSearch? level = Level(n);
        string greatest = $"{Capacity(n, GreatestFsm)}";
        double whenFull = TankLoad.InService(tank, 100, FreeSurfaceMethod.Actual, isPressedUp: false).Fsm;
        string actual = level is null
            ? greatest
            : $"IF({fill}>={TankLoad.PressedUp},{whenFull:0.######},IF({level.Beyond}=1,{greatest},{MomentAt(level, greatest)}))";
        return new Row(
        [
            Cell.Of($"{tank.Id}: {tank.Name}"),
            typed.Is(Quantity.Percent.Cell(condition.Fills.GetValueOrDefault(tank.Id))) with
            {
                DefinedName = $"Fill_{tank.Id}",
                Entry = new NumberEntry(0, 100, "Per cent of the tank's volume, from 0 to 100."),
            },
            at["mass"][n].Is($"{at["level"][n]["key"]}*{Capacity(n, Sg)}", sized.Mass),
            .. Enumerable.Range(0, 3).Select(
                k => at[$"{k}"][n].Is(level?.Between(LevelLcg + k) ?? $"{Capacity(n, FullLcg + k)}", Quantity.Length)),
            at["fsm"][n].Is($"IF({IsSlack(n)},IF({Is(method, FreeSurfaceMethod.Maximum)},{greatest},{actual}),0)", sized.Moment),
            LoadingSheet.Note(at["note"][n], $"IF(IF(ISNUMBER({typed}),AND({typed}>=0,{typed}<=100),FALSE),\"\",\"Type 0 to 100\")"),
        ]);
    }

    /// <summary>Returns the row that asks whether a tank is kept pressed up. Any answer but "yes" leaves its free surface.</summary>
    private Row PressedUp(Tank tank, int n, Condition condition) => Cells.Row(
        $"{tank.Id}: kept pressed up when full?",
        at["pressed"][n].Is(Cell.Of(condition.PressedUp.Contains(tank.Id) ? "yes" : "no")) with
        {
            DefinedName = $"Pressed_up_{tank.Id}",
            Entry = new ChoiceEntry(["yes", "no"], "Yes only if it is full, and nothing will be drawn from it."),
        });

    /// <summary>Returns whether the master may mark a tank as pressed up: only if a listed condition keeps it so.</summary>
    private bool MayBePressedUp(Tank tank) =>
        tank.IsSlackWhenFull && vessel.Conditions.Any(condition => condition.PressedUp.Contains(tank.Id));

    /// <summary>Returns the formula of whether a tank's liquid is free to move.</summary>
    private string IsSlack(int n)
    {
        (CellReference fill, CellReference pressed) = (at["fill"][n], at["pressed"][n]);
        string partly = $"AND({fill}>0,{fill}<{TankLoad.PressedUp})";
        if (MayBePressedUp(tanks[n]))
        {
            return $"IF(IF(ISTEXT({pressed}),{pressed}=\"yes\",FALSE),{partly},{fill}>0)";
        }

        return tanks[n].IsSlackWhenFull ? $"{fill}>0" : partly;
    }

    /// <summary>Returns the formula of a tank's FSM at a level. An empty or full row has no surface, so the next row's holds.</summary>
    private static string MomentAt(RowSearch level, string greatest)
    {
        string rows = $"{level.Lower(LevelFsm)},{level.Upper(LevelFsm)}";
        return $"IF(MAX({rows})=0,{greatest},IF(MIN({rows})=0,MAX({rows}),{level.Between(LevelFsm)}))";
    }

    private RowSearch? Level(int n) => TankLoad.Levels(tanks[n]).Count is > 0 and var rows
        ? new RowSearch(TanksPart.SoundingsName(n), rows, LevelVolume, at["level"][n])
        : null;

    private string Over(string column) => at[column].Over(tanks.Count);

    private string Total(string formula) => tanks.Count == 0 ? "0" : formula;
}
