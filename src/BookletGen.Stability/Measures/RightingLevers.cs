namespace BookletGen.Stability.Measures;

/// <summary>The greatest GZ at or beyond a heel, or beyond the list if <paramref name="From"/> is null.</summary>
internal sealed record GreatestLever(Angle? From, bool StopsAtDownflooding) : CurveMeasure(Quantity.Length)
{
    public static GreatestLever Anywhere { get; } = new(null, StopsAtDownflooding: true);

    public static GreatestLever From30 { get; } = new(Angle.FromDegrees(30), StopsAtDownflooding: true);

    protected override Reading Take(HeelCase heel, Angle rest, Working? working)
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

        Angle to = Angle.Max(from, Angle.Min(flooding, curve.PositiveEnd));
        GzPoint peak = curve.Greatest(from, to);
        working?.Mark("Heel of the greatest GZ", "θ~m~", $"from {from} to {to}", peak.Heel)
            .Result("Greatest GZ", "GZ~max~", "GZ at θ~m~", peak.Gz, Quantity.Length);
        return peak.Heel == curve.End && flooding > curve.End
            ? Reading.AtLeast(peak.Gz, Reading.CurveEnds(curve.End))
            : Reading.Exact(peak.Gz);
    }
}

/// <summary>The righting lever at one heel.</summary>
internal sealed record LeverAt([Key("at")] Angle Heel) : CurveMeasure(Quantity.Length)
{
    protected override Reading Take(HeelCase heel, Angle rest, Working? working)
    {
        if (heel.Flooding.First < Heel)
        {
            return Reading.Floods(heel.Flooding.First);
        }

        if (Heel > heel.Curve.End)
        {
            return Reading.Unknown(Reading.CurveEnds(heel.Curve.End));
        }

        double gz = heel.Curve.At(Heel);
        working?.Result("Righting lever", "GZ", $"at {Heel}", gz, Quantity.Length);
        return Reading.Exact(gz);
    }
}

/// <summary>The upright metacentric height, corrected for free surface.</summary>
internal sealed record MetacentricHeight() : Measure(Quantity.Length)
{
    public override Reading Take(HeelCase heel, Working? working)
    {
        working?.Result("Height of the metacentre", "KM~T~", "", heel.Upright.Kmt, Quantity.Length)
            .Result("Fluid KG", "KG", "", heel.Curve.Kg, Quantity.Length)
            .Result("Fluid GM", "GM", "KM~T~ − KG", heel.Gm, Quantity.Length);
        return Reading.Exact(heel.Gm);
    }
}
