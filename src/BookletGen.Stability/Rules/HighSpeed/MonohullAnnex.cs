namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>Annex 8 of the High-Speed Craft Code: monohulls. We have its intact criteria only at second hand.</summary>
internal static class MonohullAnnex
{
    /// <summary>The heel in the steady wind, in degrees, beyond which a craft needs non-slip decks and handholds (A8 1.1).</summary>
    public const double HandholdHeel = 10;

    /// <summary>The margin, in metres, that the residual GZ must have over the greatest heeling lever.</summary>
    private const double LeverMargin = 0.04;

    private static readonly AreaToPeak ToPeak = new(Angle.FromDegrees(15), Angle.FromDegrees(30));

    private static readonly Requirement Pressure =
        CodeSection.Recalled("a8-pressure", "A8 1.1", "Wind pressure, at 26 m/s", 500, Quantity.Pressure);
    private static readonly Requirement FullRange =
        CodeSection.Recalled("a8-full-range", "A8 2.1.1", "Range short of which the area is scaled up", 15, Quantity.Heel);
    private static readonly Requirement AreaEnd =
        CodeSection.Recalled("a8-area-end", "A8 2.1.2", "Heel at which the residual area ends", 27, Quantity.Heel);
    private static readonly Requirement DamagePressure =
        CodeSection.Recalled("a8-damage-pressure", "A8 2.1.4", "Wind pressure after damage, at 26 m/s", 120, Quantity.Pressure);

    private static readonly DamageCriterion ResidualRange =
        DamageCriterion.AtLeast("a8-damage-range", "A8 2.1.1", "Residual range", 10, Quantity.Heel, ResidualMeasures.Range);

    public static IReadOnlyList<CodeSection> Sections { get; } =
    [
        new(IsIntactStandard)
        {
            Intact =
            [
                .. new[]
                {
                    Criterion.AtMost("wind-heel", "A8 1.1", "Heel in the steady wind", 16, new SteadyWindHeel())
                        with { MovingLimit = WeatherMeasure.WithinDeckEdge },
                    Criterion.AtLeast("wind-area", "A8 1.1", "Area b over area a", 1, new GustAreaRatio()),
                    ToPeak.Sliding(
                        Criterion.AtLeast("area-to-peak", "A8 1.2", "Area to greatest GZ (15° to 30°)", 0.055, ToPeak), perDegree: 0.001),
                    GeneralCriteria.AreaFrom30("A8 1.3"),
                    GeneralCriteria.LeverFrom30("A8 1.4"),
                    GeneralCriteria.AngleOfPeak("A8 1.5", 15),
                    GeneralCriteria.Gm("A8 1.6"),
                }.Select(criterion =>
                    (criterion with { Requirement = criterion.Requirement with { Id = $"a8-{criterion.Requirement.Id}" } }).Unconfirmed()),
            ],
            Others = [Pressure],
        },
        new(craft => craft.Annex == 8)
        {
            Damage =
            [
                ResidualRange,
                DamageCriterion.AtLeast("a8-damage-area", "A8 2.1.2", "Residual area", 0.015, Quantity.LeverArea, ResidualArea)
                    with { MovingLimit = RequiredArea },
                DamageCriterion.WithWorking(
                    new("a8-damage-gz", "A8 2.1.3", "Greatest residual GZ", Comparison.AtLeast, 0.1, Quantity.Length), ResidualLever) with
                {
                    MovingLimit = (side, limit) => HeelingLever(side) is { } lever ? Math.Max(lever.Level + LeverMargin, limit) : null,
                },
                .. CodeSection.InStages("a8", "A8 2.2").Select(criterion => criterion.Unconfirmed()),
            ],
            Others = [FullRange, AreaEnd, DamagePressure],
        },
    ];

    /// <summary>Returns the weather response at the annex's pressure; null if the annex does not apply or no wind is given.</summary>
    public static WeatherResponse? Weather(HeelCase heel, Working? working = null) => IntactPressure(heel, working) is { } pascals
        ? new WeatherResponse(heel, pascals, heel.Vessel.HighSpeed!.TestedRoll, working)
        : null;

