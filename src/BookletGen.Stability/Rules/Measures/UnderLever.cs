using BookletGen.Stability.Curves;
using MathNet.Numerics.Integration;

namespace BookletGen.Stability.Rules.Measures;

/// <summary>What a heeling lever does to her, on any GZ curve, intact or damaged.</summary>
internal static class UnderLever
{
    private const int GaussPoints = 32;

    /// <summary>The heel from upright at which she comes to rest under it.</summary>
    public static Reading Heel(GzCurve curve, Angle rest, Func<Angle, double> lever) =>
        curve.FirstRise(rest, curve.PositiveEnd, lever) is { } angle ? Reading.Exact(angle.Degrees)
            : curve.Vanishing is null ? Reading.AtLeast(curve.End.Degrees, Reading.CurveEnds(curve.End))
            : Reading.Lacking("the heeling lever capsizes her");

    /// <summary>The area between GZ and the lever; unknown if the curve ends before she either comes to rest or floods.</summary>
    /// <param name="curve">Her righting levers.</param>
    /// <param name="rest">Her heel without the lever.</param>
    /// <param name="lever">In metres, at each heel.</param>
    /// <param name="bound">Gives, from her heel under the lever, where the area ends unless GZ falls back to the lever sooner.</param>
    public static Reading AreaAbove(GzCurve curve, Angle rest, Func<Angle, double> lever, Func<Angle, Angle> bound)
    {
        Reading resting = Heel(curve, rest, lever);
        if (resting.Exactly is not { } degrees)
        {
            return resting.Kind != ReadingKind.AtLeast ? resting
                : bound(curve.End) <= curve.End ? Reading.Exact(0)
                : Reading.Unknown(resting.Note!);
        }

        var from = Angle.FromDegrees(degrees);
        Angle to = Angle.Min(bound(from), curve.FirstFall(from, lever) ?? Angle.Never);
        double Until(Angle end) =>
            curve.Area(from, end)
                - GaussLegendreRule.Integrate(radians => lever(Angle.FromRadians(radians)), from.Radians, end.Radians, GaussPoints);

        return to <= from ? Reading.Exact(0)
            : to <= curve.End ? Reading.Exact(Until(to))
            : Reading.AtLeast(Until(curve.End), Reading.CurveEnds(curve.End));
    }
}

/// <summary>The heel from upright at which she comes to rest under a lever, unless she floods first.</summary>
internal sealed record HeelUnder(HeelingLever Lever) : CurveMeasure(Quantity.Heel)
{
    protected override Reading Take(HeelCase heel, Angle rest)
    {
        Reading lever = Lever.Upright(heel);
        if (lever.Value is not { } upright)
        {
            return lever;
        }

        Reading resting = UnderLever.Heel(heel.Curve, rest, Lever.Curve(upright));
        if (resting.Value > heel.Flooding.First.Degrees)
        {
            return Reading.Floods(heel.Flooding.First);
        }

        return lever.Kind == ReadingKind.AtLeast && resting.Value is { } degrees ? Reading.AtLeast(degrees, lever.Note!) : resting;
    }
}

/// <summary>The area between GZ and a heeling lever, from where she rests under it to where GZ falls back to it.</summary>
/// <param name="Lever">The heeling lever.</param>
/// <param name="To">Ends here if that is sooner; null for no such bound.</param>
/// <param name="StopsAtDownflooding">Ends at the first opening, if that immerses sooner.</param>
internal sealed record ResidualArea(HeelingLever Lever, Angle? To, bool StopsAtDownflooding) : CurveMeasure(Quantity.LeverArea)
{
    protected override Reading Take(HeelCase heel, Angle rest)
    {
        Reading lever = Lever.Upright(heel);
        Angle bound = Angle.Min(To ?? Angle.Never, StopsAtDownflooding ? heel.Flooding.First : Angle.Never);
        return lever.Exactly is { } upright
            ? UnderLever.AreaAbove(heel.Curve, rest, Lever.Curve(upright), _ => bound)
            : Reading.Unknown(lever.Note!);
    }
}
