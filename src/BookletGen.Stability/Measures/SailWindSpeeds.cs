namespace BookletGen.Stability.Measures;

/// <summary>
/// The steady beam winds, in knots, that heel a sailing monohull to three angles under one set of sails: the balance of her
/// righting moment against a heeling moment that falls as (cos θ)^1.3, with levers taken from half her draught.
/// </summary>
/// <remarks>
/// SteadyHeel is null if she has no such angle. Downflooding is the least wind that immerses her first opening, capsizes her or heels her
/// to 60°, beyond which the heeling moment dwindles faster than a real hull's and would flatter her. Capsize is infinite if her range
/// reaches 90°, where the heeling moment is gone, and null if the curve ends too soon.
/// </remarks>
internal sealed record SailWindSpeeds(SailSet Sails, double? SteadyHeel, double? Downflooding, double? Capsize)
{
    /// <summary>The force coefficients of sails and of hull and superstructure, as in the Passenger Yacht Code, 14.6.</summary>
    public const double SailCoefficient = 1.75;

    /// <inheritdoc cref="SailCoefficient"/>
    public const double HullCoefficient = 1.0;

    /// <summary>The force coefficient of spars, which is that of a long cylinder across the wind.</summary>
    public const double SparCoefficient = 1.2;

    /// <summary>Returns the lesser speeds of the two sides; null if the windage is not known or the vessel capsizes.</summary>
    public static SailWindSpeeds? Of(SailSet sails, Waterline waterline, BySide<GzCurve> curves, Angle? steadyHeel)
    {
        if (waterline.Windage.Value is not { } hull || curves.Both.Any(curve => curve.Rest is null))
        {
            return null;
        }

        double pivot = waterline.Upright.Draught / 2;
        double moment = (SailCoefficient * (sails.Moment - (sails.Area * pivot)))
            + (HullCoefficient * hull.Area * (hull.Centre.Z - pivot))
            + (SparCoefficient * waterline.Vessel.Rig.Spars.Sum(spar => spar.Area * (spar.CentreHeight - pivot)));

        double? Reaching(Func<GzCurve, Angle?> heel) =>
            curves.Both.Select(curve => heel(curve) is { } angle ? LeverToReach(curve, angle) : null).LeastOfAll() is { } lever
                ? Air.Knots(1000 * waterline.Upright.Displacement * Earth.Gravity * lever / moment)
                : null;

        return new SailWindSpeeds(
            sails,
            Reaching(_ => steadyHeel),
            Reaching(curve => waterline.Flooding[curve.Side] is { Likely: not null } flooding
                ? Angle.Min(flooding.Earliest.First, GustResponse.GreatestLimit)
                : null),
            Reaching(_ => Angle.Never));
    }

    /// <summary>Returns the least upright heeling lever that takes the vessel to a heel: the greatest GZ/(cos θ)^1.3 on the way.</summary>
    public static double? LeverToReach(GzCurve curve, Angle heel)
    {
        Angle end = Angle.Min(heel, curve.Vanishing ?? Angle.Never);
        if (Angle.Min(end, curve.End) >= Angle.BeamEnds)
        {
            return double.PositiveInfinity;
        }

        return end > curve.End
            ? null
            : Steps.Within(curve.Rest!.Value.Degrees, end.Degrees, 0.05).Select(Angle.FromDegrees).Where(at => at < end).Append(end)
                .Max(at => Math.Max(GustResponse.UprightLever(curve.At(at), at), 0));
    }
}
