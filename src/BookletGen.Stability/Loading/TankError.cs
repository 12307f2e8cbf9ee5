namespace BookletGen.Stability.Loading;

/// <summary>How far a tank's true vertical and free-surface moments together may lie from those that it is given, in t·m.</summary>
/// <param name="Over">How much too great the given moments may be.</param>
/// <param name="Under">How much too small the given moments may be.</param>
/// <param name="Cause">Why the moments are in doubt, where either error is not zero.</param>
internal readonly record struct TankError(double Over, double Under, string Cause)
{
    /// <summary>Between sounding rows further apart than this share of a tank, the free surface may be as large as its greatest.</summary>
    private const double CoarseShare = 0.25;

    public static TankError Of(TankLoad load, FreeSurfaceMethod method)
    {
        Tank tank = load.Tank;
        bool isAtLevel = load.IsSlack && method != FreeSurfaceMethod.Maximum;
        if (load.BelowCalibration)
        {
            return new TankError(
                (load.Weight.Mass * tank.Calibration[0].Sounding) + (isAtLevel ? load.Fsm : 0),
                0,
                $"tank {tank.Id} holds less than the first row of its calibration");
        }

        if (load.IsSlack && tank.GreatestFsm == 0)
        {
            double ofCube = tank.Sg * Math.Pow(tank.Volume, 4.0 / 3) / 12;
            return new TankError(0, ofCube, $"tank {tank.Id} is slack, and its free-surface moment is given as 0");
        }

        IReadOnlyList<TankLevel> levels = TankLoad.Levels(tank);
        if (load.Fill == 0 || levels.Count < 2 || Bracket.Find(levels, level => level.Volume, load.Volume) is not { } rows)
        {
            return default;
        }

        (TankLevel lower, TankLevel upper, double fraction) = rows;
        bool hasUprightSides = lower.Inertia > 0 && lower.Inertia == upper.Inertia;
        if (fraction == 0 || hasUprightSides)
        {
            return default;
        }

        // Where the sides are not upright the centre rises fastest at first; in a wedge, as the square root of the volume.
        double inWedge = (Math.Sqrt(load.Volume) - Math.Sqrt(lower.Volume)) / (Math.Sqrt(upper.Volume) - Math.Sqrt(lower.Volume));
        double rise = Math.Max(double.Lerp(lower.Centre.Z, upper.Centre.Z, inWedge) - load.Weight.Centre.Z, 0);
        bool isCoarse = upper.Volume - lower.Volume > CoarseShare * tank.Volume;
        double surface = isAtLevel && isCoarse ? Math.Max(tank.GreatestFsm - load.Fsm, 0) : 0;
        return new TankError(0, (load.Weight.Mass * rise) + surface, $"the calibration of tank {tank.Id} has too few rows to tell");
    }
}
