using BookletGen.Stability.Damage;
using BookletGen.Stability.Rules.IntactCode;
using BookletGen.Stability.Rules.Measures;
using BookletGen.Stability.Wind;

namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>Annex 8: monohulls. Its intact criteria we have only at second hand.</summary>
internal static class MonohullAnnex
{
    /// <summary>In degrees: with more heel than this in the steady wind, she needs non-slip decks and handholds (A8 1.1).</summary>
    public const double HandholdHeel = 10;

    /// <summary>In metres: what the residual lever must have over the greatest heeling lever.</summary>
    private const double LeverMargin = 0.04;

    private static readonly AreaToPeak ToPeak = new(Angle.FromDegrees(15), Angle.FromDegrees(30));

    private static readonly Requirement Pressure =
        CodeSection.Recalled("a8-pressure", "A8 1.1", "Wind pressure, at 26 m/s", 500, CodeSection.Pascals);
    private static readonly Requirement FullRange =
        CodeSection.Recalled("a8-full-range", "A8 2.1.1", "Range short of which the area is scaled up", 15, Quantity.Heel);
    private static readonly Requirement AreaEnd =
        CodeSection.Recalled("a8-area-end", "A8 2.1.2", "Heel at which the residual area ends", 27, Quantity.Heel);
    private static readonly Requirement DamagePressure =
        CodeSection.Recalled("a8-damage-pressure", "A8 2.1.4", "Wind pressure after damage, at 26 m/s", 120, CodeSection.Pascals);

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
                    Criterion.AtMost("wind-heel", "A8 1.1", "Heel in the steady wind", 16, new InWeather(
                        Quantity.Heel, (heel, response) => WeatherCriterion.AgainstDeckEdge(heel, response.SteadyHeel))) with
                    {
                        MovingLimit = WeatherCriterion.WithinDeckEdge,
                    },
                    Criterion.AtLeast(
                        "wind-area", "A8 1.1", "Area b over area a", 1, new InWeather(Quantity.Ratio, (_, response) => response.AreaRatio)),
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
                DamageCriterion.AtLeast(
                    "a8-damage-area", "A8 2.1.2", "Residual area", 0.015, Quantity.LeverArea, ResidualArea) with { MovingLimit = Scaled },
                DamageCriterion.AtLeast("a8-damage-gz", "A8 2.1.3", "Greatest residual GZ", 0.1, Quantity.Length, ResidualLever) with
                {
                    MovingLimit = (side, limit) => HeelingLever(side) is { } lever ? Math.Max(lever.Level + LeverMargin, limit) : null,
                },
                .. CodeSection.InStages("a8", "A8 2.2").Select(criterion => criterion.Unconfirmed()),
            ],
            Others = [FullRange, AreaEnd, DamagePressure],
        },
    ];

    /// <summary>
    /// The weather criterion at the annex's pressure; null for a vessel that is not held to it, or whose wind is not known.
    /// </summary>
    public static WeatherResponse? Weather(HeelCase heel) =>
        heel.Vessel.HighSpeed is { } craft && IsIntactStandard(craft) && craft.Pressure(craft[Pressure]) is { } pascals
            ? new WeatherResponse(heel, pascals, craft.TestedRoll)
            : null;

    /// <summary>The wind's moment after damage, in t·m, on her intact windage.</summary>
    public static double? WindMoment(IntactState intact) => intact.Vessel.HighSpeed is { } craft
        && DesignWaterline.WindageAt(intact.Upright, intact.Windage) is { } side
            ? craft.Pressure(craft[DamagePressure]) * side.Area * side.Arm / (1000 * Air.Gravity)
            : null;

    /// <summary>
    /// The greatest of crowding, davits and wind; not their sum. The rise of a crowd is taken at the end of the residual area.
    /// </summary>
    public static AnnexLever? HeelingLever(ResidualStability side)
    {
        HighSpeedCraft craft = side.Intact.Vessel.HighSpeed!;
        return (AnnexLever.OfCrowd(craft, side.Curve.Side, side.Displacement), WindMoment(side.Intact)) is ({ } crowd, { } wind)
            ? new AnnexLever(Math.Max(crowd.At(Angle.FromDegrees(craft[AreaEnd])), Math.Max(wind, craft.DavitMoment) / side.Displacement))
            : null;
    }

    private static bool IsIntactStandard(HighSpeedCraft craft) => craft is { Annex: 8, Type: not CraftType.Hydrofoil };

    private static Reading ResidualArea(ResidualStability side) =>
        ResidualMeasures.AreaTo(side, Angle.FromDegrees(side.Intact.Vessel.HighSpeed![AreaEnd]));

    /// <summary>A range short of the full one calls for an area larger in proportion, down to where the range itself fails.</summary>
    private static double? Scaled(ResidualStability side, double limit)
    {
        HighSpeedCraft craft = side.Intact.Vessel.HighSpeed!;
        double range = Math.Max((side.Reach - side.Rest).Degrees, craft[ResidualRange.Requirement]);
        return range > 0 ? limit * Math.Max(1, craft[FullRange] / range) : limit;
    }

    private static Reading ResidualLever(ResidualStability side) => HeelingLever(side) is not null ? ResidualMeasures.GreatestLever(side)
        : Reading.Unknown(side.Intact.Vessel.HighSpeed!.WindSpeed is null
            ? AnnexLever.NoWind
            : side.Intact.Windage.Refusal?.Cause ?? side.Intact.Vessel.HighSpeed.WhyNoCrowd);

    private sealed record InWeather(Quantity Unit, Func<HeelCase, WeatherResponse, Reading> Read) : Measure(Unit)
    {
        public override Reading Take(HeelCase heel) =>
            Weather(heel) is { } response ? Read(heel, response) : Reading.Unknown(AnnexLever.NoWind);
    }
}
