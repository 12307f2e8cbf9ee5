using BookletGen.Stability.Curves;

namespace BookletGen.Stability.Rules.Measures;

/// <summary>The heel of the greatest lever before she floods. A hump beyond that is the buoyancy of spaces open to the sea.</summary>
internal sealed record AngleOfGreatestLever() : CurveMeasure(Quantity.Heel)
{
    protected override Reading Take(HeelCase heel, Angle rest)
    {
        Angle flooding = heel.Flooding.First;
        if (flooding < rest)
        {
            return Reading.Floods(flooding);
        }

        Angle peak = heel.Curve.Greatest(rest, Angle.Min(flooding, heel.Curve.PositiveEnd)).Heel;
        if (peak == flooding)
        {
            return Reading.Exact(peak.Degrees, "still rising where she floods");
        }

        return peak == heel.Curve.End ? Reading.AtLeast(peak.Degrees, Reading.CurveEnds(peak)) : Reading.Exact(peak.Degrees);
    }
}

/// <summary>The span of positive levers, from her list to where they vanish. A vessel that is unstable upright has none to count.</summary>
/// <param name="StopsAtDownflooding">Ends at the first opening, if that immerses sooner.</param>
internal sealed record PositiveRange(bool StopsAtDownflooding) : CurveMeasure(Quantity.Heel)
{
    protected override Reading Take(HeelCase heel, Angle rest)
    {
        Angle end = Angle.Min(heel.Curve.Vanishing ?? Angle.Never, StopsAtDownflooding ? heel.Flooding.First : Angle.Never);
        return heel.Gm <= 0 ? Reading.Lacking("she is unstable upright")
            : end <= heel.Curve.End ? Reading.Exact(Math.Max((end - rest).Degrees, 0))
            : Reading.AtLeast((heel.Curve.End - rest).Degrees, Reading.CurveEnds(heel.Curve.End));
    }
}

/// <summary>The heel that immerses the first opening of any size.</summary>
internal sealed record DownfloodingAngle() : Measure(Quantity.Heel)
{
    public override Reading Take(HeelCase heel) =>
        heel.Flooding.First.IsNever
            ? Reading.AtLeast(heel.Curve.End.Degrees, "no opening immerses")
            : Reading.Exact(heel.Flooding.First.Degrees);
}

/// <summary>The heel in a steady wind whose gusts would just flood her.</summary>
internal sealed record SteadyHeelAngle() : CurveMeasure(Quantity.Heel)
{
    protected override Reading Take(HeelCase heel, Angle rest) =>
        GustResponse.Of(heel.Curve, heel.Flooding.Critical) is { } gust ? Reading.Exact(gust.SteadyHeel.Degrees)
        : GustResponse.CanTell(heel.Curve, heel.Flooding.Critical) ? Reading.Lacking("she has no righting lever at the downflooding angle")
        : Reading.Unknown(Reading.CurveEnds(heel.Curve.End));
}
