namespace BookletGen.Stability.Measures;

/// <summary>The heel of the greatest GZ before downflooding. A later hump is the buoyancy of spaces open to the sea.</summary>
internal sealed record AngleOfGreatestLever() : CurveMeasure(Quantity.Heel)
{
    protected override Reading Take(HeelCase heel, Angle rest, Working? working)
    {
        Angle flooding = heel.Flooding.First;
        if (flooding < rest)
        {
            return Reading.Floods(flooding);
        }

        Angle peak = heel.Curve.Greatest(rest, Angle.Min(flooding, heel.Curve.PositiveEnd)).Heel;
        working?.Mark("Angle of greatest GZ", "θ~m~", "up to downflooding", peak);
        if (peak == flooding)
        {
            return Reading.Exact(peak.Degrees, "still rising where she floods");
        }

        return peak == heel.Curve.End ? Reading.AtLeast(peak.Degrees, Reading.CurveEnds(peak)) : Reading.Exact(peak.Degrees);
    }
}

/// <summary>The range of positive GZ, from the list to the vanishing angle. A vessel that is unstable upright has no range.</summary>
internal sealed record PositiveRange(bool StopsAtDownflooding) : CurveMeasure(Quantity.Heel)
{
    protected override Reading Take(HeelCase heel, Angle rest, Working? working)
    {
        if (heel.Gm <= 0)
        {
            return Reading.Lacking("she is unstable upright");
        }

        Angle end = Angle.Min(heel.Curve.Vanishing ?? Angle.Never, StopsAtDownflooding ? heel.Flooding.First : Angle.Never);
        working?.Mark("Start of the range", "θ~1~", "her list", rest).Mark("End of the range", "θ~2~", "", Angle.Min(end, heel.Curve.End));
        return end <= heel.Curve.End
            ? Reading.Exact(Math.Max((end - rest).Degrees, 0))
            : Reading.AtLeast((heel.Curve.End - rest).Degrees, Reading.CurveEnds(heel.Curve.End));
    }
}

/// <summary>The heel that immerses the first opening of any size.</summary>
internal sealed record DownfloodingAngle() : Measure(Quantity.Heel)
{
    public override Reading Take(HeelCase heel, Working? working)
    {
        if (heel.Flooding.First.IsNever)
        {
            return Reading.AtLeast(heel.Curve.End.Degrees, "no opening immerses");
        }

        working?.Result("Downflooding angle", "θ~f~", "where the first opening immerses", heel.Flooding.First.Degrees, Quantity.Heel);
        return Reading.Exact(heel.Flooding.First.Degrees);
    }
}

/// <summary>The heel of a sailing vessel in a steady wind whose gusts would just flood her.</summary>
internal sealed record SteadyHeelAngle() : CurveMeasure(Quantity.Heel)
{
    protected override Reading Take(HeelCase heel, Angle rest, Working? working)
    {
        if (GustResponse.Of(heel.Curve, heel.Flooding.Critical) is not { } gust)
        {
            return GustResponse.CanTell(heel.Curve, heel.Flooding.Critical)
                ? Reading.Lacking("she has no righting lever at the downflooding angle")
                : Reading.Unknown(Reading.CurveEnds(heel.Curve.End));
        }

        working?.Mark("Heel allowed in a gust", "θ*", "the lesser of θ~f~ and 60°", gust.Limit)
            .Result("Righting lever at that heel", "GZ*", "", heel.Curve.At(gust.Limit), Quantity.Length)
            .Result("Gust lever, upright", "HA~1~", "GZ* / (cos θ*)^1.3^", gust.GustLever, Quantity.Length)
            .Result("Steady wind lever, upright", "HA~2~", "0.5 × HA~1~", gust.MeanArm(Angle.Zero), Quantity.Length)
            .Mark("Steady heel angle", "θ~d~", "where GZ = HA~2~ × (cos θ)^1.3^", gust.SteadyHeel)
            .Lever("HA~1~", gust.GustArm)
            .Lever("HA~2~", gust.MeanArm);
        return Reading.Exact(gust.SteadyHeel.Degrees);
    }
}
