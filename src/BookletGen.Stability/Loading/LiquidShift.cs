using BookletGen.Stability.Flotation;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Loading;

/// <summary>Free surface by the true shift of the liquid (IS Code 2008, B 3.1).</summary>
internal static class LiquidShift
{
    /// <summary>A tenth is added to the worst trial, for what lies between the fills and heels that are tried.</summary>
    private const double BetweenTrials = 1.1;

    /// <summary>In per cent.</summary>
    private static IEnumerable<double> TrialFills => Steps.Within(1, 97, 8);

    private static IEnumerable<Angle> TrialHeels => Steps.Within(-120, 120, 15).Where(degrees => degrees != 0).Select(Angle.FromDegrees);

    /// <summary>
    /// KN with the difference between the true shift and the upright moment folded in, so that GZ = KN − fluid KG·sin θ
    /// still holds. A tank of unknown shape keeps its upright moment.
    /// </summary>
    public static CrossCurve Apply(CrossCurve kn, WeightSheet weights)
    {
        var slack = weights.Tanks
            .Where(load => load is { Fill: > 0 and < TankLoad.PressedUp, Tank.Space: not null })
            .Select(load => (Load: load, Space: load.Tank.Space!, Upright: load.Tank.Space!.LiquidCentre(load.Volume, Angle.Zero)))
            .ToArray();

        double Corrected(Side side, Angle heel) => kn.At(side, heel) - (slack.Sum(tank =>
        {
            Position shift = tank.Space.LiquidCentre(tank.Load.Volume, side.Sign() * heel) - tank.Upright;
            return (tank.Load.Weight.Mass * ((side.Sign() * shift.Y * heel.Cos) + (shift.Z * heel.Sin))) - (tank.Load.Fsm * heel.Sin);
        }) / weights.Total.Mass);

        BySide<double[]> levers = Sides.Each(side => kn.Heels.Select(heel => Corrected(side, heel)).ToArray());
        return new CrossCurve(kn.Heels, levers.Starboard, levers.Port);
    }

    /// <summary>
    /// How far the true shift of a tank's liquid can exceed the moment at its level, at any fill and heel, as a free-surface
    /// moment in t·m.
    /// </summary>
    public static double BeyondMoment(Tank tank) => tank.Space is not { } space ? 0 : BetweenTrials * TrialFills.Max(fill =>
    {
        var load = TankLoad.Of(tank, fill, FreeSurfaceMethod.Actual);
        Position upright = space.LiquidCentre(load.Volume, Angle.Zero);
        return TrialHeels.Select(heel => (Shift: space.LiquidCentre(load.Volume, heel) - upright, heel.Tan))
            .Max(at => Math.Max((load.Weight.Mass * ((at.Shift.Y / at.Tan) + at.Shift.Z)) - load.Fsm, 0));
    });
}
