namespace BookletGen.Stability.Models;

/// <summary>The vessel at one displacement and trim: all that her criteria need that does not depend on KG. Not thread-safe.</summary>
internal sealed class Waterline(VesselModel vessel, Configuration configuration, Hydrostatics upright, HeelingData heeling)
{
    private Answer<LateralArea>? windage;
    private Answer<PitchCurve>? pitch;
    private bool? sidesAreAlike;

    public VesselModel Vessel => vessel;

    public Configuration Configuration => configuration;

    public Hydrostatics Upright => upright;

    public HeelingData Heeling => heeling;

    public BySide<DownfloodingRange> Flooding { get; } = Sides.Each(side => vessel.OpeningsAreKnown
        ? DownfloodingRange.Of(heeling.Immersions, side, upright.Displacement, vessel.HasSteadyHeel)
        : DownfloodingRange.Unlisted);

    public Answer<LateralArea> Windage => windage ??= Original?.Windage ?? LateralArea.Of(vessel.Windage, upright, Lbp, Height);

    /// <summary>Her windage with her spars, which is all that a beam wind meets when she sets no sail.</summary>
    public Answer<LateralArea> BarePoles => Windage.Then<LateralArea>(hull => hull.With(vessel.Rig.Spars));

    public Answer<PitchCurve> Pitch => pitch ??= Original?.Pitch ?? PitchCurve.Of(configuration, upright, vessel.Multihull?.Foredeck);

    /// <summary>Her waterline length: as stated, or else from her hull model, from her side view, or between perpendiculars.</summary>
    public double Length => vessel.Dimensions.WaterlineLength ?? upright.WaterlineLength ?? Windage.Value?.WaterlineLength ?? Lbp;

    /// <summary>This waterline for each hull that her tables could describe; none where a hull model alone gives the figures.</summary>
    public IReadOnlyList<Waterline> Alternatives => field ??=
    [
        .. (heeling.Doubt?.Value.Alternatives ?? [])
            .Select(other => new Waterline(vessel, configuration, upright with { Kmt = other.Kmt }, other.Heeling) { Original = this }),
    ];

    /// <summary>Whether nothing about her levers or openings is in doubt, so that the best estimate is the verdict.</summary>
    public bool IsCertain => heeling is { Gap: null, Doubt: null } && Flooding.Both.All(range => range.IsCertain);

    /// <summary>The waterline of which this one is an alternative; null if it is not an alternative.</summary>
    private Waterline? Original { get; init; }

    /// <summary>Whether one side answers for both, with G on the centreline. A high-speed craft's crowd may stand unevenly.</summary>
    private bool SidesAreAlike => sidesAreAlike ??= vessel.HighSpeed is null && heeling.Kn.IsSymmetric
        && heeling.DeckEdge?.Starboard == heeling.DeckEdge?.Port && Flooding.Starboard.HasAnglesOf(Flooding.Port)
        && Alternatives.All(other => other.SidesAreAlike);

    /// <summary>How far above the baseline she is known to reach: the top of her hull model, or else her depth.</summary>
    private double? Height => configuration.Buoyancy.Height ?? vessel.Dimensions.Depth;

    private double Lbp => configuration.Tables.Hydrostatics.Lbp;

    /// <summary>Returns the GZ curve to each side, for a fluid KG and a TCG that is positive to starboard.</summary>
    public BySide<GzCurve> Curves(double kg, double tcg) => Sides.Each(side => new GzCurve(heeling.Kn, side, kg, tcg));

    /// <summary>Returns her cases on one side at the extremes of every doubt. A posted limit must hold in each.</summary>
    public IEnumerable<HeelCase> WorstCases(GzCurve curve) => new SideJudge(this, curve).Adverse;

    /// <summary>Returns her case on one side at the best estimate of the downflooding angles.</summary>
    public HeelCase LikelyCase(GzCurve curve) => new(this, curve, Flooding[curve.Side].Best);

    /// <summary>Judges every criterion of her rules in their order, each on the side where it fares worse.</summary>
    public IEnumerable<Finding> Judge(BySide<GzCurve> curves) => Judge(curves, (side, rules, criterion) => side.Judge(rules, criterion));

    /// <summary>Judges every criterion at the best estimate of her data alone, which is quicker but proves nothing.</summary>
    public IEnumerable<Finding> Estimate(BySide<GzCurve> curves) =>
        Judge(curves, (side, rules, criterion) => side.Estimate(rules, criterion));

    private IEnumerable<Finding> Judge(BySide<GzCurve> curves, Func<SideJudge, string, Criterion, Finding?> judge)
    {
        var starboard = new SideJudge(this, curves.Starboard);
        SideJudge? port = curves.Port.Tcg == 0 && SidesAreAlike ? null : new SideJudge(this, curves.Port);
        foreach (RuleSet rules in vessel.Rules)
        {
            foreach (Criterion criterion in rules.Criteria)
            {
                Finding? toStarboard = judge(starboard, rules.Id, criterion);
                if (Finding.Tighter(toStarboard, port is null ? null : judge(port, rules.Id, criterion)) is { } worse)
                {
                    yield return worse;
                }
            }
        }
    }
}
