namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>Annex 7 of the High-Speed Craft Code: multihulls.</summary>
internal static class MultihullAnnex
{
    /// <summary>The intact wind pressure Pi at 26 m/s, in pascals.</summary>
    private const double IntactPressure = 500;

    /// <summary>The newtons to the tonne that the annex's wind formula uses.</summary>
    private const double Tonne = 9800;

    private static readonly Angle AreaEnd = Angle.FromDegrees(30);

    private static readonly Requirement Gust =
        CodeSection.Recalled("a7-gust-factor", "A7 1.3", "Gust lever over the steady one", 1.5, Quantity.Ratio);
    private static readonly Requirement RollAngle = CodeSection.Recalled("a7-roll", "A7 1.5", "Roll beyond her heel", 15, Quantity.Heel);
    private static readonly Requirement DamagePressure =
        CodeSection.Recalled("a7-damage-pressure", "A7 2.2", "Wind pressure after damage, at 26 m/s", 120, Quantity.Pressure);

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
                    "a7-area", "A7 1.1", "Area A1, to the peak, 30° or downflooding", 0.055, new CraftMeasure(Quantity.LeverArea, A1))
                    with { MovingLimit = RequiredA1 },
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
                DamageCriterion.WithWorking(
                    new("a7-damage-area", "A7 2.1", "Area A2 after damage", Comparison.AtLeast, 0.028, Quantity.LeverArea), DamagedArea)
                    .Unconfirmed(),
                .. CodeSection.InStages("a7", "A7 2.6").Select(criterion => criterion.Unconfirmed()),
            ],
            Others = [RollAngle, DamagePressure],
        },
        new(craft => craft is { Annex: 7, CarriesPassengers: true }) { Damage = [PassengerDamagedHeel] },
        new(craft => craft is { Annex: 7, CarriesPassengers: false }) { Damage = [CargoDamagedHeel] },
    ];

    /// <summary>Returns the heel allowed in the gust, in degrees, with any override.</summary>
    public static double MostGustHeel(HighSpeedCraft craft) => craft[GustHeel.Requirement];

    /// <summary>Returns the heel allowed in the wind after damage, in degrees, with any override.</summary>
    public static double MostDamagedHeel(HighSpeedCraft craft) =>
        craft[(craft.CarriesPassengers ? PassengerDamagedHeel : CargoDamagedHeel).Requirement];

    /// <summary>Returns the steady wind lever HL1.</summary>
    public static AnnexLever? SteadyLever(HeelCase heel, Working? working = null)
    {
        WindArea? windage = DesignWaterline.WindageAt(heel.Upright, heel.Waterline.Windage);
        return Wind(heel.Vessel.HighSpeed!, IntactPressure, windage, heel.Upright.Displacement, "HL~1~", working);
    }

    /// <summary>Returns the gust lever HL2.</summary>
    public static AnnexLever? GustLever(HeelCase heel, Working? working = null)
    {
        if (SteadyLever(heel, working) is not { } steady)
        {
            return null;
        }

        double factor = heel.Vessel.HighSpeed![Gust];
        working?.Formula("Gust lever", "HL~2~", $"{factor} × HL~1~", factor * steady.Level, Quantity.HeelingLever);
        return new AnnexLever(factor * steady.Level);
    }

    /// <summary>Returns the turning lever TL. With G below half the draught the craft heels as far inward.</summary>
    public static AnnexLever? TurningLever(HeelCase heel, Working? working = null)
    {
        if (heel.Vessel.HighSpeed!.Turn is not { Radius: { } radius } turn)
        {
            return null;
        }

        double lever = turn.Speed * turn.Speed * Math.Abs(heel.Curve.Kg - (heel.Upright.Draught / 2)) / (Earth.Gravity * radius);
        working?.Input("Speed in the turn", "V~o~", turn.Speed, Quantity.FormulaSpeed)
            .Input("Radius of the turn", "R", radius, Quantity.RoughLength)
            .Kg(heel)
            .Draught(heel)
            .Formula("Turning lever", "TL", "V~o~² × |KG − d / 2| / (9.81 × R)", lever, Quantity.HeelingLever);
        return new AnnexLever(lever);
    }

    /// <summary>Returns the total lever HTL: the gust with the greater of crowding and turning.</summary>
    public static AnnexLever? Total(HeelCase heel, Working? working = null)
    {
        if (GustLever(heel, working) is not { } gust || CrowdLever(heel, working) is not { } crowd
            || TurningLever(heel, working) is not { } turn)
        {
            return null;
        }

        return gust + (crowd.Level >= turn.Level ? crowd : turn);
    }

    /// <summary>Returns the wind lever after damage, HL3.</summary>
    public static AnnexLever? DamagedWind(ResidualStability side, Working? working = null)
    {
        HighSpeedCraft craft = side.Intact.Vessel.HighSpeed!;
        WindArea? windage = DesignWaterline.WindageAt(side.Intact.Upright, side.Intact.Windage);
        return Wind(craft, craft[DamagePressure], windage, side.Displacement, "HL~3~", working);
    }

    /// <summary>Returns HL4: the wind lever after damage, with the passengers crowded.</summary>
    public static AnnexLever? DamagedTotal(ResidualStability side, Working? working = null) =>
        DamagedWind(side, working) + AnnexLever.OfCrowd(side.Intact.Vessel.HighSpeed!, side.Curve.Side, side.Displacement, working);

    private static AnnexLever? CrowdLever(HeelCase heel, Working? working) =>
        AnnexLever.OfCrowd(heel.Vessel.HighSpeed!, heel.Curve.Side, heel.Upright.Displacement, working);

    private static Angle Roll(HighSpeedCraft craft) => craft.TestedRoll ?? Angle.FromDegrees(craft[RollAngle]);

    /// <summary>Returns the wind lever on the windage at the lightest service waterline, or at the present one if greater.</summary>
    private static AnnexLever? Wind(
        HighSpeedCraft craft, double statedPressure, WindArea? present, double displacement, string symbol, Working? working)
    {
        if (AnnexLever.WindPressure(craft, statedPressure, working) is not { } pascals || craft.LightestWindage is not { } lightest)
        {
            return null;
        }

        bool presentIsGreater = present?.Area * present?.Arm > lightest.Area * lightest.Arm;
        WindArea side = presentIsGreater ? present! : lightest;
        double lever = pascals * (side.Area * side.Arm) / (Tonne * displacement);
        working?.Input(presentIsGreater ? "Side area above the water" : "Side area at her lightest", "A", side.Area, Quantity.WindArea)
            .Input("Wind arm, from half the draught", "Z", side.Arm, Quantity.Length)
            .Displacement(displacement)
            .Formula("Wind lever", symbol, "P × A × Z / (9800 × Δ)", lever, Quantity.HeelingLever);
        return new AnnexLever(lever);
    }

    /// <summary>Returns an unknown reading that names the first input that the levers lack.</summary>
    private static Reading MissingInput(HighSpeedCraft craft, Answer<LateralArea> lateral) => Reading.Unknown(craft switch
    {
        { WindSpeed: null } => AnnexLever.NoWind,
        { LightestWindage: null } => lateral.Refusal?.Cause ?? "her windage is not known at her lightest draught",
        { CarriesPassengers: true, Crowds: null } => craft.WhyNoCrowd,
        _ => AnnexLever.NoTurn,
    });

    private static Angle? EndOfA1(HeelCase heel) =>
        new AreaToPeak(Angle.Zero, AreaEnd).Bound(heel) is { } peak ? Angle.Min(peak, heel.Flooding.First) : null;

    private static double? RequiredA1(HeelCase heel, double limit, Working? working)
    {
        if (EndOfA1(heel) is not { Degrees: > 0 } end)
        {
            return limit;
        }

        double required = limit * AreaEnd.Degrees / end.Degrees;
        working?.Result("Required area", "", $"{limit} × {AreaEnd} / {end}", required, Quantity.LeverArea);
        return required;
    }

    private static Reading A1(HighSpeedCraft craft, HeelCase heel, Angle rest, Working? working) =>
        EndOfA1(heel) is { } end
            ? new AreaUnderCurve(null, end, StopsAtDownflooding: false).Take(heel, working)
            : Reading.Unknown(Reading.CurveEnds(heel.Curve.End));

    private static Reading A2(HighSpeedCraft craft, HeelCase heel, Angle rest, Working? working)
    {
        if (Total(heel, working) is not { } total)
        {
            return MissingInput(craft, heel.Waterline.Windage);
        }

        Reading Above(AnnexLever lever, Working? written) =>
            lever.AreaAbove(heel.Curve, rest, Roll(craft), heel.Flooding.First, "HTL", written);

        // A crowd that stands up raises G, so its lever may overtake that of a turn as the craft heels.
        AnnexLever crowded = (GustLever(heel) + CrowdLever(heel, null))!.Value;
        if (crowded.Rise != 0 && crowded != total && Above(total, null).Value is { } inTurn)
        {
            bool turnIsWorse = Above(crowded, null).Value >= inTurn;
            total = turnIsWorse ? total : crowded;
        }

        working?.Formula("Total lever", "HTL", total == crowded ? "HL~2~ + PL" : "HL~2~ + TL", total.Level, Quantity.HeelingLever);
        return Above(total, working);
    }

    private static Reading InGust(HighSpeedCraft craft, HeelCase heel, Angle rest, Working? working) =>
        GustLever(heel, working)?.On(heel.Curve, rest, "HL~2~").Heel(heel.Flooding.First, working)
            ?? MissingInput(craft, heel.Waterline.Windage);

    private static Reading DamagedArea(ResidualStability side, Working? working)
    {
        HighSpeedCraft craft = side.Intact.Vessel.HighSpeed!;
        if (side.Doubt is { } doubt)
        {
            return Reading.Unknown(doubt);
        }

        if (DamagedTotal(side, working) is not { } total)
        {
            return MissingInput(craft, side.Intact.Windage);
        }

        working?.Formula("Total lever", "HL~4~", "HL~3~ + PL", total.Level, Quantity.HeelingLever);
        return total.AreaAbove(side.Curve, side.Rest, Roll(craft), side.Flooding, "HL~4~", working);
    }

    private static DamageCriterion DamagedHeel(string id, double limit) => DamageCriterion
        .WithWorking(new(id, "A7 3.2.2", "Heel in the wind after damage", Comparison.AtMost, limit, Quantity.Heel), InWindAfterDamage)
        .Unconfirmed();

    private static Reading InWindAfterDamage(ResidualStability side, Working? working) => side.Doubt is { } doubt
        ? Reading.Unknown(doubt)
        : DamagedWind(side, working)?.On(side.Curve, side.Rest, "HL~3~").Heel(side.Flooding, working)
            ?? MissingInput(side.Intact.Vessel.HighSpeed!, side.Intact.Windage);
}
