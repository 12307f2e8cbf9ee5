using BookletGen.Stability.Damage;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Rules.Measures;
using BookletGen.Stability.Wind;

namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>Annex 7: multihulls.</summary>
internal static class MultihullAnnex
{
    /// <summary>Pi at 26 m/s, in pascals.</summary>
    private const double IntactPressure = 500;

    /// <summary>The annex's own newtons to the tonne.</summary>
    private const double Tonne = 9800;

    private static readonly Angle AreaEnd = Angle.FromDegrees(30);

    private static readonly Requirement Gust =
        CodeSection.Recalled("a7-gust-factor", "A7 1.3", "Gust lever over the steady one", 1.5, Quantity.Ratio);
    private static readonly Requirement RollAngle = CodeSection.Recalled("a7-roll", "A7 1.5", "Roll beyond her heel", 15, Quantity.Heel);
    private static readonly Requirement DamagePressure =
        CodeSection.Recalled("a7-damage-pressure", "A7 2.2", "Wind pressure after damage, at 26 m/s", 120, CodeSection.Pascals);

    private static readonly Criterion GustHeel =
        Criterion.AtMost("a7-wind-heel", "A7 3.2.1", "Heel in the gust", 10, new CraftMeasure(Quantity.Heel, InGust)).Unconfirmed();
    private static readonly DamageCriterion PassengerDamagedHeel = DamagedHeel("a7-damage-wind-heel", 15);
    private static readonly DamageCriterion CargoDamagedHeel = DamagedHeel("a7-cargo-damage-wind-heel", 20);

    public static IReadOnlyList<CodeSection> Sections { get; } =
    [
        new(craft => craft is { Annex: 7, Type: not CraftType.Hydrofoil })
        {
            Intact =
            [
                Criterion.AtLeast(
                    "a7-area", "A7 1.1", "Area A1, to the peak, 30° or downflooding", 0.055, new CraftMeasure(Quantity.LeverArea, A1)) with
                {
                    MovingLimit = (heel, limit) => Bound(heel) is { Degrees: > 0 } bound ? limit * AreaEnd.Degrees / bound.Degrees : limit,
                },
                Criterion.AtLeast("a7-angle-of-max-gz", "A7 1.2", "Angle of greatest GZ", 10, new AngleOfGreatestLever()),
                Criterion.AtLeast(
                    "a7-residual-area", "A7 1.5", "Area A2, above gust and crowd or turn", 0.028, new CraftMeasure(Quantity.LeverArea, A2))
                    .Unconfirmed(),
                GustHeel,
            ],
            Others = [Gust],
        },
        new(craft => craft.Annex == 7)
        {
            Damage =
            [
                DamageCriterion.AtLeast("a7-damage-area", "A7 2.1", "Area A2 after damage", 0.028, Quantity.LeverArea, DamagedArea)
                    .Unconfirmed(),
                .. CodeSection.InStages("a7", "A7 2.6").Select(criterion => criterion.Unconfirmed()),
            ],
            Others = [RollAngle, DamagePressure],
        },
        new(craft => craft is { Annex: 7, CarriesPassengers: true }) { Damage = [PassengerDamagedHeel] },
        new(craft => craft is { Annex: 7, CarriesPassengers: false }) { Damage = [CargoDamagedHeel] },
    ];

    /// <summary>In degrees, with any override.</summary>
    public static double MostGustHeel(HighSpeedCraft craft) => craft[GustHeel.Requirement];

    /// <inheritdoc cref="MostGustHeel"/>
    public static double MostDamagedHeel(HighSpeedCraft craft) =>
        craft[(craft.CarriesPassengers ? PassengerDamagedHeel : CargoDamagedHeel).Requirement];

    /// <summary>HL1.</summary>
    public static AnnexLever? SteadyLever(HeelCase heel) =>
        Wind(heel.Vessel.HighSpeed!, IntactPressure, heel.Upright, heel.Waterline.Windage, heel.Upright.Displacement);

    /// <summary>HL2.</summary>
    public static AnnexLever? GustLever(HeelCase heel) =>
        SteadyLever(heel) is { } steady ? new AnnexLever(heel.Vessel.HighSpeed![Gust] * steady.Level) : null;

    /// <summary>TL. With G below half the draught she heels inward, and as far.</summary>
    public static AnnexLever? TurningLever(HeelCase heel) => heel.Vessel.HighSpeed!.Turn is { Radius: { } radius } turn
        ? new AnnexLever(turn.Speed * turn.Speed * Math.Abs(heel.Curve.Kg - (heel.Upright.Draught / 2)) / (Air.Gravity * radius))
        : null;

