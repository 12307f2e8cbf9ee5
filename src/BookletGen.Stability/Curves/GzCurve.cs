using MathNet.Numerics.RootFinding;

namespace BookletGen.Stability.Curves;

/// <summary>The righting lever toward one side: GZ = KN − KG·sin θ − TCG·cos θ, with heel, lever and TCG positive that way.</summary>
internal sealed class GzCurve
{
    /// <summary>A lever smaller than this, in metres, is none: the noise of a sum of moments or of a mesh must not list her.</summary>
    private const double NoLever = 1e-9;

    private const double AccuracyDegrees = 1e-9;

    private readonly CrossCurve kn;
    private readonly double offset;

    /// <summary>Makes the GZ curve toward one side from KN, a KG corrected for free surface, and a TCG to starboard.</summary>
    public GzCurve(CrossCurve kn, Side side, double kg, double tcg)
    {
        this.kn = kn;
        Side = side;
        Kg = kg;
        offset = side.Sign() * tcg;
        Rest = ListsAway ? RestAgainst(new GzCurve(kn, side.Opposite(), kg, tcg).Rest) : FirstRise(Angle.Zero, Angle.BeamEnds);
        Vanishing = Rest is { } rest ? FirstFall(rest) : null;
    }

    public Side Side { get; }

    public double Kg { get; }

    /// <summary>The TCG, to starboard.</summary>
    public double Tcg => Side.Sign() * offset;

    /// <summary>The greatest heel at which GZ is known.</summary>
    public Angle End => kn.End;

    /// <summary>Whether she lists toward the other side. Never true of both sides, whatever a table gives for KN at 0°.</summary>
    public bool ListsAway => ((kn.At(Side, Angle.Zero) - kn.At(Side.Opposite(), Angle.Zero)) / 2) - offset > NoLever;

    /// <summary>Her list or angle of loll; negative if she lists the other way, and null if she capsizes.</summary>
    public Angle? Rest { get; }

    /// <summary>The angle of vanishing stability; null if she capsizes, or if the curve ends first.</summary>
    public Angle? Vanishing { get; }

    /// <summary>The heel at which positive GZ ends: the angle of vanishing stability, or else the end of the curve.</summary>
    public Angle PositiveEnd => Vanishing ?? End;

    public double At(Angle heel) => kn.At(Side, heel) - (Kg * heel.Sin) - (offset * heel.Cos);

    /// <summary>Returns the slope of GZ against heel, in metres per radian.</summary>
    public double Slope(Angle heel) => kn.Slope(Side, heel) - (Kg * heel.Cos) + (offset * heel.Sin);

    /// <summary>The signed area under the curve, in m·rad.</summary>
    public double Area(Angle from, Angle to) =>
        kn.Integral(Side, to) - kn.Integral(Side, from) + (Kg * (to.Cos - from.Cos)) - (offset * (to.Sin - from.Sin));

    /// <summary>Returns the greatest GZ between two heels, the ends included. Of two humps it finds the higher.</summary>
    public GzPoint Greatest(Angle from, Angle to)
    {
        GzPoint best = At(from) >= At(to) ? Point(from) : Point(to);
        ReadOnlySpan<CrossCurve.CurveStation> stations = kn.Stations(Side);
        for (int n = 0; n < stations.Length && stations[n].Heel < to; n++)
        {
            if (stations[n].Heel > from && At(stations[n]) is var gz && gz > best.Gz)
            {
                best = new GzPoint(stations[n].Heel, gz);
            }
        }

        Angle low = Angle.Max(from, best.Heel - stations[1].Heel);
        Angle high = Angle.Min(to, best.Heel + stations[1].Heel);
        return Slope(low) > 0 && Slope(high) < 0 ? Point(Root(Slope, low, high)) : best;
    }

    /// <summary>Returns the first heel in a range at which GZ rises above a heeling lever; null if it does not.</summary>
    public Angle? FirstRise(Angle from, Angle to, Func<Angle, double>? lever = null) => FirstCrossing(from, to, lever, rising: true);

    /// <summary>Returns the first heel past a given one at which GZ falls back to a heeling lever; null if the curve ends first.</summary>
    public Angle? FirstFall(Angle from, Func<Angle, double>? lever = null) => FirstCrossing(from, End, lever, rising: false);

    /// <summary>The levers at every multiple of a step from upright, and at the end of the curve.</summary>
    public IReadOnlyList<GzPoint> Every(Angle step) =>
        [.. Steps.Within(0, End.Degrees, step.Degrees).Select(Angle.FromDegrees).Append(End).Distinct().Select(Point)];

    private GzPoint Point(Angle heel) => new(heel, At(heel));

    private double At(CrossCurve.CurveStation station) => station.Kn - (Kg * station.Sin) - (offset * station.Cos);

    /// <summary>Returns her rest on this side, given her list to the other. If she lolls she has a lesser rest on this side too.</summary>
    private Angle? RestAgainst(Angle? list)
    {
        Angle? unstable = list is null ? null : FirstCrossing(Angle.Zero, list.Value, null, rising: false);
        return unstable is null ? -list : FirstRise(unstable.Value, Angle.BeamEnds);
    }

    private Angle? FirstCrossing(Angle from, Angle to, Func<Angle, double>? lever, bool rising)
    {
        double Excess(Angle heel) => At(heel) - (lever?.Invoke(heel) ?? 0);
        bool Crossed(double excess) => rising ? excess > NoLever : excess <= NoLever;
        Angle Between(Angle low, Angle high)
        {
            Angle withoutRoot = rising ? low : high;
            return Excess(low) * Excess(high) < 0 && Math.Abs(Excess(low)) > NoLever ? Root(Excess, low, high) : withoutRoot;
        }

        to = Angle.Min(to, End);
        Angle last = from;
        foreach (CrossCurve.CurveStation station in kn.Stations(Side))
        {
            if (station.Heel >= to)
            {
                break;
            }

            // A station within rounding of the start would report the crossing that the search starts from.
            if (station.Heel.Degrees > from.Degrees + 1e-3)
            {
                if (Crossed(At(station) - (lever?.Invoke(station.Heel) ?? 0)))
                {
                    return Between(last, station.Heel);
                }

                last = station.Heel;
            }
        }

        return to > from && Crossed(Excess(to)) ? Between(last, to) : null;
    }

    private static Angle Root(Func<Angle, double> function, Angle low, Angle high) =>
        Angle.FromDegrees(Brent.FindRoot(degrees => function(Angle.FromDegrees(degrees)), low.Degrees, high.Degrees, AccuracyDegrees));
}

internal readonly record struct GzPoint(Angle Heel, double Gz);
