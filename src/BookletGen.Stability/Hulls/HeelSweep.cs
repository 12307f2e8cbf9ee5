using MathNet.Numerics.Interpolation;
using MathNet.Numerics.RootFinding;

namespace BookletGen.Stability.Hulls;

/// <summary>A body heeled step by step to both sides at one weight, free to trim. Not for several threads.</summary>
internal sealed class HeelSweep(Body body, double volume, Position gravity, bool symmetric, FloatingPosition upright)
{
    /// <summary>How far the spline of KN may stray between heels, in metres; and up to 5°, where inclining tests read it.</summary>
    private const double Tolerance = 2e-4, InclinedTolerance = 1e-5;

    /// <summary>A cubic whose slope is wrong at one end of a step strays by 4/27 of that slope times the step.</summary>
    private const double StrayPerSlope = 4.0 / 27;

    /// <summary>The flotation solver's tolerance while heeling. It lets a 5° step be solved with two trials in place of three.</summary>
    private const double LastStep = 1e-6;

    /// <summary>An upright centre of buoyancy nearer than this to the centreline, in metres, is off it only by the meshing.</summary>
    private const double Centred = 2e-5;

    private const int MostHalvings = 12;
    private const double LongestStepDegrees = 5;
    private const double AccuracyDegrees = 1e-4;

    private readonly List<(Angle Heel, FloatingPosition Starboard, FloatingPosition Port)> steps = [(Angle.Zero, upright, upright)];

    /// <summary>The greatest heel reached. It falls short of that asked for if, further to either side, she sinks by one end.</summary>
    public Angle End => steps[^1].Heel;

    /// <summary>
    /// Heels a body by steps of 5° up to an end of at least 5°, displacing a volume in m³ and trimming about her centre of gravity.
    /// Symmetry of body and weight halves the work. An upright position may be given to start from.
    /// </summary>
    public static Answer<HeelSweep> Of(
        Body body, double volume, Position gravity, Angle end, bool symmetric = false, FloatingPosition? near = null)
    {
        Answer<FloatingPosition> upright = body.FreeToTrim(volume, gravity, Angle.Zero, near);
        if (upright.Refused)
        {
            return upright.Refusal;
        }

        var sweep = new HeelSweep(body, volume, gravity, symmetric, upright.Value);
        while (sweep.End < end)
        {
            if (sweep.Insert(sweep.steps.Count, Angle.Min(end, sweep.End + Angle.FromDegrees(LongestStepDegrees))) is { } refusal)
            {
                return refusal == FlotationSolver.Upends && sweep.steps.Count > 1 ? sweep : refusal;
            }
        }

        return sweep;
    }

    /// <summary>
    /// Returns the KN curve to both sides. Steps are halved wherever the spline's slope departs from the exact one, so a chine, a deck edge
    /// or a hull leaving the water gets the close heels that it needs.
    /// </summary>
    public Answer<CrossCurve> Curve()
    {
        for (int halving = 0; ; halving++)
        {
            Angle[] heels = [.. steps.Select(step => step.Heel)];
            BySide<double[]> levers = Sides.Each(side => Enumerable.Range(0, heels.Length).Select(n => Kn(side, At(side, n))).ToArray());
            double[] strays = halving < MostHalvings ? SlopeErrors(heels, levers) : new double[heels.Length];
            int count = steps.Count;
            for (int n = count - 1; n > 0; n--)
            {
                double stray = StrayPerSlope * (strays[n - 1] + strays[n]) * (heels[n] - heels[n - 1]).Radians;
                if (stray > (heels[n].Degrees <= LongestStepDegrees ? InclinedTolerance : Tolerance)
                    && Insert(n, 0.5 * (heels[n - 1] + heels[n])) is { } refusal)
                {
                    return refusal;
                }
            }

            if (steps.Count == count)
            {
                return new CrossCurve(heels, levers.Starboard, symmetric ? null : levers.Port);
            }
        }
    }

    /// <summary>Returns KN at any heel up to the <see cref="End"/>. Heel and lever are both positive toward the given side.</summary>
    public (double Kn, Refusal? Refusal) KnAt(Side side, Angle heel)
    {
        int before = steps.FindLastIndex(step => step.Heel <= heel);
        if (steps[before].Heel == heel)
        {
            return (Kn(side, At(side, before)), null);
        }

        Answer<FloatingPosition> afloat = heel > End ? FlotationSolver.Upends : Solve(side, heel, before);
        return afloat.Refused ? (double.NaN, afloat.Refusal) : (Kn(side, afloat.Value), null);
    }