    /// <summary>Returns the wind's moment after damage, in t·m, on the intact windage; null if wind or windage is not known.</summary>
    public static double? WindMoment(IntactState intact, Working? working = null)
    {
        if (intact.Vessel.HighSpeed is not { } craft || DesignWaterline.WindageAt(intact.Upright, intact.Windage) is not { } side)
        {
            return null;
        }

        double? moment = AnnexLever.WindPressure(craft, craft[DamagePressure], working) * side.Area * side.Arm / (1000 * Earth.Gravity);
        working?.Input("Side area above the water", "A", side.Area, Quantity.WindArea)
            .Input("Wind arm, from half the draught", "Z", side.Arm, Quantity.Length)
            .Formula("Moment of the wind", "M~w~", "P × A × Z / 9810", moment, Quantity.Moment);
        return moment;
    }

    /// <summary>Returns the greatest lever, not the sum, of crowding, davits and wind. A crowd's rise counts at the area's end.</summary>
    public static AnnexLever? HeelingLever(ResidualStability side, Working? working = null)
    {
        HighSpeedCraft craft = side.Intact.Vessel.HighSpeed!;
        if (AnnexLever.OfCrowd(craft, side.Curve.Side, side.Displacement, working) is not { } crowd
            || WindMoment(side.Intact, working) is not { } wind)
        {
            return null;
        }

        var areaEnd = Angle.FromDegrees(craft[AreaEnd]);
        double lever = Math.Max(crowd.At(areaEnd), Math.Max(wind, craft.DavitMoment) / side.Displacement);
        working?.Input("Moment of the davits", "M~d~", craft.DavitMoment, Quantity.Moment)
            .Displacement(side.Displacement)
            .Formula("Heeling lever", "HL", $"the greatest of PL at {areaEnd}, M~w~ / Δ and M~d~ / Δ", lever, Quantity.HeelingLever)
            .Formula("GZ that this lever calls for", "", $"HL + {LeverMargin}", lever + LeverMargin, Quantity.Length);
        return new AnnexLever(lever);
    }

    private static bool IsIntactStandard(HighSpeedCraft craft) => craft is { Annex: 8, Type: not CraftType.Hydrofoil };

    private static double? IntactPressure(HeelCase heel, Working? working) =>
        heel.Vessel.HighSpeed is { } craft && IsIntactStandard(craft) ? AnnexLever.WindPressure(craft, craft[Pressure], working) : null;

    private static Reading ResidualArea(ResidualStability side) =>
        ResidualMeasures.AreaTo(side, Angle.FromDegrees(side.Intact.Vessel.HighSpeed![AreaEnd]));

    /// <summary>Returns the required residual area, scaled up for a short range down to where the range itself fails.</summary>
    private static double? RequiredArea(ResidualStability side, double limit)
    {
        HighSpeedCraft craft = side.Intact.Vessel.HighSpeed!;
        double range = Math.Max((side.Reach - side.Rest).Degrees, craft[ResidualRange.Requirement]);
        return range > 0 ? limit * Math.Max(1, craft[FullRange] / range) : limit;
    }

    private static Reading ResidualLever(ResidualStability side, Working? working)
    {
        if (HeelingLever(side, working) is { } lever)
        {
            working?.Lever("HL", lever.At);
            return ResidualMeasures.GreatestLever(side);
        }

        HighSpeedCraft craft = side.Intact.Vessel.HighSpeed!;
        return Reading.Unknown(craft.WindSpeed is null ? AnnexLever.NoWind : side.Intact.Windage.Refusal?.Cause ?? craft.WhyNoCrowd);
    }

    private abstract record AnnexWeather(Quantity Quantity) : WeatherMeasure(Quantity)
    {
        public override WeatherResponse? Response(HeelCase heel) => Weather(heel);
    }

    private sealed record SteadyWindHeel() : AnnexWeather(Quantity.Heel)
    {
        public override Reading Take(HeelCase heel, Working? working) => IntactPressure(heel, working) is { } pascals
            ? WeatherMeasure.SteadyHeel(heel, pascals, working)
            : Reading.Unknown(AnnexLever.NoWind);
    }

    private sealed record GustAreaRatio() : AnnexWeather(Quantity.Ratio)
    {
        public override Reading Take(HeelCase heel, Working? working) =>
            Weather(heel, working)?.AreaRatio ?? Reading.Unknown(AnnexLever.NoWind);
    }
}
