using BookletGen.Booklet.Tabulation;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Vessels;
using BookletGen.Stability.Wind;

namespace BookletGen.Booklet.Parts;

/// <summary>The steady winds that heel a sailing monohull to her limits, for each set of sails in each configuration.</summary>
internal sealed class WindSpeedsPart
{
    private const int MostBriefRows = 6;

    /// <summary>In knots. The method means nothing in stronger winds than this.</summary>
    private const double Strongest = 120;

    /// <summary>The speed of an ordinary gust, as a multiple of the mean.</summary>
    private const double Gust = 1.4;

    private readonly Assessment assessment;
    private readonly IReadOnlyList<(Configuration Configuration, IReadOnlyList<SailWindSpeeds> Speeds)> each;

    private WindSpeedsPart(Assessment assessment)
    {
        this.assessment = assessment;
        each = assessment.Posted.Sailing?.WindSpeeds ?? [];
    }

    public Number SailCoefficient { get; } = new(SailWindSpeeds.SailCoefficient, 2);

    public Number HullCoefficient { get; } = new(SailWindSpeeds.HullCoefficient, 1);

    public Number SparCoefficient { get; } = new(SailWindSpeeds.SparCoefficient, 1);

    public bool HasSpars => assessment.Vessel.Rig.Spars.Count > 0;

    /// <summary>Some configuration has a column of capsize speeds.</summary>
    public bool GivesCapsize => each.Any(pair => HasCapsize(pair.Speeds));

    /// <summary>Some configuration has none, because her range in it is over 90°.</summary>
    public bool OmitsCapsize => each.Any(pair => !HasCapsize(pair.Speeds));

    /// <summary>The same as `omits_capsize`.</summary>
    public bool HasStars => OmitsCapsize;

    /// <summary>Under some set of sails, a gust of 1.4 times the wind that heels her to her limit is enough to flood her.</summary>
    public bool GustFloods => All.Any(at => at.Downflooding <= Strongest && Gust * at.SteadyHeel >= at.Downflooding);

    /// <summary>Under some set of sails, the wind that floods her and the wind that capsizes her print as the same figure.</summary>
    public bool FloodingCapsizes =>
        All.Any(at => at is { Downflooding: { } floods, Capsize: <= Strongest and var capsizes } && (int)floods == (int)capsizes);

    /// <summary>The 38-knot test is made, in some condition, with sails that she may not set in it.</summary>
    public bool TestsForbiddenSails => assessment.Conditions.Any(result => result.Figures.Range < 90 && !MaySetFullest(result));

    /// <summary>A wind within the reach of the method floods her with no sail set.</summary>
    public bool FloodsUnderBarePoles => All.Any(at => at is { Sails.Area: 0, Downflooding: <= Strongest });

    /// <summary>The least of all her conditions, rounded down.</summary>
    public Table Speeds => new(
        [Columns.Text("Sails"), .. each.SelectMany(pair => ColumnsOf(pair.Configuration, pair.Speeds))],
        [
            .. All.Select(speeds => speeds.Sails).DistinctBy(sails => sails.Name)
                .OrderByDescending(sails => sails.Moment)
                .Select(sails => new Row([Cell.Of(sails.Name), .. each.SelectMany(pair => CellsOf(sails, pair.Speeds))])),
        ]);

    /// <summary>The same for the summary page: where there are too many, only her largest sets and her smallest.</summary>
    public Table Brief => Speeds switch
    {
        { Rows.Count: > MostBriefRows } all =>
            all with { Rows = [.. all.Rows.Take(MostBriefRows / 2), .. all.Rows.TakeLast(MostBriefRows / 2)] },
        var all => all,
    };

    /// <summary>
    /// The 38-knot test in each condition whose range is under 90°, with all her upwind sail whether or not she may set it; null where
    /// there is none.
    /// </summary>
    public Table? ShortRangeTest
    {
        get
        {
            static Row? RowOf(ConditionResult result) =>
                result is { Figures.Range: < 90, Waterline.Vessel.Rig.Fullest: { } sails }
                    && SailWindSpeeds.Of(sails, result.Waterline, result.Curves, null) is { } most
                    && SailingLimits.SailRatio(most.Sails, result) is var ratio
                    ? new Row(
                    [
                        Cell.Of(result.Name), Cell.Of(most.Sails.Name + (MaySetFullest(result) ? "" : " (do not set)")),
                        Cell.Of(result.Figures.Range, 1),
                        Cell.Of(ratio, 1),
                        Cells.Limit(most.Capsize is { } knots && double.IsFinite(knots) ? knots : null, 1),
                        Cell.Of(Outcome(ratio, most.Capsize)),
                    ])
                    : null;

            Row[] rows = [.. assessment.Conditions.Select(RowOf).OfType<Row>()];
            return rows.Length == 0 ? null : new Table(
                [
                    Columns.Text("Condition"), Columns.Text("Sails"), Columns.Figures("Range", "deg"),
                    Columns.Figures("Sail ratio", $"under {SailingLimits.ShortRangeSailRatio}"),
                    Columns.Figures("Capsize wind", $"over {SailingLimits.ShortRangeWind} kn"),
                    Columns.Text("Test"),
                ],
                rows);
        }
    }

    private IEnumerable<SailWindSpeeds> All => each.SelectMany(pair => pair.Speeds);

    /// <summary>Null unless her windage and rig give the speeds in every configuration.</summary>
    public static WindSpeedsPart? Of(Assessment assessment) =>
        new WindSpeedsPart(assessment) is { each.Count: > 0 } part && part.each.All(pair => pair.Speeds.Count > 0) ? part : null;

    /// <summary>The method gives a capsize speed under every set of sails or under none, since that turns on her range alone.</summary>
    private static bool HasCapsize(IReadOnlyList<SailWindSpeeds> speeds) => speeds.Any(at => at.Capsize is not double.PositiveInfinity);

    private static bool MaySetFullest(ConditionResult result) => result.Waterline.Vessel.Rig is var rig
        && (rig.Fullest is not { } fullest || rig.CarriedIn(result.Configuration).Any(sails => sails.Name == fullest.Name));

    private static string Outcome(double sailRatio, double? capsize) =>
        sailRatio >= SailingLimits.ShortRangeSailRatio || capsize <= SailingLimits.ShortRangeWind ? "Not met"
        : capsize is null ? "Not known"
        : "Met";

    private static Cell[] CellsOf(SailSet sails, IReadOnlyList<SailWindSpeeds> speeds)
    {
        int columns = HasCapsize(speeds) ? 3 : 2;
        return speeds.FirstOrDefault(at => at.Sails.Name == sails.Name) is { } carried
            ? [.. new[] { carried.SteadyHeel, carried.Downflooding, carried.Capsize }.Take(columns).Select(Knots)]
            : [Cell.Of("do not set") with { Span = columns, Bold = true }];
    }

    private static Cell Knots(double? knots) => knots switch
    {
        null => Cell.Of("not known"),
        > Strongest => Cell.Of(Strongest, 0) with { Prefix = ">" },
        _ => Cells.Limit(knots, 0),
    };

    private IEnumerable<Column> ColumnsOf(Configuration configuration, IReadOnlyList<SailWindSpeeds> speeds)
    {
        string heel = assessment.Posted.Sailing?.SteadyHeel is { } degrees ? $"Heels her {new Number(degrees, 0)}°" : "Steady heel";
        string[] headings = HasCapsize(speeds) ? [heel, "Floods her", "Capsizes her"] : [heel, "Floods her"];
        return headings.Select(heading => Columns.Figures(heading, "kn") with { Group = configuration.Name });
    }
}
