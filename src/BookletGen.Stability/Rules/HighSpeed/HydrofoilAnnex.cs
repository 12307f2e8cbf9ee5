namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>Annex 6 of the High-Speed Craft Code: hydrofoils, hull-borne. Its moments are in kN·m.</summary>
internal static class HydrofoilAnnex
{
    /// <summary>The step in degrees of the search for the capsizing lever, which is too flat at its peak to need a finer one.</summary>
    private const double SearchStep = 0.25;

    private static readonly Requirement TurnFactor =
        CodeSection.Recalled("a6-turn-factor", "A6 1.1.2", "Factor of the turning moment", 0.196, Quantity.Ratio.To(3));
    private static readonly Requirement Pressure =
        CodeSection.Recalled("a6-pressure", "A6 1.1.4", "Wind pressure, at 26 m/s", 750, Quantity.Pressure);
    private static readonly Requirement RollAngle = CodeSection.Recalled("a6-roll", "A6 1.1.5", "Roll to windward", 15, Quantity.Heel);

    public static IReadOnlyList<CodeSection> Sections { get; } =
    [
        new(craft => craft.Type == CraftType.Hydrofoil)
        {
            Intact =
            [
                new(new("hydrofoil-heel", "2.3.1", "Heel in a turn or a beam wind", Comparison.LessThan, 10, Quantity.Heel),
                    new CraftMeasure(Quantity.Heel, Heel)),
                Criterion.AtLeast(
                    "a6-weather", "A6 1.1.3", "Capsizing moment over the wind's", 1, new CraftMeasure(Quantity.Ratio, Weather))
                    .Unconfirmed(),
            ],
            Others = [TurnFactor, RollAngle],
        },

        // 2.12 holds every passenger craft to this annex's wind.
        new(craft => craft.Type == CraftType.Hydrofoil || craft.CarriesPassengers) { Others = [Pressure] },
    ];

    /// <summary>Returns the turning moment MR; null if no turn is given.</summary>
    public static double? TurningMoment(HeelCase heel, Working? working = null)
    {
        if (heel.Vessel.HighSpeed is not { Turn: { } turn } craft)
        {
            return null;
        }

        double moment = craft[TurnFactor] * turn.Speed * turn.Speed * heel.Upright.Displacement * heel.Curve.Kg / craft.Design.Length;
        working?.Input("Speed in the turn", "V~o~", turn.Speed, Quantity.FormulaSpeed)
            .Displacement(heel.Upright.Displacement)
            .Kg(heel)
            .Input("Length", "L", craft.Design.Length, Quantity.Length)
            .Formula("Turning moment", "M~R~", $"{craft[TurnFactor]} × V~o~² × Δ × KG / L", moment, Quantity.ForceMoment);
        return moment;
    }

    /// <summary>Returns the wind moment Mv, whose arm is measured from the waterline; null if wind or windage is not known.</summary>
    public static double? WindMoment(Waterline waterline, Working? working = null)
    {
        if (waterline.Vessel.HighSpeed is not { } craft || waterline.Windage.Value is not { } side)
        {
            return null;
        }

        double arm = side.Centre.Z - waterline.Upright.Draught;
        double? moment = AnnexLever.WindPressure(craft, craft[Pressure], working) * side.Area * arm / 1000;
        working?.Input("Side area above the water", "A", side.Area, Quantity.WindArea)
            .Input("Wind arm, from the waterline", "Z", arm, Quantity.Length)
            .Formula("Wind moment", "M~v~", "P × A × Z / 1000", moment, Quantity.ForceMoment);
        return moment;
    }

    /// <summary>Returns the least steady lever that capsizes or floods the craft if it strikes as she ends a roll to windward.</summary>
    public static Reading CapsizingLever(GzCurve curve, Angle rest, Angle roll, Angle flooding, Working? working = null)
    {
        Angle from = rest - roll, end = Angle.Max(rest, Angle.Min(flooding, curve.PositiveEnd));
        if (-from > curve.End)
        {
            return Reading.Unknown(Reading.CurveEnds(curve.End));
        }

        double MeanGz(Angle to) => curve.Area(from, to) / (to - from).Radians;

        Angle best = Steps.Within(rest.Degrees, end.Degrees, SearchStep).Select(Angle.FromDegrees).Where(heel => heel < end).Append(end)
            .MaxBy(MeanGz);
        double lever = MeanGz(best);
        if (working is not null)
        {
            Angle crossing = curve.FirstRise(rest, best, _ => lever) ?? rest;
            working.Input("Roll to windward", "θ~z~", roll.Degrees, Quantity.Heel)
                .Mark("Heel to windward", "θ~w~", "her list − θ~z~", from)
                .Mark("Greatest heel reached", "θ~2~", "where GZ falls to l~c~, or downflooding", best)
                .Result("Capsizing lever", "l~c~", "the mean GZ from θ~w~ to θ~2~, so that a = b", lever, Quantity.HeelingLever)
                .Lever("l~c~", _ => lever)
                .Shade("a", from, crossing, _ => lever)
                .Shade("b", crossing, best, _ => lever);
        }

        return best == curve.End && flooding > curve.End ? Reading.AtLeast(lever, Reading.CurveEnds(curve.End)) : Reading.Exact(lever);
    }

    private static double AsLever(double moment, HeelCase heel) => moment / (Earth.Gravity * heel.Upright.Displacement);

    private static Reading Heel(HighSpeedCraft craft, HeelCase heel, Angle rest, Working? working)
    {
        if (TurningMoment(heel, working) is not { } turn || WindMoment(heel.Waterline, working) is not { } wind)
        {
            return MissingInput(craft, heel);
        }

        double lever = AsLever(Math.Max(turn, wind), heel);
        working?.Formula("Heeling lever", "HL", "the greater of M~R~ and M~v~, over 9.81 × Δ", lever, Quantity.HeelingLever);
        return new AnnexLever(lever).On(heel.Curve, rest).Heel(heel.Flooding.First, working);
    }

    private static Reading Weather(HighSpeedCraft craft, HeelCase heel, Angle rest, Working? working)
    {
        if (WindMoment(heel.Waterline, working) is not { } moment)
        {
            return MissingInput(craft, heel);
        }

        double wind = AsLever(moment, heel);
        working?.Displacement(heel.Upright.Displacement)
            .Formula("Wind lever", "l~v~", "M~v~ / (9.81 × Δ)", wind, Quantity.HeelingLever)
            .Lever("l~v~", _ => wind);
        Angle roll = craft.TestedRoll ?? Angle.FromDegrees(craft[RollAngle]);
        Reading capsizing = CapsizingLever(heel.Curve, rest, roll, heel.Flooding.First, working);
        if (capsizing.Value is not { } lever)
        {
            return capsizing;
        }

        working?.Result("Ratio", "", "l~c~ / l~v~", lever / wind, Quantity.Ratio);
        return capsizing.Kind == ReadingKind.Exact ? Reading.Exact(lever / wind) : Reading.AtLeast(lever / wind, capsizing.Note!);
    }

    private static Reading MissingInput(HighSpeedCraft craft, HeelCase heel) =>
        Reading.Unknown(craft.WindSpeed is null ? AnnexLever.NoWind : heel.Waterline.Windage.Refusal?.Cause ?? AnnexLever.NoTurn);
}
