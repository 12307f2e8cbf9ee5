using BookletGen.Stability.Curves;

namespace BookletGen.Stability.Rules.Measures;

/// <summary>The area under the positive curve between two heels. It never starts short of her list, and is never taken backwards.</summary>
/// <param name="From">Null to start at her list.</param>
/// <param name="To">The upper bound.</param>
/// <param name="StopsAtDownflooding">Ends at the first opening, if that immerses sooner.</param>
internal sealed record AreaUnderCurve(Angle? From, Angle To, bool StopsAtDownflooding) : CurveMeasure(Quantity.LeverArea)
{
    public static AreaUnderCurve To30 { get; } = new(null, Angle.FromDegrees(30), StopsAtDownflooding: true);

    public static AreaUnderCurve To40 { get; } = new(null, Angle.FromDegrees(40), StopsAtDownflooding: true);

    public static AreaUnderCurve From30To40 { get; } = new(Angle.FromDegrees(30), Angle.FromDegrees(40), StopsAtDownflooding: true);

    protected override Reading Take(HeelCase heel, Angle rest)
    {
        GzCurve curve = heel.Curve;
        Angle from = Angle.Max(From ?? rest, rest);
        Angle to = Angle.Min(Angle.Min(To, curve.Vanishing ?? Angle.Never), StopsAtDownflooding ? heel.Flooding.First : Angle.Never);
        return to <= from ? Reading.Exact(0)
            : to <= curve.End ? Reading.Exact(curve.Area(from, to))
            : Reading.AtLeast(from < curve.End ? curve.Area(from, curve.End) : 0, Reading.CurveEnds(curve.End));
    }
}

/// <summary>
/// The area from her list to the angle of greatest GZ, that angle being held between two bounds; or to the first opening.
/// </summary>
internal sealed record AreaToPeak(Angle Least, Angle Greatest) : CurveMeasure(Quantity.LeverArea)
{
    /// <summary>The upper bound of the area. Null if she capsizes, or the curve ends before that can be told.</summary>
    public Angle? Bound(HeelCase heel) => new AngleOfGreatestLever().Take(heel) switch
    {
        { Exactly: { } peak } => Angle.FromDegrees(Math.Clamp(peak, Least.Degrees, Greatest.Degrees)),
        { Value: { } beyond } when beyond >= Greatest.Degrees => Greatest,
        _ => null,
    };

    /// <summary>A criterion whose limit rises as the peak comes sooner than <see cref="Greatest"/>.</summary>
    /// <param name="criterion">Has the limit for a peak at that angle or beyond.</param>
    /// <param name="perDegree">What each degree short of it adds, in m·rad.</param>
    public Criterion Sliding(Criterion criterion, double perDegree) =>
        criterion with { MovingLimit = (heel, limit) => limit + (perDegree * (Greatest - Bound(heel))?.Degrees) };

    protected override Reading Take(HeelCase heel, Angle rest) =>
        Bound(heel) is { } bound
            ? new AreaUnderCurve(null, bound, StopsAtDownflooding: true).Take(heel)
            : Reading.Unknown(Reading.CurveEnds(heel.Curve.End));
}
