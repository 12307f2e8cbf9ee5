namespace BookletGen.Stability.Assessing.Figures;

/// <summary>The figures behind a sailing vessel's posted limits, each worked out when it is asked for.</summary>
internal sealed class SailingFigures(Assessment assessment)
{
    /// <summary>The speed of an ordinary gust, as a multiple of the mean wind.</summary>
    private const double GustFactor = 1.4;

    private readonly IReadOnlyList<ConditionResult> conditions = assessment.Conditions;

    /// <summary>The strongest wind for which a monohull's wind speeds mean anything, in knots.</summary>
    public static double StrongestWind => 120;

    /// <summary>The least range of stability of any condition, in degrees; null unless every condition has a range.</summary>
    public double? LeastRange => conditions.Select(c => c.Figures.Range).LeastOfAll();

    /// <summary>Whether a failing condition is shown to have no steady heel angle, rather than lacking the data for one.</summary>
    public bool HasNoSteadyHeel => conditions.Any(c => c is { Figures: { Squalls: null, FloodingKnown: true }, IntactStatus: Status.Fail });

    public SquallExamples? SquallExamples => assessment.Squalls is { } curves ? SquallExamples.Of(curves) : null;

    public IReadOnlyList<ShortRangeTest> ShortRangeTests => field ??= [.. conditions.Select(ShortRangeTest.Of).OfType<ShortRangeTest>()];

    /// <summary>A monohull's posted wind speeds, for every set of sails in every configuration.</summary>
    public IEnumerable<SailWindSpeeds> WindSpeeds => assessment.Posted.Sailing?.WindSpeeds.SelectMany(each => each.Speeds) ?? [];

    /// <summary>Whether, under some set of sails, an ordinary gust floods the vessel when she sails at her steady heel limit.</summary>
    public bool GustFloods => WindSpeeds.Any(at => at.Downflooding <= StrongestWind && GustFactor * at.SteadyHeel >= at.Downflooding);

    /// <summary>Whether, under some set of sails, the same whole number of knots floods the vessel and capsizes her.</summary>
    public bool FloodingCapsizes => WindSpeeds.Any(at => at.Capsize <= StrongestWind && at.Downflooding == at.Capsize);

    public bool FloodsUnderBarePoles => WindSpeeds.Any(at => at.Sails.Area == 0 && at.Downflooding <= StrongestWind);

    /// <summary>A multihull's advised wind for each configuration and set of sails, in the listed condition that governs it.</summary>
    public IReadOnlyList<(Configuration Configuration, AdvisedWind Wind)> AdvisedWinds => field ??=
        [.. assessment.Vessel.Configurations.SelectMany(c => SailingLimits.Multihull(conditions, c).Select(wind => (c, wind)))];

    /// <summary>Whether a multihull's advised wind is so low that she must float, and allow escape, when inverted.</summary>
    public bool MustFloatInverted => AdvisedWinds.Any(each => each.Wind.Knots < LargeYachtCode.InversionWind);

    /// <summary>Whether the sailing tables run up to a KGmax that is provisional somewhere.</summary>
    public bool TablesAreProvisional => assessment.KgLimits.SelectMany(table => WorkingRange.Rows(assessment.Vessel, table))
        .Any(row => row.Worst.KgStatus() == KgLimitStatus.Provisional);

    /// <summary>Returns a multihull's righting levers in pitch; null if the moment was supplied or her tables give no curve.</summary>
    public IReadOnlyList<GzPoint>? PitchLevers(ConditionResult result) =>
        assessment.Vessel.Multihull?.Pitch is null && result.Waterline.Pitch.Value is { Waterlines.Count: > 1 } curve
            ? curve.Levers(result.Weights.FluidKg)
            : null;
}
