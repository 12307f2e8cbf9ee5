namespace BookletGen.Stability.Loading;

/// <summary>Free surface by the true shift of the liquid (IS Code 2008, B 3.1).</summary>
internal static class LiquidShift
{
    /// <summary>The greatest shift of liquid found is multiplied by this, for what lies between the fills and heels tried.</summary>
    private const double BetweenTrials = 1.1;

    /// <summary>A heel is added where the curve misses the liquid's true shift by this many metres, down to this step in degrees.</summary>
    private const double Tolerance = 2e-4, LeastStepDegrees = 0.2;

    /// <summary>The fills at which the shift of a tank's liquid is tried, in per cent.</summary>
    private static IEnumerable<double> TrialFills => Steps.Within(1, 97, 8);

    private static IEnumerable<Angle> TrialHeels => Steps.Within(-120, 120, 15).Where(degrees => degrees != 0).Select(Angle.FromDegrees);

    /// <summary>
    /// Returns KN with the difference between the liquids' true shift and their upright moment folded in, so that GZ = KN − fluid KG·sin θ
    /// still holds. A tank of unknown shape keeps its upright moment. So does a full one that is about to be drawn from, since its
    /// liquid will soon have room to move.
    /// </summary>
    public static CrossCurve Apply(CrossCurve kn, WeightSheet weights)
    {
        static bool IsFullButInUse(TankLoad load) => load.Fill >= TankLoad.PressedUp && load.Tank.Consumable;

        var slack = weights.Tanks.Where(load => load.IsSlack && load.Tank.Space is not null && !IsFullButInUse(load))
            .Select(load => (Load: load, Space: load.Tank.Space!, Volume: load.Tank.Volume * Math.Min(load.Fill, TankLoad.PressedUp) / 100))
            .Select(tank => (tank.Load, tank.Space, tank.Volume, Upright: tank.Space.LiquidCentre(tank.Volume, Angle.Zero)))
            .ToArray();

        double Corrected(Side side, Angle heel) => kn.At(side, heel) - (slack.Sum(tank =>
        {
            Position shift = tank.Space.LiquidCentre(tank.Volume, side.Sign() * heel) - tank.Upright;
            double moment = tank.Volume * tank.Load.Tank.Sg * ((side.Sign() * shift.Y * heel.Cos) + (shift.Z * heel.Sin));
            return moment - (tank.Load.Fsm * heel.Sin);
        }) / weights.Total.Mass);

        return slack.Length == 0 ? kn : Refined(kn.Heels, Corrected);
    }

    /// <summary>Returns the most by which a tank's true shift, at any fill and heel, exceeds its free-surface moment, in t·m.</summary>
    private static double BeyondMoment(Tank tank) => tank.Space is not { } space ? 0 : BetweenTrials * TrialFills.Max(fill =>
    {
        var load = TankLoad.Of(tank, fill, FreeSurfaceMethod.Actual);
        Position upright = space.LiquidCentre(load.Volume, Angle.Zero);
        return TrialHeels.Select(heel => (Shift: space.LiquidCentre(load.Volume, heel) - upright, heel.Tan))
            .Max(at => Math.Max((load.Weight.Mass * ((at.Shift.Y / at.Tan) + at.Shift.Z)) - load.Fsm, 0));
    });

    /// <summary>Sums <see cref="BeyondMoment"/> over her tanks, if any of her conditions follows the true shift; otherwise zero.</summary>
    public static double BeyondMoments(IEnumerable<Condition> conditions, IEnumerable<Tank> tanks) =>
        conditions.Any(condition => condition.FreeSurface == FreeSurfaceMethod.Shift) ? tanks.Sum(BeyondMoment) : 0;

    /// <summary>
    /// Returns her levers with solid contents, less a moment from <see cref="BeyondMoments"/> that grows with heel as a free surface's
    /// does. It is for a limit that must hold at any filling of her tanks.
    /// </summary>
    public static HeelingData Allowing(HeelingData heeling, double moment, double displacement)
    {
        double[] Lessened(CrossCurve kn, Side side) => [.. kn.Heels.Select(heel => kn.At(side, heel) - (moment / displacement * heel.Sin))];

        return moment == 0
            ? heeling
            : heeling.WithLevers(kn => new(kn.Heels, Lessened(kn, Side.Starboard), kn.IsSymmetric ? null : Lessened(kn, Side.Port)));
    }

    /// <summary>Fits a KN curve through some heels, adding more where it strays, as where a liquid meets the top of its tank.</summary>
    private static CrossCurve Refined(IReadOnlyList<Angle> heels, Func<Side, Angle, double> lever)
    {
        BySide<double> At(Angle heel) => Sides.Each(side => lever(side, heel));

        var points = new SortedList<Angle, BySide<double>>(heels.ToDictionary(heel => heel, At));
        (Angle From, Angle To)[] unsettled = [.. heels.Zip(heels.Skip(1))];
        while (true)
        {
            var curve = new CrossCurve(
                [.. points.Keys], [.. points.Values.Select(kn => kn.Starboard)], [.. points.Values.Select(kn => kn.Port)]);
            if (unsettled.Length == 0)
            {
                return curve;
            }

            var halves = new List<(Angle, Angle)>();
            foreach ((Angle from, Angle to) in unsettled)
            {
                Angle middle = 0.5 * (from + to);
                BySide<double> exact = points[middle] = At(middle);
                bool strays = Sides.Both.Any(side => Math.Abs(curve.At(side, middle) - exact[side]) > Tolerance);
                if (strays && (middle - from).Degrees > LeastStepDegrees)
                {
                    halves.AddRange([(from, middle), (middle, to)]);
                }
            }

            unsettled = [.. halves];
        }
    }
}
