namespace BookletGen.Booklet.Parts;

/// <summary>The steady winds that heel a sailing monohull to her limits, for each set of sails in each configuration.</summary>
internal sealed class WindSpeedsPart(Assessment assessment, PostedSailing posted)
{
    private const int MostBriefRows = 6;

    private readonly SailingFigures sailing = assessment.Sailing;

    public Number SailCoefficient { get; } = Quantity.Factor.To(2).Number(SailWindSpeeds.SailCoefficient);

    public Number HullCoefficient { get; } = Quantity.Factor.To(1).Number(SailWindSpeeds.HullCoefficient);

    public Number SparCoefficient { get; } = Quantity.Factor.To(1).Number(SailWindSpeeds.SparCoefficient);

    public bool HasSpars => assessment.Vessel.Rig.Spars.Count > 0;

    /// <summary>Whether some configuration has a column of capsize speeds.</summary>
    public bool GivesCapsize => posted.WindSpeeds.Any(each => HasCapsize(each.Speeds));

    /// <summary>Whether some configuration has no capsize speeds, because its range is over 90°.</summary>
    public bool OmitsCapsize => posted.WindSpeeds.Any(each => !HasCapsize(each.Speeds));

    /// <summary>An older name for `omits_capsize`.</summary>
    public bool HasStars => OmitsCapsize;

    /// <summary>Whether, under some set of sails, a gust of 1.4 times the wind that heels her to her limit floods her.</summary>
    public bool GustFloods => sailing.GustFloods;

    /// <summary>Whether, under some set of sails, the winds that flood her and capsize her print as the same figure.</summary>
    public bool FloodingCapsizes => sailing.FloodingCapsizes;

    /// <summary>Whether the 38-knot test is made, in some condition, with sails that she may not set in that condition.</summary>
    public bool TestsForbiddenSails => sailing.ShortRangeTests.Any(test => !test.MaySetSails);

    /// <summary>Whether a wind of up to 120 knots floods her with no sail set.</summary>
    public bool FloodsUnderBarePoles => sailing.FloodsUnderBarePoles;

    /// <summary>The wind speeds for each set of sails: the least of all conditions, rounded down.</summary>
    public Table Speeds => TableOf(SailSets());

    /// <summary>The wind speeds for the summary page. Where there are many sets of sails, only the largest and smallest.</summary>
    public Table Brief => TableOf(
        SailSets() is { Length: > MostBriefRows } all ? [.. all.Take(MostBriefRows / 2), .. all.TakeLast(MostBriefRows / 2)] : SailSets());

    /// <summary>The 38-knot test of each condition whose range is under 90°, under all upwind sail; null if no range is.</summary>
    public Table? ShortRangeTest => sailing.ShortRangeTests.Tabulate()
        .Text("Condition", test => test.Condition.Name)
        .Text("Sails", test => test.Sails.Name + (test.MaySetSails ? "" : " (do not set)"))
        .Figures("Range", Quantity.Heel, test => test.Condition.Figures.Range)
        .Add(
            Columns.Figures("Sail ratio", $"under {SailingLimits.ShortRangeSailRatio}"), test => Quantity.Factor.To(1).Cell(test.SailRatio))
        .Add(
            Columns.Figures("Capsize wind", $"over {Quantity.WholeSpeed.Text(SailingLimits.ShortRangeWind)}"),
            test => Quantity.Speed.UpperLimit(test.CapsizeKnots is { } knots && double.IsFinite(knots) ? knots : null))
        .Text("Test", test => test.Status switch { Status.Pass => "Met", Status.Fail => "Not met", _ => "Not known" })
        .ToTable().UnlessEmpty();

    /// <summary>Returns the part, or null unless the windage and rig give the speeds in every configuration.</summary>
    public static WindSpeedsPart? Of(Assessment assessment) =>
        assessment.Posted.Sailing is { WindSpeeds.Count: > 0 } posted && posted.WindSpeeds.All(each => each.Speeds.Count > 0)
            ? new WindSpeedsPart(assessment, posted)
            : null;

    /// <summary>Returns whether a configuration has capsize speeds. Its range alone decides, so all sets have one or none has.</summary>
    private static bool HasCapsize(IReadOnlyList<SailWindSpeeds> speeds) => speeds.Any(at => at.Capsize is not double.PositiveInfinity);

    private static Cell[] CellsOf(SailSet sails, IReadOnlyList<SailWindSpeeds> speeds)
    {
        int columns = HasCapsize(speeds) ? 3 : 2;
        return speeds.FirstOrDefault(at => at.Sails.Name == sails.Name) is { } carried
            ? [.. new[] { carried.SteadyHeel, carried.Downflooding, carried.Capsize }.Take(columns).Select(Knots)]
            : [Cell.Of("do not set") with { Span = columns, Bold = true }];
    }

    private static Cell Knots(double? knots)
    {
        if (knots > SailingFigures.StrongestWind)
        {
            return Quantity.WholeSpeed.Cell(SailingFigures.StrongestWind) with { Prefix = ">" };
        }

        return knots is null ? Cell.Of("not known") : Quantity.WholeSpeed.UpperLimit(knots);
    }

    private SailSet[] SailSets() =>
        [.. sailing.WindSpeeds.Select(speeds => speeds.Sails).DistinctBy(sails => sails.Name).OrderByDescending(sails => sails.Moment)];

    private Table TableOf(SailSet[] sets) => new(
        [Columns.Text("Sails"), .. posted.WindSpeeds.SelectMany(each => ColumnsOf(each.Configuration, each.Speeds))],
        [.. sets.Select(sails => new Row([Cell.Of(sails.Name), .. posted.WindSpeeds.SelectMany(each => CellsOf(sails, each.Speeds))]))]);

    private IEnumerable<Column> ColumnsOf(Configuration configuration, IReadOnlyList<SailWindSpeeds> speeds)
    {
        string heel = posted.SteadyHeel is { } degrees ? $"Heels her {Quantity.WholeHeel.Text(degrees)}" : "Steady heel";
        string[] headings = HasCapsize(speeds) ? [heel, "Floods her", "Capsizes her"] : [heel, "Floods her"];
        return headings.Select(heading => Quantity.Speed.Column(heading) with { Group = configuration.Name });
    }
}
