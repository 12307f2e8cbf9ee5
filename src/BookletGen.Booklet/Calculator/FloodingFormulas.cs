using BookletGen.Booklet.Parts;

namespace BookletGen.Booklet.Calculator;

/// <summary>The heels at which the sea gets in: the formulas of <see cref="Downflooding.Of"/>.</summary>
internal sealed class FloodingFormulas
{
    /// <summary>The angle, in degrees, that stands for an opening that stays dry.</summary>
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

    /// <summary>A cell for each table of angles, which holds 1 if the table does not reach her and otherwise 0.</summary>
    public IReadOnlyList<CellReference> Outside => outside;

    /// <summary>The angles of the openings that the booklet's own table leaves out.</summary>
    public IReadOnlyList<Table> OwnTables { get; private set; } = [];

    public bool IsEstimate { get; private set; }

    /// <summary>Returns the formulas, or null if the openings are not listed or some opening's angle is unknown.</summary>
    public static FloodingFormulas? Of(CellReference at, VesselModel vessel, ConfigurationFigures figures, FlotationFormulas flotation)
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

        if (tabulated.Contains(false) && !working.TryTabulate(vessel, figures, [.. tabulated[false]], flotation))
        {
            return null;
        }

        return working;
    }

    /// <summary>Returns the working of the downflooding angles, with <see cref="Critical"/> if it is asked for.</summary>
    public IEnumerable<Table> Working(bool withCritical)
    {
        CellReference heel = at["heel"], threshold = at["threshold"];
        int count = openings.Length;
        string Least(CellReference column) => count == 0 ? $"{Dry}" : $"MIN({column.Over(count)})";
        Cell[] OnSide(Side side, int n)
        {
            CellReference area = Critical[side]["area"];
            double? given = openings[n].Sides.Contains(side) ? openings[n].Area : 0;
            string immersed = $"SUMPRODUCT(({heel.Over(count)}<={heel[n]})*{area.Over(count)})";
            return
            [
                given is null ? area[n].Is($"2*{threshold}", Quantity.Area) : area[n].Is(Quantity.Area.Cell(given)),
                Critical[side][n].Is($"IF({immersed}>{threshold},{heel[n]},{Dry})", Quantity.Heel),
            ];
        }

        IReadOnlyList<Side> sides = withCritical ? Sides.Both : [];
        string divisor = $"/{Downflooding.TonnesPerCriticalArea}";
        Cell criticalArea = threshold.Is($"{LoadingSheet.Mass}{divisor}", Quantity.Area);
        Row[] criticalRows = [new([Cell.Of(Quantity.Area.Label($"Critical area, Δ{divisor}")), criticalArea])];
        IEnumerable<Cell> least = sides.SelectMany(side => new[] { Cell.Empty, Critical[side].Is(Least(Critical[side]), Quantity.Heel) });
        return readings.Append(openings.Tabulate()
            .Text("Opening", opening => opening.Id)
            .Add(Quantity.Heel.Column("Immerses"), (each, n) =>
                heel[n].Is($"IF(ISNUMBER({angles[each]}),{angles[each]},{Dry})", Quantity.Heel))
            .Add(
                sides.SelectMany(side => new[] { Quantity.Area.Column($"Area to {side}"), Quantity.Heel.Column("Critical by then") }),
                (_, n) => sides.SelectMany(side => OnSide(side, n)))
            .ToTable([Cells.Total("Least", [First.Is(Least(heel), Quantity.Heel), .. least]), .. withCritical ? criticalRows : []])
            .Captioned($"Downflooding ({Dry} stands for never)"));
    }

    private void Read(
        string part, TrimGrid grid, Func<int, string> name, Opening[] wanted, List<string> columns, FlotationFormulas flotation)
    {
        LayerColumn[] quantities =
            [.. wanted.Select(opening => LayerColumn.Of(opening.Id, columns.IndexOf(opening.Id) + 1, Quantity.Heel, Blend.Immersion))];
        (TableLookup reading, Table working) = flotation.Read(at[part], grid, name, quantities, "Immersion angles");
        readings.Add(working);
        outside.Add(reading.Outside);
        foreach ((int n, Opening opening) in wanted.Index())
        {
            angles[opening] = reading[n];
        }
    }

    /// <summary>Adds tables for the openings that the booklet's tables omit. Returns false if some opening's angle is unknown.</summary>
    private bool TryTabulate(VesselModel vessel, ConfigurationFigures figures, Opening[] missing, FlotationFormulas flotation)
    {
        if (figures.ImmersionAngles(missing) is not var (grid, isEstimate))
        {
            return false;
        }

        IsEstimate = isEstimate;
        List<string> ids = [.. missing.Select(opening => opening.Id)];
        string Name(int layer) => at["own"][layer].Id;
        OwnTables = [.. HullTablesPart.AngleTables(grid, ids, vessel.Sized(), figures.Configuration.Name)
            .Select((table, n) => table.Named(Name(n)))];
        Read("untabulated", grid, Name, missing, ids, flotation);
        return true;
    }
}