    /// <summary>The least heel toward a side that puts any of some points under water; <see cref="Angle.Never"/> if none does.</summary>
    public (Angle Heel, Refusal? Refusal) Immersion(Side side, IReadOnlyList<Position> points)
    {
        Position[] seen = [.. points.Select(point => Solved(side) == side ? point : point with { Y = -point.Y })];
        double Lowest(Waterplane plane)
        {
            double lowest = double.PositiveInfinity;
            foreach (Position point in seen)
            {
                lowest = Math.Min(lowest, plane.HeightOf(point));
            }

            return lowest;
        }

        int wet = Enumerable.Range(0, steps.Count).FirstOrDefault(n => Lowest(At(side, n).Plane) <= 0, -1);
        if (wet <= 0)
        {
            return (wet < 0 ? Angle.Never : Angle.Zero, null);
        }

        Refusal? refusal = null;
        double Height(double degrees)
        {
            int known = degrees == steps[wet].Heel.Degrees ? wet : wet - 1;
            Answer<FloatingPosition> afloat =
                degrees == steps[known].Heel.Degrees ? At(side, known) : Solve(side, Angle.FromDegrees(degrees), known);
            refusal ??= afloat.Refusal;
            return afloat.Refused ? 0 : Lowest(afloat.Value.Plane);
        }

        // She may snap from one trim to another, and then the height has a jump in place of a root: the dry side of it is safe.
        bool found = Brent.TryFindRoot(Height, steps[wet - 1].Heel.Degrees, steps[wet].Heel.Degrees, AccuracyDegrees, 60, out double root);
        return (found ? Angle.FromDegrees(root) : steps[wet - 1].Heel, refusal);
    }

    /// <summary>Returns the least heel, to either side, that immerses an opening or the deck edge.</summary>
    public (Angle Heel, Refusal? Refusal) Immersion(ImmersionPoint column)
    {
        ((Angle starboard, Refusal? first), (Angle port, Refusal? second)) = Sides.Each(side => Immersion(side, column.Points[side]));
        return (Angle.Min(starboard, port), first ?? second);
    }

    /// <summary>Returns the side on which a heel is actually calculated: always starboard for a symmetric body.</summary>
    private Side Solved(Side side) => symmetric ? Side.Starboard : side;

    private FloatingPosition At(Side side, int step) => side == Side.Starboard ? steps[step].Starboard : steps[step].Port;

    /// <summary>Returns KN toward a side. A hull that is off centre only by her meshing is centred, lest the mesh list her.</summary>
    private double Kn(Side side, FloatingPosition afloat)
    {
        double offCentre = steps[0].Starboard.Kn;
        return Solved(side).Sign() * (afloat.Kn - (Math.Abs(offCentre) < Centred ? offCentre * afloat.Heel.Cos : 0));
    }

    private Answer<FloatingPosition> Solve(Side side, Angle heel, int near) =>
        body.FreeToTrim(volume, gravity, Solved(side).Sign() * heel, At(side, near), LastStep);

    private Refusal? Insert(int index, Angle heel)
    {
        Answer<FloatingPosition> starboard = Solve(Side.Starboard, heel, index - 1);
        Answer<FloatingPosition> port = symmetric || starboard.Refused ? starboard : Solve(Side.Port, heel, index - 1);
        if (!starboard.Refused && !port.Refused)
        {
            steps.Insert(index, (heel, starboard.Value, port.Value));
        }

        return port.Refusal;
    }

    private double[] SlopeErrors(Angle[] heels, BySide<double[]> levers)
    {
        double[] degrees = [.. heels.Select(heel => heel.Degrees)];
        var errors = new double[heels.Length];
        foreach (Side side in Sides.Both.Select(Solved).Distinct())
        {
            var spline = CubicSpline.InterpolateNaturalSorted(degrees, levers[side]);
            for (int n = 0; n < errors.Length; n++)
            {
                errors[n] = Math.Max(errors[n], Math.Abs(double.RadiansToDegrees(spline.Differentiate(degrees[n])) - At(side, n).KnSlope));
            }
        }

        return errors;
    }
}
