using BookletGen.Stability.Curves;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Wind;

/// <summary>The greatest mean apparent wind advised for a sailing multihull under one set of sails (LY2 11.2.2.2).</summary>
/// <param name="Sails">What she is carrying.</param>
/// <param name="Area">Of those sails with her masts and booms: A′S.</param>
/// <param name="Height">Of their centre of effort above the waterline: h.</param>
/// <param name="Hulls">Gives the deck's area and lever.</param>
/// <param name="Roll">Her greatest righting moment in roll.</param>
/// <param name="Pitch">Her limiting righting moment in pitch.</param>
internal sealed record AdvisedWind(SailSet Sails, double Area, double Height, Multihull Hulls, RightingMoment Roll, RightingMoment Pitch)
{
    public double RollKnots => Against(Roll);

    public double PitchKnots => Against(Pitch);

    public double Knots => Math.Min(RollKnots, PitchKnots);

    /// <summary>The true figure may be higher, because the moment that governs is only a lower bound.</summary>
    public bool IsLowerBound => (RollKnots < PitchKnots ? Roll : Pitch).IsLowerBound;

    /// <summary>Heeling toward one side, and flooding as soon as she could. There is none where it is not known when she floods.</summary>
    public static Answer<AdvisedWind> Of(SailSet sails, Waterline waterline, GzCurve curve) => waterline.Flooding[curve.Side] switch
    {
        { Likely: null } unknown => unknown.Doubt,
        var known => Of(sails, new HeelCase(waterline, curve, known.Earliest)),
    };

    /// <summary>Her righting moment in roll is the greatest before she floods.</summary>
    public static Answer<AdvisedWind> Of(SailSet sails, HeelCase heel)
    {
        (Waterline waterline, GzCurve curve, Downflooding flooding) = heel;
        (Rig rig, double draught) = (waterline.Vessel.Rig, waterline.Upright.Draught);
        if (waterline.Vessel.Multihull is not { } hulls || rig.Spars.Count == 0)
        {
            return new Refusal("her `multihull` particulars or her `spars` are not given", "add them");
        }

        GzPoint peak = curve.Rest is { } rest && rest < flooding.First
            ? curve.Greatest(rest, Angle.Min(flooding.First, curve.PositiveEnd))
            : default;
        var roll = new RightingMoment(1000 * waterline.Upright.Displacement * Air.Gravity * peak.Gz, peak.Heel)
        {
            IsLowerBound = peak.Heel == curve.End,
        };
        double area = sails.Area + rig.Spars.Sum(spar => spar.Area);
        double height = ((sails.Moment + rig.Spars.Sum(spar => spar.Area * spar.CentreHeight)) / area) - draught;
        Answer<RightingMoment> pitch = hulls.Pitch ?? waterline.Pitch.Then<RightingMoment>(waterlines => waterlines.Greatest(curve.Kg));
        return pitch.Then<AdvisedWind>(moment => new AdvisedWind(sails, area, height, hulls, roll, moment));
    }

    private double Against(RightingMoment moment) =>
        1.5 * Math.Sqrt(Math.Max(moment.NewtonMetres, 0) / ((Area * Height * moment.Angle.Cos) + (Hulls.DeckArea * Hulls.HullOffset)));
}
