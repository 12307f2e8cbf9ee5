using BookletGen.Stability.Curves;

namespace BookletGen.Stability.Rules.Measures;

/// <summary>The greatest righting lever at or beyond a heel.</summary>
/// <param name="From">Null to look from her list.</param>
/// <param name="StopsAtDownflooding">Looks no further than the first opening.</param>
internal sealed record GreatestLever(Angle? From, bool StopsAtDownflooding) : CurveMeasure(Quantity.Length)
{
    public static GreatestLever Anywhere { get; } = new(null, StopsAtDownflooding: true);

    public static GreatestLever From30 { get; } = new(Angle.FromDegrees(30), StopsAtDownflooding: true);

    protected override Reading Take(HeelCase heel, Angle rest)
    {
        GzCurve curve = heel.Curve;
        Angle from = Angle.Max(From ?? rest, rest);
        Angle flooding = StopsAtDownflooding ? heel.Flooding.First : Angle.Never;
        if (flooding < from)
        {
            return Reading.Floods(flooding);
        }

        if (from > curve.End)
        {
            return curve.Vanishing is null ? Reading.Unknown(Reading.CurveEnds(curve.End)) : Reading.Exact(0);
        }

        GzPoint peak = curve.Greatest(from, Angle.Max(from, Angle.Min(flooding, curve.PositiveEnd)));
        return peak.Heel == curve.End && flooding > curve.End
            ? Reading.AtLeast(peak.Gz, Reading.CurveEnds(curve.End))
            : Reading.Exact(peak.Gz);
    }
}

/// <summary>The righting lever at one heel.</summary>
internal sealed record LeverAt(Angle Heel) : CurveMeasure(Quantity.Length)
{
    protected override Reading Take(HeelCase heel, Angle rest) =>
        heel.Flooding.First < Heel ? Reading.Floods(heel.Flooding.First)
        : Heel <= heel.Curve.End ? Reading.Exact(heel.Curve.At(Heel))
        : Reading.Unknown(Reading.CurveEnds(heel.Curve.End));
}

/// <summary>The upright metacentric height, corrected for free surface.</summary>
internal sealed record MetacentricHeight() : Measure(Quantity.Length)
{
    public override Reading Take(HeelCase heel) => Reading.Exact(heel.Gm);
}
