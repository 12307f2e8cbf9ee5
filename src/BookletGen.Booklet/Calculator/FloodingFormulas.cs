using BookletGen.Booklet.Parts;
using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Curves;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Booklet.Calculator;

/// <summary>The heels at which the sea gets in: the formulas of <see cref="Downflooding.Of"/>.</summary>
internal sealed class FloodingFormulas
{
    /// <summary>Stands for an opening that stays dry, in degrees.</summary>
    public const int Dry = 999;

    private readonly CellReference at;
    private readonly Opening[] openings;
    private readonly List<Table> readings = [];
    private readonly List<CellReference> outside = [];
    private readonly Dictionary<Opening, CellReference> angles = [];

    private FloodingFormulas(CellReference at, Opening[] openings) => (this.at, this.openings) = (at, openings);

    /// <summary>The heel that immerses the first opening on either side.</summary>
    public CellReference First => at["first"];

    /// <summary>The heel toward each side that immerses the critical area.</summary>
    public BySide<CellReference> Critical => Sides.Each(side => at[$"{side}"]);

    /// <summary>Each holds 1 where a table of angles does not reach her, and otherwise 0.</summary>
    public IReadOnlyList<CellReference> Outside => outside;

    /// <summary>The angles of the openings that the booklet's own table leaves out.</summary>
    public IReadOnlyList<Table> OwnTables { get; private set; } = [];

    public bool IsEstimate { get; private set; }

    /// <summary>Returns the formulas, or null if the openings are not listed or some opening's angle is unknown.</summary>
    public static FloodingFormulas? Of(CellReference at, Vessel vessel, ConfigurationFigures figures, FlotationFormulas flotation)
    {
        if (!vessel.OpeningsAreKnown)
        {
            return null;
        }

        var working = new FloodingFormulas(at, [.. vessel.Openings.Where(opening => !opening.Weathertight)]);
        TableSet tables = figures.Configuration.Tables;
        List<string> columns = [.. tables.Immersion?.Columns ?? []];
        ILookup<bool, Opening> tabulated = working.openings.ToLookup(opening => columns.Contains(opening.Id));
        if (tables.Immersion is { } table && tabulated.Contains(true))
        {
            int set = HullTablesPart.SetOf(vessel, tables);
            working.Read(
                "immersion", table.Grid, n => HullTablesPart.NameOf("immersion", set, n), [.. tabulated[true]], columns, flotation);
        }

        return !tabulated.Contains(false) || working.Tabulate(vessel, figures, [.. tabulated[false]], flotation) ? working : null;
    }

    /// <param name="withCritical">Also works out <see cref="Critical"/>.</param>
    public IEnumerable<Table> Working(bool withCritical)
    {
        CellReference heel = at["heel"], threshold = at["threshold"];
        int count = openings.Length;
        string Least(CellReference column) => count == 0 ? $"{Dry}" : $"MIN({column.Over(count)})";
        Cell[] OnSide(Side side, int n)
        {
            CellReference area = Critical[side]["area"];
            string immersed = $"SUMPRODUCT(({heel.Over(count)}<={heel[n]})*{area.Over(count)})";
            return
            [
                !openings[n].Sides.Contains(side) ? area[n].Is(Cell.Of(0, 3))
                : openings[n].Area is { } given ? area[n].Is(Cell.Of(given, 3))
                : area[n].Is($"2*{threshold}", 3),
                Critical[side][n].Is($"IF({immersed}>{threshold},{heel[n]},{Dry})", 1),
            ];
        }

        IReadOnlyList<Side> sides = withCritical ? Sides.Both : [];
        string divisor = $"/{Downflooding.TonnesPerCriticalArea}";
        Row[] criticalArea = [new([Cell.Of($"Critical area, Δ{divisor} (m²)"), threshold.Is($"{LoadingSheet.Mass}{divisor}", 3)])];
        return readings.Append(new Table(
            [
                Columns.Text("Opening"), Columns.Figures("Immerses", "deg"),
                .. sides.SelectMany(side => new[] { Columns.Figures($"Area to {side}", "m²"), Columns.Figures("Critical by then", "deg") }),
            ],
            [
                .. openings.Select((opening, n) => new Row(
                [
                    Cell.Of(opening.Id), heel[n].Is($"IF(ISNUMBER({angles[opening]}),{angles[opening]},{Dry})", 1),
                    .. sides.SelectMany(side => OnSide(side, n)),
                ])),
                new Row(
                    [
                        Cell.Of("Least"), First.Is(Least(heel), 1),
                        .. sides.SelectMany(side => new[] { Cell.Empty, Critical[side].Is(Least(Critical[side]), 1) }),
                    ],
                    RowKind.Total),
                .. withCritical ? criticalArea : [],
            ])
        {
            Caption = Inline.Plain($"Downflooding ({Dry} stands for never)"),
        });
    }

    private void Read(
        string part, TrimGrid grid, Func<int, string> name, Opening[] wanted, List<string> columns, FlotationFormulas flotation)
    {
        LayerColumn[] quantities =
            [.. wanted.Select(opening => new LayerColumn($"{opening.Id} (deg)", columns.IndexOf(opening.Id) + 1, 1, Blend.Immersion))];
        (TableReading reading, Table working) = flotation.Read(at[part], grid, name, quantities, "Immersion angles");
        readings.Add(working);
        outside.Add(reading.Outside);
        foreach ((int n, Opening opening) in wanted.Index())
        {
            angles[opening] = reading[n];
        }
    }

    /// <summary>False where the engine does not know the angle of one of them either.</summary>
    private bool Tabulate(Vessel vessel, ConfigurationFigures figures, Opening[] missing, FlotationFormulas flotation)
    {
        if (figures.ImmersionAngles(missing) is not var (grid, isEstimate))
        {
            return false;
        }

        IsEstimate = isEstimate;
        List<string> ids = [.. missing.Select(opening => opening.Id)];
        string Name(int layer) => at["own"][layer].Id;
        OwnTables = [.. HullTablesPart.AngleTables(grid, ids, MassScale.Of(vessel), figures.Configuration.Name)
            .Select((table, n) => table.Named(Name(n)))];
        Read("untabulated", grid, Name, missing, ids, flotation);
        return true;
    }
}
