using MathNet.Numerics.Integration;

namespace BookletGen.Stability.Measures;

/// <summary>A heeling lever, in metres at each heel, acting on an intact or damaged GZ curve on which the vessel rests at a heel.</summary>
internal readonly record struct UnderLever(GzCurve Curve, Angle Rest, Func<Angle, double> Lever, string Symbol)
{
    private const int GaussPoints = 32;

    /// <summary>Returns the heel from upright at which the vessel comes to rest under the lever. She fails if she floods first.</summary>
    public Reading Heel(Angle flooding, Working? working)
    {
        Reading resting = Equilibrium(working);
        if (resting.Value > flooding.Degrees)
        {
            working?.Result("Downflooding angle", "θ~f~", "reached before she comes to rest", flooding.Degrees, Quantity.Heel);
            return Reading.Floods(flooding);
        }

        return resting;
    }

    /// <summary>Returns the area between GZ and the lever; unknown if the curve ends before the vessel rests or floods.</summary>
    /// <remarks>The bound gives, from the heel under the lever, where the area ends unless GZ falls back to the lever sooner.</remarks>
    public Reading AreaAbove(Func<Angle, Angle> bound, string boundWords, Working? working)
    {
        Reading resting = Equilibrium(working);
        if (resting.Kind == ReadingKind.AtLeast)
        {
            return bound(Curve.End) <= Curve.End ? Reading.Exact(0) : Reading.Unknown(resting.Note!);
        }

        if (resting.Exactly is not { } degrees)
        {
            return resting;
        }

        var from = Angle.FromDegrees(degrees);
        Angle secondCrossing = Curve.FirstFall(from, Lever) ?? Angle.Never;
        Angle to = Angle.Min(bound(from), secondCrossing);
        Angle knownTo = Angle.Min(to, Curve.End);
        double area = to <= from ? 0 : Curve.Area(from, knownTo) - AreaUnderLever(from, knownTo);
        if (working is not null)
        {
            string reason = to == secondCrossing ? $"where GZ falls back to {Symbol}" : boundWords;
            working.Mark("End of the area", "θ~2~", to > Curve.End ? "the end of the cross curves" : reason, knownTo)
                .Result("Residual area", "A~r~", $"between GZ and {Symbol}, from θ~0~ to θ~2~", area, Quantity.LeverArea)
                .Shade("A~r~", from, knownTo, Lever);
        }

        return to <= from || to <= Curve.End ? Reading.Exact(area) : Reading.AtLeast(area, Reading.CurveEnds(Curve.End));
    }

    private Reading Equilibrium(Working? working)
    {
        working?.Lever(Symbol, Lever);
        if (Curve.FirstRise(Rest, Curve.PositiveEnd, Lever) is not { } heel)
        {
            return Curve.Vanishing is null
                ? Reading.AtLeast(Curve.End.Degrees, Reading.CurveEnds(Curve.End))
                : Reading.Lacking("the heeling lever capsizes her");
        }

        working?.Mark("Heel under the lever", "θ~0~", $"where GZ rises to {Symbol}", heel)
            .Result("Righting lever at that heel", "GZ~0~", "", Curve.At(heel), Quantity.HeelingLever);
        return Reading.Exact(heel.Degrees);
    }

    private double AreaUnderLever(Angle from, Angle to)
    {
        Func<Angle, double> lever = Lever;
        return GaussLegendreRule.Integrate(radians => lever(Angle.FromRadians(radians)), from.Radians, to.Radians, GaussPoints);
    }
}
