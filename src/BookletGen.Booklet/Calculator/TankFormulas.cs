using BookletGen.Booklet.Parts;
using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Calculator;

/// <summary>Each tank's contents from its fill and the booklet's tank tables: the formulas of <see cref="TankLoad"/>.</summary>
internal sealed class TankFormulas(CellReference at, Vessel vessel)
{
    /// <summary>Columns of the table of capacities; the centres follow the LCG.</summary>
    private const int Sg = 2, FullVolume = 4, FullLcg = 6, GreatestFsm = 9;

    /// <summary>Columns of a sounding table.</summary>
    private const int LevelVolume = 2, LevelLcg = 3, LevelFsm = 6;

    private readonly IReadOnlyList<Tank> tanks = vessel.Tanks;
    private readonly SizedQuantities sized = vessel.Sized();

    /// <summary>The formula of the mass in all of them.</summary>
    public string Mass => Total($"SUM({Over("mass")})");

    public string Fsm => Total($"SUM({Over("fsm")})");

    public string Faults => Total($"SUMPRODUCT(({Over("note")}<>\"\")*1)");

    /// <param name="lever">0 for LCG, 1 for TCG and 2 for VCG.</param>
    public string Moment(int lever) => Total($"SUMPRODUCT({Over("mass")},{Over($"{lever}")})");

    /// <param name="condition">Gives the fills that the sheet starts with.</param>
    /// <param name="method">Holds her method of free surface.</param>
    public IEnumerable<Row> Entries(Condition condition, CellReference method) => tanks.SelectMany((tank, n) =>
        new[] { Contents(tank, n, condition, method), MayBePressedUp(tank) ? PressedUp(tank, n, condition) : null }.OfType<Row>());

    public IEnumerable<Table> Working()
    {
        Column[] columns =
        [
            Columns.Text("Tank"), Quantity.Percent.Column("Fill"), Quantity.Volume.Column("Volume"), Columns.Figures("Row"),
            Columns.Figures("Fraction"),
        ];
        var table = new Table(
            columns,
            [
                .. tanks.Select((tank, n) => new Row(
                [
                    Cell.Of(tank.Id),
                    at["fill"][n].Is($"IF({at["note"][n]}=\"\",{at["typed"][n]},0)", Quantity.Percent),
                    at["level"][n]["key"].Is($"{Capacity(n, FullVolume)}*{at["fill"][n]}/100", sized.Fine.Volume),
                    Level(n)?.Row ?? Cell.Empty,
                    Level(n)?.Fraction ?? Cell.Empty,
                ])),
            ]);
        return tanks.Count == 0 ? [] : [table with { Caption = Inline.Plain("Places in the sounding tables") }];
    }

    private static CellReference Capacity(int tank, int column) => CellReference.In(TanksPart.CapacitiesName, tank, column);

    private static string Is(CellReference method, FreeSurfaceMethod which) =>
        $"IF(ISTEXT({method}),{method}=\"{CalculatorChoices.Word(which)}\",FALSE)";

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

    /// <summary>Anything but "yes" leaves the tank its free surface.</summary>
    private Row PressedUp(Tank tank, int n, Condition condition) => new(
    [
        Cell.Of($"{tank.Id}: kept pressed up when full?"),
        at["pressed"][n].Is(Cell.Of(condition.PressedUp.Contains(tank.Id) ? "yes" : "no")) with
        {
            DefinedName = $"Pressed_up_{tank.Id}",
            Entry = new ChoiceEntry(["yes", "no"], "Yes only if it is full, and nothing will be drawn from it."),
        },
    ]);

    /// <summary>The master is offered that choice only for a tank that one of her listed conditions keeps pressed up.</summary>
    private bool MayBePressedUp(Tank tank) =>
        tank.IsSlackWhenFull && vessel.Conditions.Any(condition => condition.PressedUp.Contains(tank.Id));

    /// <summary>The formula of whether a tank's liquid is free to move.</summary>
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

    /// <summary>Beside the row of an empty or a full tank, which shows no surface, the other row's moment holds.</summary>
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
