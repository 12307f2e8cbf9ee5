namespace BookletGen.Stability.Wind;

/// <summary>A multihull's waterlines from upright as she pitches by the head, to foredeck immersion or 10° (LY2 11.2.2.2).</summary>
/// <remarks>The lesser of the two limits governs. The curve is cut short if her tables end before either is reached.</remarks>
internal sealed record PitchCurve(IReadOnlyList<Hydrostatics> Waterlines, double Lbp, bool IsCutShort)
{
    private const double GreatestDegrees = 10;
    private const double StepDegrees = 0.25;

    public static Answer<PitchCurve> Of(Configuration configuration, Hydrostatics upright, ProfilePoint? foredeck)
    {
        double lbp = configuration.Tables.Hydrostatics.Lbp;
        if (foredeck is not { } bow || configuration.Tables.Hydrostatics is { Computed: false, Layers.Count: 1 })
        {
            return new Refusal(
                "her pitch righting moment is not known",
                "give `multihull.foredeck` and a hull model or trimmed tables, or `multihull.pitch`");
        }

        double Freeboard(Hydrostatics at) => bow.Z - at.DraughtAt(bow.X, lbp);

        List<Hydrostatics> waterlines = [upright];
        Angle start = AngleOf(upright, lbp);
        foreach (double degrees in Steps.Within(StepDegrees, GreatestDegrees, StepDegrees).TakeWhile(_ => Freeboard(upright) > 0))
        {
            double trim = -lbp * (start + Angle.FromDegrees(degrees)).Tan;
            if (configuration.Buoyancy.AtDisplacement(upright.Displacement, trim).Value is not { } next)
            {
                return new PitchCurve(waterlines, lbp, IsCutShort: true);
            }

            Hydrostatics last = waterlines[^1];
            if (Freeboard(next) <= 0)
            {
                waterlines.Add(Hydrostatics.Between(last, next, Freeboard(last) / (Freeboard(last) - Freeboard(next))));
                break;
            }

            waterlines.Add(next);
        }

        return new PitchCurve(waterlines, lbp, IsCutShort: false);
    }

    /// <summary>Returns the righting lever at each waterline: the forward shift of G that holds that trim, times cos pitch.</summary>
    public IReadOnlyList<GzPoint> Levers(double kg)
    {
        double lcg = Waterlines[0].BalancingLcg(kg, Lbp);
        return [.. Waterlines.Select(at => new GzPoint(AngleOf(at, Lbp), (at.BalancingLcg(kg, Lbp) - lcg) * AngleOf(at, Lbp).Cos))];
    }

    public RightingMoment Greatest(double kg)
    {
        IReadOnlyList<GzPoint> levers = Levers(kg);
        GzPoint best = levers.MaxBy(point => point.Gz);
        return new RightingMoment(1000 * Waterlines[0].Displacement * Earth.Gravity * best.Gz, best.Heel)
        {
            IsLowerBound = IsCutShort && best == levers[^1],
        };
    }

    /// <summary>Returns the angle of pitch at a waterline, positive by the head.</summary>
    private static Angle AngleOf(Hydrostatics at, double lbp) => Angle.FromRadians(Math.Atan(-at.Trim / lbp));
}
