using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Loading;

/// <summary>How far a tank's true vertical and free-surface moments together may lie from those that it is given, in t·m.</summary>
/// <param name="Over">By how much it may be given too much.</param>
/// <param name="Under">By how much it may be given too little.</param>
/// <param name="Cause">Why, where either is not zero.</param>
internal readonly record struct TankError(double Over, double Under, string Cause)
{
    /// <summary>Between rows that are further apart than this share of the tank, the surface may be of any size that it has.</summary>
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

        if (load.Fill == 0 || TankLoad.Levels(tank) is not [_, _, ..] levels
            || Bracket.Find(levels, level => level.Volume, load.Volume) is not (var lower, var upper, > 0)
            || (lower.Inertia > 0 && lower.Inertia == upper.Inertia))
        {
            return default;
        }

        // Where the sides are not upright the centre rises fastest at first; in a wedge, as the square root of the volume.
        double inWedge = (Math.Sqrt(load.Volume) - Math.Sqrt(lower.Volume)) / (Math.Sqrt(upper.Volume) - Math.Sqrt(lower.Volume));
        double rise = Math.Max(double.Lerp(lower.Centre.Z, upper.Centre.Z, inWedge) - load.Weight.Centre.Z, 0);
        double surface = isAtLevel && upper.Volume - lower.Volume > CoarseShare * tank.Volume ? Math.Max(tank.GreatestFsm - load.Fsm, 0) : 0;
        return new TankError(0, (load.Weight.Mass * rise) + surface, $"the calibration of tank {tank.Id} has too few rows to tell");
    }
}
