using BookletGen.Stability.Curves;
using BookletGen.Stability.Wind;

namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>Annex 6: hydrofoils, hull-borne. Its moments are in kN·m.</summary>
internal static class HydrofoilAnnex
{
    /// <summary>In degrees. The mean lever is flat at its greatest, so a closer search would not move it.</summary>
    private const double SearchStep = 0.25;

    private static readonly Requirement TurnFactor =
        CodeSection.Recalled("a6-turn-factor", "A6 1.1.2", "Factor of the turning moment", 0.196, new("ratio", 3));
    private static readonly Requirement Pressure =
        CodeSection.Recalled("a6-pressure", "A6 1.1.4", "Wind pressure, at 26 m/s", 750, CodeSection.Pascals);
    private static readonly Requirement RollAngle = CodeSection.Recalled("a6-roll", "A6 1.1.5", "Roll to windward", 15, Quantity.Heel);

    public static IReadOnlyList<CodeSection> Sections { get; } =
    [
        new(craft => craft.Type == CraftType.Hydrofoil)
        {
            Intact =
            [
                new(new("hydrofoil-heel", "2.3.1", "Heel in a turn or a beam wind", Comparison.LessThan, 10, Quantity.Heel),
                    new CraftMeasure(Quantity.Heel, Heel)),
                Criterion.AtLeast("a6-weather", "A6 1.1.3", "Capsizing moment over the wind's", 1, new CraftMeasure(Quantity.Ratio, Weather))
                    .Unconfirmed(),
            ],
            Others = [TurnFactor, RollAngle],
        },

        // 2.12 holds every passenger craft to this annex's wind.
        new(craft => craft.Type == CraftType.Hydrofoil || craft.CarriesPassengers) { Others = [Pressure] },
    ];

    /// <summary>MR.</summary>
    public static double? TurningMoment(HeelCase heel) => heel.Vessel.HighSpeed is { Turn: { } turn } craft
        ? craft[TurnFactor] * turn.Speed * turn.Speed * heel.Upright.Displacement * heel.Curve.Kg / craft.Design.Length
        : null;

    /// <summary>Mv, whose arm is measured from the waterline.</summary>
    public static double? WindMoment(Waterline waterline) => waterline.Vessel.HighSpeed is { } craft && waterline.Windage.Value is { } side
        ? craft.Pressure(craft[Pressure]) * side.Area * (side.Centre.Z - waterline.Upright.Draught) / 1000
        : null;

    /// <summary>
    /// The least steady lever that capsizes or floods her when it strikes at the end of a roll to windward: by equal areas.
    /// </summary>
    public static Reading CapsizingLever(GzCurve curve, Angle rest, Angle roll, Angle flooding)
    {
        Angle from = rest - roll, end = Angle.Max(rest, Angle.Min(flooding, curve.PositiveEnd));
        if (-from > curve.End)
        {
            return Reading.Unknown(Reading.CurveEnds(curve.End));
        }

        double Mean(Angle to) => curve.Area(from, to) / (to - from).Radians;

        Angle best = Steps.Within(rest.Degrees, end.Degrees, SearchStep).Select(Angle.FromDegrees).Where(heel => heel < end).Append(end)
            .MaxBy(Mean);
        return best == curve.End && flooding > curve.End
            ? Reading.AtLeast(Mean(best), Reading.CurveEnds(curve.End))
            : Reading.Exact(Mean(best));
    }

    private static double AsLever(double moment, HeelCase heel) => moment / (Air.Gravity * heel.Upright.Displacement);

    private static Reading Heel(HighSpeedCraft craft, HeelCase heel, Angle rest) =>
        (TurningMoment(heel), WindMoment(heel.Waterline)) is ({ } turn, { } wind)
            ? new AnnexLever(AsLever(Math.Max(turn, wind), heel)).HeelOn(heel.Curve, rest, heel.Flooding.First)
            : Lacks(craft, heel);

    private static Reading Weather(HighSpeedCraft craft, HeelCase heel, Angle rest) =>
        (WindMoment(heel.Waterline), CapsizingLever(
            heel.Curve, rest, craft.TestedRoll ?? Angle.FromDegrees(craft[RollAngle]), heel.Flooding.First)) switch
        {
            (null, _) => Lacks(craft, heel),
            ({ } wind, { Exactly: { } lever }) => Reading.Exact(lever / AsLever(wind, heel)),
            ({ } wind, { Value: { } lever, Note: var why }) => Reading.AtLeast(lever / AsLever(wind, heel), why!),
            (_, var unknown) => unknown,
        };

    private static Reading Lacks(HighSpeedCraft craft, HeelCase heel) =>
        Reading.Unknown(craft.WindSpeed is null ? AnnexLever.NoWind : heel.Waterline.Windage.Refusal?.Cause ?? AnnexLever.NoTurn);
}
