namespace BookletGen.Stability.Conditions;

/// <summary>One loading condition in one configuration, worked out and judged.</summary>
internal sealed record ConditionResult(Condition Condition, WeightSheet Weights, Waterline Waterline, BySide<GzCurve> Curves)
{
    /// <summary>The list, in degrees, below which it prints as zero.</summary>
    private const double SlightList = 0.05;

    public required CurveFigures Figures { get; init; }

    /// <summary>The findings of the intact criteria.</summary>
    public required IReadOnlyList<Finding> Findings { get; init; }

    /// <summary>The result of each damage case in this condition; empty if the vessel has no damage rules.</summary>
    public IReadOnlyList<DamageResult> Damage { get; init; } = [];

    /// <summary>KGmax at this displacement and trim, with no list: the lowest of intact and every damage case.</summary>
    public required KgLimit? KgLimit { get; init; }

    public Configuration Configuration => Waterline.Configuration;

    /// <summary>The condition's name, with the configuration's where the vessel has several.</summary>
    public string Name => NameOf(Condition, Configuration);

    /// <summary>A sailing monohull's wind speeds for each set of sails, at this condition's own steady heel angle.</summary>
    public IReadOnlyList<SailWindSpeeds> WindSpeeds => SailingLimits.Monohull(this, Figures.Squalls?.SteadyHeel);

    public IReadOnlyList<AdvisedWind> AdvisedWinds => SailingLimits.Multihull(this);

    public OpeningFigures Openings => new([this]);

    /// <summary>The area of openings that is critical for a sailing vessel once it is immersed, in m².</summary>
    public double CriticalArea => Downflooding.CriticalArea(Upright.Displacement);

    public Hydrostatics Upright => Waterline.Upright;

    public double FluidGm => Upright.Kmt - Weights.FluidKg;

    /// <summary>How far the fluid KG is below KGmax; null if there is no KGmax.</summary>
    public double? KgInHand => KgLimit?.KgMax - Weights.FluidKg;

    /// <summary>The GZ curve toward the vessel's list, or to starboard if she is upright.</summary>
    public GzCurve Curve => Curves.Starboard.ListsAway ? Curves.Port : Curves.Starboard;

    /// <summary>The list or angle of loll, positive to starboard; null if the vessel capsizes.</summary>
    public Angle? Heel => Curve.Side.Sign() * Curve.Rest;

    /// <summary>The worst status of the condition's findings, intact and damaged.</summary>
    public Status Status => Damage.Select(result => result.Status).Append(IntactStatus).Min();

    /// <summary>The worst status of the intact findings. With no intact criterion, the vessel passes unless she capsizes.</summary>
    public Status IntactStatus => Findings.Select(finding => finding.Status).DefaultIfEmpty(Heel is null ? Status.Fail : Status.Pass).Min();

    public bool Complies => Status == Status.Pass;

    /// <summary>
    /// The weather response for the summary of all conditions; null if the rules have no weather criterion. The wind blows toward the
    /// list, unless the areas fail only on the other side, or are poorer there and the vessel is upright.
    /// </summary>
    public WeatherResponse? Weather => field ??= WeatherToSummarise();

    /// <summary>Whether some weather criterion is not assessed, so that the weather response proves nothing.</summary>
    public bool WeatherIsNotAssessed => Findings.Any(finding =>
        finding.Status == Status.NotAssessed && WeatherCriteria().Any(criterion => criterion.Requirement == finding.Requirement));

    public static string NameOf(Condition condition, Configuration configuration) =>
        configuration.Name is { } name ? $"{condition.Name} ({name})" : condition.Name;

    /// <summary>Returns this result with every damage case worked out, calling <paramref name="step"/> after each flooding.</summary>
    public ConditionResult Damaged(Action step) => this with { Damage = DamageResult.Of(IntactState.Of(Waterline, Weights), step) };

    /// <summary>Works out and judges a condition; refused if the tables do not reach it, or the vessel does not float.</summary>
    public static Answer<ConditionResult> Of(VesselModel vessel, Configuration configuration, Condition condition)
    {
        Lightship lightship = vessel.Lightship ?? throw new ArgumentException("A condition needs a lightship.", nameof(vessel));
        var weights = new WeightSheet(lightship.Weight, configuration.Shifts, vessel.Tanks, condition);
        IBuoyancy hull = configuration.Buoyancy;
        if (condition.Icing > 0)
        {
            Condition Iced(LateralArea side) =>
                condition with { Icing = 0, Items = [.. condition.Items, .. Icing.Loads(vessel, side, condition.Icing)] };
            return hull.Equilibrium(weights.Total).Then(bare => LateralArea.Of(vessel.Windage, bare, configuration.Tables.Hydrostatics.Lbp))
                .Then(side => Of(vessel, configuration, Iced(side)));
        }

        return hull.Equilibrium(weights.Total).Then(upright => hull.Heel(upright, weights.Total.Centre.Z).Then<ConditionResult>(heeling =>
        {
            Waterline Heeled(HeelingData solid) => new(vessel, configuration, upright, condition.FreeSurface == FreeSurfaceMethod.Shift
                ? solid.WithLevers(kn => LiquidShift.Apply(kn, weights))
                : solid);

            Waterline waterline = Heeled(heeling);
            BySide<GzCurve> curves = waterline.Curves(weights.FluidKg, weights.Total.Centre.Y);
            return new ConditionResult(condition, weights, waterline, curves)
            {
                Figures = new CurveFigures(waterline, curves),
                Findings = [.. LoadingChecks.Of(waterline), .. WeightDoubt.Judge(waterline, weights, condition, curves)],
                KgLimit = LimitOf(waterline, weights.Total.Centre.Z, Heeled),
            };
        }));
    }

    /// <summary>Returns KGmax. A hull model is heeled again with G at the limit, since a higher G trims it more and lessens GZ.</summary>
    private static KgLimit? LimitOf(Waterline waterline, double kg, Func<HeelingData, Waterline> heeled)
    {
        KgLimit? limit = KgLimit.At(waterline);
        Configuration configuration = waterline.Configuration;
        bool heelsAgain = limit?.Figure > kg && configuration.Tables.CrossCurves.Computed;
        HeelingData? aboutLimit = heelsAgain ? configuration.Buoyancy.Heel(waterline.Upright, limit!.Figure!.Value).Value : null;
        return aboutLimit is null ? limit : KgLimit.At(heeled(aboutLimit));
    }

    private WeatherResponse? WeatherToSummarise()
    {
        WeatherResponse? toward = WeatherOn(Curve), away = WeatherOn(Curves[Curve.Side.Opposite()]);
        if (toward is null || away is null)
        {
            return toward;
        }

        bool poorerAwayAndUpright = away.Rank < toward.Rank && Curve.Rest?.Degrees < SlightList;
        bool failsOnlyAway = away.Rank < 1 && toward.Rank >= 1;
        return poorerAwayAndUpright || failsOnlyAway ? away : toward;
    }

    /// <summary>Returns the weather response on one side. The IS Code's wind is preferred to that of another code.</summary>
    private WeatherResponse? WeatherOn(GzCurve curve) => WeatherCriteria()
        .Select(criterion => (WeatherMeasure)criterion.Measure)
        .OrderByDescending(measure => measure is WeatherHeel or WeatherAreaRatio)
        .FirstOrDefault()?.Response(Waterline.LikelyCase(curve));

    private IEnumerable<Criterion> WeatherCriteria() => Waterline.Vessel.Criteria.Where(criterion => criterion.Measure is WeatherMeasure);
}
