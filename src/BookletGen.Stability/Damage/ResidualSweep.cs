using MathNet.Numerics.Interpolation;
using MathNet.Numerics.RootFinding;

namespace BookletGen.Stability.Damage;

/// <summary>A damaged vessel held at one heel. KN is positive when it rights a heel to starboard; its slope is in m per radian.</summary>
internal record HeeledPosition(FloatingPosition Afloat, double Kn, double KnSlope)
{
    public Angle Heel => Afloat.Heel;

    /// <summary>The change of the waterplane's level with heel, in metres per radian. The plane turns about its own centre.</summary>
    public double LevelSlope =>
        ((Afloat.PitchRate * Afloat.Plane.Forward) - (Afloat.Plane.Forward.X * Afloat.Plane.Across)).Dot(Afloat.Flotation);
}

/// <summary>
/// A damaged vessel heeled to both sides, only as far as is asked. Between calculated heels (poses), lever and waterplane follow
/// cubics through their exact slopes, so going further changes nothing that was found before. Not thread-safe.
/// </summary>
/// <param name="hold">Floats her at a heel to starboard, starting from a pose near it if there is one.</param>
/// <param name="upright">Her pose with no heel.</param>
/// <param name="size">The vessel's length, roughly.</param>
/// <param name="tolerance">How far a pose may lie from the cubic through its neighbours, in metres.</param>
internal sealed class ResidualSweep(
    Func<Angle, HeeledPosition?, Answer<HeeledPosition>> hold, HeeledPosition upright, double size, double tolerance)
{
    /// <summary>How far a pose may lie from its neighbours' cubic, in metres. With the pose added, the error is far less.</summary>
    public const double Tolerance = 1e-3;

    private const int MostHalvings = 4;
    private const double AccuracyDegrees = 1e-6;

    private static readonly Angle LongStride = Angle.FromDegrees(10), ShortStride = Angle.FromDegrees(2.5);

    /// <summary>The heeled positions calculated so far, from port to starboard.</summary>
    private readonly List<HeeledPosition> poses = [upright];
    private Angle stride = LongStride;
    private CrossCurve? curve;

    public Angle End => poses[^1].Heel;

    /// <summary>The reason that the vessel could not be heeled further, short of 90°; null if nothing has stopped her.</summary>
    public Refusal? Stopped { get; private set; }

    public CrossCurve Curve =>
        curve ??= new CrossCurve([.. poses.Select(pose => pose.Heel).Where(heel => heel >= Angle.Zero)], Spline(1), Spline(-1));

    /// <summary>Starts a sweep and heels the vessel one stride to each side. Refused if she sinks before that.</summary>
    public static Answer<ResidualSweep> Of(
        Func<Angle, HeeledPosition?, Answer<HeeledPosition>> hold, double size, double tolerance = Tolerance) =>
        hold(Angle.Zero, null).Then<ResidualSweep>(upright =>
        {
            var sweep = new ResidualSweep(hold, upright, size, tolerance);
            return sweep.Grow() ? sweep : sweep.Stopped!;
        });

    /// <summary>Heels her a stride further to each side, a short one if a long one fails. False if she goes no further.</summary>
    public bool Grow()
    {
        if (Stopped is not null || End >= Angle.BeamEnds)
        {
            return false;
        }

        Answer<List<HeeledPosition>> starboard = Stride(poses[^1], End + stride);
        Answer<List<HeeledPosition>> port = starboard.Refused ? starboard : Stride(poses[0], -(End + stride));
        if (starboard.Refused || port.Refused)
        {
            Stopped = stride == ShortStride ? port.Refusal : null;
            stride = ShortStride;
            return Grow();
        }

        port.Value.Reverse();
        poses.InsertRange(0, port.Value);
        poses.AddRange(starboard.Value);
        curve = null;
        return true;
    }

    /// <summary>Interpolates the waterplane at a heel, positive to starboard, that lies within the sweep.</summary>
    public Waterplane PlaneAt(Angle heel)
    {
        int after = 1;
        while (after < poses.Count - 1 && poses[after].Heel < heel)
        {
            after++;
        }

        return Between(poses[after - 1], poses[after], heel);
    }

    /// <summary>
    /// Moves an equilibrium heel past any ripple in the GZ curve that is within the sweep's tolerance. A cubic makes such a ripple
    /// where a thin layer of floodwater runs to one side, and the range of stability must not end there.
    /// </summary>
    public Angle BeyondRipples(GzCurve levers, Angle rest)
    {
        const int Samples = 8;
        bool IsFlat(Angle from, Angle to) =>
            Enumerable.Range(1, Samples - 1).All(n => Math.Abs(levers.At(from + ((double)n / Samples * (to - from)))) < tolerance);

        Angle? fall = levers.Vanishing;
        while (fall is { } start && rest >= Angle.Zero && IsFlat(rest, start)
            && levers.FirstRise(start, Angle.BeamEnds) is { } end && end > rest && IsFlat(start, end))
        {
            (rest, fall) = (end, levers.FirstFall(end));
        }

        return rest;
    }

    /// <summary>Finds the first heel beyond equilibrium, toward a side, that immerses any of the points, and that point's index.</summary>
    public (Angle Heel, int Point) Immersion(Side side, Angle rest, Position[] points)
    {
        (double Height, int Point) Lowest(in Waterplane plane)
        {
            (double Height, int Point) lowest = (double.PositiveInfinity, -1);
            for (int n = 0; n < points.Length; n++)
            {
                double height = plane.HeightOf(points[n]);
                lowest = height < lowest.Height ? (height, n) : lowest;
            }

            return lowest;
        }

        (double Height, int Point) At(double degrees) => Lowest(PlaneAt(Angle.FromDegrees(side.Sign() * degrees)));

        if (At(rest.Degrees) is ( <= 0, var wet))
        {
            return (rest, wet);
        }

        double dry = rest.Degrees;
        for (int n = 0; n < poses.Count; n++)
        {
            HeeledPosition pose = side == Side.Starboard ? poses[n] : poses[^(n + 1)];
            double degrees = side.Sign() * pose.Heel.Degrees;
            if (degrees > dry && Lowest(pose.Afloat.Plane) is ( <= 0, var under))
            {
                return Brent.TryFindRoot(heel => At(heel).Height, dry, degrees, AccuracyDegrees, 60, out double root)
                    ? (Angle.FromDegrees(root), At(root).Point)
                    : (Angle.FromDegrees(dry), under);
            }

            dry = Math.Max(dry, degrees);
        }

        return (Angle.Never, -1);
    }

    private static Waterplane Between(HeeledPosition a, HeeledPosition b, Angle heel) => new(
        heel,
        Angle.FromRadians(
            Cubic(a, b, heel, (a.Afloat.Plane.Pitch.Radians, a.Afloat.PitchRate), (b.Afloat.Plane.Pitch.Radians, b.Afloat.PitchRate))),
        Cubic(a, b, heel, (a.Afloat.Plane.Level, a.LevelSlope), (b.Afloat.Plane.Level, b.LevelSlope)));

    private static double Cubic(
        HeeledPosition a, HeeledPosition b, Angle heel, (double Value, double Slope) from, (double Value, double Slope) to)
    {
        double span = (b.Heel - a.Heel).Radians, t = (heel - a.Heel).Radians / span, rise = to.Value - from.Value;
        return from.Value + (t * rise) + (t * (1 - t) * (((1 - t) * ((span * from.Slope) - rise)) - (t * ((span * to.Slope) - rise))));
    }

    private Answer<List<HeeledPosition>> Stride(HeeledPosition from, Angle to) =>
        hold(0.5 * (from.Heel + to), from).Then(middle => hold(to, middle).Then<List<HeeledPosition>>(far =>
        {
            var found = new List<HeeledPosition>();
            Fill(found, (from, middle, far), MostHalvings);
            found.Add(far);
            return found;
        }));

    /// <summary>Adds the middle pose of a span of heel, halving further wherever a cubic misses by more than the tolerance.</summary>
    private void Fill(List<HeeledPosition> found, (HeeledPosition From, HeeledPosition Middle, HeeledPosition To) span, int halvings)
    {
        (HeeledPosition from, HeeledPosition middle, HeeledPosition to) = span;
        (Waterplane guess, Waterplane truth) = (Between(from, to, middle.Heel), middle.Afloat.Plane);
        double error = Math.Max(
            Math.Abs(Cubic(from, to, middle.Heel, (from.Kn, from.KnSlope), (to.Kn, to.KnSlope)) - middle.Kn),
            Math.Abs(guess.HeightOf(middle.Afloat.Flotation)) + (Math.Abs((guess.Pitch - truth.Pitch).Radians) * size / 2));
        void Halve(HeeledPosition a, HeeledPosition b)
        {
            if (error > tolerance && halvings > 0 && hold(0.5 * (a.Heel + b.Heel), a).Value is { } half)
            {
                Fill(found, (a, half, b), halvings - 1);
            }
        }

        Halve(from, middle);
        found.Add(middle);
        Halve(middle, to);
    }

    /// <summary>The spline of KN against degrees of heel toward one side: +1 for starboard, -1 for port.</summary>
    private CubicSpline Spline(int sign)
    {
        int level = poses.FindIndex(pose => pose.Heel == Angle.Zero), count = sign > 0 ? poses.Count - level : level + 1;
        (double[] degrees, double[] levers, double[] slopes) = (new double[count], new double[count], new double[count]);
        for (int n = 0; n < count; n++)
        {
            HeeledPosition pose = poses[level + (sign * n)];
            (degrees[n], levers[n], slopes[n]) = (Math.Abs(pose.Heel.Degrees), sign * pose.Kn, double.DegreesToRadians(pose.KnSlope));
        }

        return CubicSpline.InterpolateHermiteSorted(degrees, levers, slopes);
    }
}