    /// <summary>HTL: the gust with the greater of crowding and turning.</summary>
    public static AnnexLever? Total(HeelCase heel) =>
        (AnnexLever.OfCrowd(heel.Vessel.HighSpeed!, heel.Curve.Side, heel.Upright.Displacement), TurningLever(heel)) is ({ } crowd, { } turn)
            ? GustLever(heel) + (crowd.Level >= turn.Level ? crowd : turn)
            : null;

    /// <summary>HL3.</summary>
    public static AnnexLever? DamagedWind(ResidualStability side) => side.Intact.Vessel.HighSpeed is { } craft
        ? Wind(craft, craft[DamagePressure], side.Intact.Upright, side.Intact.Windage, side.Displacement)
        : null;

    /// <summary>HL4: the wind with her passengers crowded.</summary>
    public static AnnexLever? DamagedTotal(ResidualStability side) =>
        DamagedWind(side) + AnnexLever.OfCrowd(side.Intact.Vessel.HighSpeed!, side.Curve.Side, side.Displacement);

    private static Angle Roll(HighSpeedCraft craft) => craft.TestedRoll ?? Angle.FromDegrees(craft[RollAngle]);

    /// <summary>On her windage at her lightest service waterline, or at this one where that heels her more.</summary>
    private static AnnexLever? Wind(
        HighSpeedCraft craft, double pressure, Hydrostatics upright, Answer<LateralArea> lateral, double displacement) =>
        (craft.Pressure(pressure), craft.LightestWindage, DesignWaterline.WindageAt(upright, lateral))
            is ({ } pascals, { } lightest, var now)
            ? new AnnexLever(pascals * Math.Max(lightest.Area * lightest.Arm, now?.Area * now?.Arm ?? 0) / (Tonne * displacement))
            : null;

    private static Reading Lacks(HighSpeedCraft craft, Answer<LateralArea> lateral) => Reading.Unknown(
        craft.WindSpeed is null ? AnnexLever.NoWind
        : craft.LightestWindage is null ? lateral.Refusal?.Cause ?? "her windage is not known at her lightest draught"
        : craft is { CarriesPassengers: true, Crowds: null } ? craft.WhyNoCrowd
        : AnnexLever.NoTurn);

    private static Angle? Bound(HeelCase heel) =>
        new AreaToPeak(Angle.Zero, AreaEnd).Bound(heel) is { } peak ? Angle.Min(peak, heel.Flooding.First) : null;

    private static Reading A1(HighSpeedCraft craft, HeelCase heel, Angle rest) =>
        Bound(heel) is { } bound
            ? new AreaUnderCurve(null, bound, StopsAtDownflooding: false).Take(heel)
            : Reading.Unknown(Reading.CurveEnds(heel.Curve.End));

    private static Reading A2(HighSpeedCraft craft, HeelCase heel, Angle rest)
    {
        if (Total(heel) is not { } total)
        {
            return Lacks(craft, heel.Waterline.Windage);
        }

        Reading Above(AnnexLever lever) => lever.AreaAbove(heel.Curve, rest, Roll(craft), heel.Flooding.First);

        // A crowd that stands up raises G, so its lever may overtake that of a turn as she heels.
        Reading area = Above(total);
        AnnexLever crowded = (GustLever(heel) + AnnexLever.OfCrowd(craft, heel.Curve.Side, heel.Upright.Displacement))!.Value;
        if (crowded.Rise == 0 || crowded == total || area.Value is null)
        {
            return area;
        }

        Reading withCrowd = Above(crowded);
        return withCrowd.Value >= area.Value ? area : withCrowd;
    }

    private static Reading InGust(HighSpeedCraft craft, HeelCase heel, Angle rest) =>
        GustLever(heel)?.HeelOn(heel.Curve, rest, heel.Flooding.First) ?? Lacks(craft, heel.Waterline.Windage);

    private static Reading DamagedArea(ResidualStability side) => side.Doubt is { } doubt ? Reading.Unknown(doubt)
        : DamagedTotal(side)?.AreaAbove(side.Curve, side.Rest, Roll(side.Intact.Vessel.HighSpeed!), side.Flooding)
            ?? Lacks(side.Intact.Vessel.HighSpeed!, side.Intact.Windage);

    private static DamageCriterion DamagedHeel(string id, double limit) =>
        DamageCriterion.AtMost(id, "A7 3.2.2", "Heel in the wind after damage", limit, InWindAfterDamage).Unconfirmed();

    private static Reading InWindAfterDamage(ResidualStability side) => side.Doubt is { } doubt
        ? Reading.Unknown(doubt)
        : DamagedWind(side)?.HeelOn(side.Curve, side.Rest, side.Flooding) ?? Lacks(side.Intact.Vessel.HighSpeed!, side.Intact.Windage);
}
