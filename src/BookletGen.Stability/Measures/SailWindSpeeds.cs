namespace BookletGen.Stability.Measures;

/// <summary>
/// The steady beam winds, in knots, that heel a sailing monohull to three angles under one set of sails: the balance of her
/// righting moment against a heeling moment that falls as (cos θ)^1.3, with levers taken from half her draught.
/// </summary>
/// <param name="Sails">The sails that are set.</param>
/// <param name="SteadyHeel">The wind that heels her to the steady heel angle; null if she has no such angle.</param>
/// <param name="Downflooding">
/// The least wind that immerses her first opening, heels her to 60° or capsizes her. Beyond 60° the heeling moment dwindles
/// faster than a real hull's, and would flatter her.
/// </param>
/// <param name="Capsize">
/// The wind that capsizes her: infinite if her range reaches 90°, where the heeling moment is gone; null if the curve ends too soon.
/// </param>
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

        double? Reaching(Func<GzCurve, Angle?> heel)
        {
            double?[] levers = [.. curves.Both.Select(curve => heel(curve) is { } angle ? LeverToReach(curve, angle) : null)];
            return levers.Contains(null)
                ? null
                : Air.Knots(1000 * waterline.Upright.Displacement * Air.Gravity * levers.Min()!.Value / moment);
        }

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
