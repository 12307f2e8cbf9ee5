namespace BookletGen.Stability.Measures;

/// <summary>The area under positive GZ between two heels, or to the first opening if it stops at downflooding and that is sooner.</summary>
/// <remarks>The area starts at the list if <c>From</c> is null or short of the list, and is never taken backwards.</remarks>
internal sealed record AreaUnderCurve(Angle? From, Angle To, bool StopsAtDownflooding) : CurveMeasure(Quantity.LeverArea)
{
    public static AreaUnderCurve To30 { get; } = new(null, Angle.FromDegrees(30), StopsAtDownflooding: true);

    public static AreaUnderCurve To40 { get; } = new(null, Angle.FromDegrees(40), StopsAtDownflooding: true);

    public static AreaUnderCurve From30To40 { get; } = new(Angle.FromDegrees(30), Angle.FromDegrees(40), StopsAtDownflooding: true);

    protected override Reading Take(HeelCase heel, Angle rest, Working? working)
    {
        GzCurve curve = heel.Curve;
        Angle from = Angle.Max(From ?? rest, rest);
        Angle to = Angle.Min(Angle.Min(To, curve.Vanishing ?? Angle.Never), StopsAtDownflooding ? heel.Flooding.First : Angle.Never);
        Angle knownTo = Angle.Min(to, curve.End);
        double area = from < knownTo ? curve.Area(from, knownTo) : 0;
        working?.Result("Start of the area", "θ~1~", "", from.Degrees, Quantity.Heel)
            .Result("End of the area", "θ~2~", "", knownTo.Degrees, Quantity.Heel)
            .Result("Area", "A", "under GZ, from θ~1~ to θ~2~", area, Quantity.LeverArea)
            .Shade("A", from, knownTo);
        return to <= from || to <= curve.End ? Reading.Exact(area) : Reading.AtLeast(area, Reading.CurveEnds(curve.End));
    }
}

/// <summary>The area from the list to the angle of greatest GZ, held between two bounds; or to the first opening if sooner.</summary>
internal sealed record AreaToPeak([Key("from")] Angle Least, [Key("to")] Angle Greatest) : CurveMeasure(Quantity.LeverArea)
{
    /// <summary>The area, in m·rad, that a user's limit gains for each degree by which the greatest GZ comes early.</summary>
    [Unitless] public double PerDegree { get; init; }

    /// <summary>Returns the upper bound of the area; null if the vessel capsizes, or the curve ends before the bound is known.</summary>
    public Angle? Bound(HeelCase heel)
    {
        Reading peak = new AngleOfGreatestLever().Take(heel);
        if (peak.Exactly is { } degrees)
        {
            return Angle.FromDegrees(Math.Clamp(degrees, Least.Degrees, Greatest.Degrees));
        }

        return peak.Value >= Greatest.Degrees ? Greatest : null;
    }

    /// <summary>Returns a criterion whose limit rises by some m·rad for each degree that GZ peaks before <see cref="Greatest"/>.</summary>
    public Criterion Sliding(Criterion criterion, double perDegree) =>
        criterion with { MovingLimit = (heel, limit, working) => SlidingLimit(heel, limit, perDegree, working) };

    protected override Reading Take(HeelCase heel, Angle rest, Working? working) =>
        Bound(heel) is { } bound
            ? new AreaUnderCurve(null, bound, StopsAtDownflooding: true).Take(heel, working)
            : Reading.Unknown(Reading.CurveEnds(heel.Curve.End));

    private double? SlidingLimit(HeelCase heel, double limit, double perDegree, Working? working)
    {
        if (Bound(heel) is not { } bound)
        {
            return null;
        }

        double required = limit + (perDegree * (Greatest - bound).Degrees);
        working?.Result("Angle of greatest GZ", "θ~m~", $"held from {Least} to {Greatest}", bound.Degrees, Quantity.Heel)
            .Result("Required area", "", $"{limit} + {perDegree} × ({Greatest} − θ~m~)", required, Quantity.LeverArea);
        return required;
    }
}
