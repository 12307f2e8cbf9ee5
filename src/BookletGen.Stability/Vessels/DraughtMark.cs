namespace BookletGen.Stability.Vessels;

/// <summary>A draught scale on the hull.</summary>
/// <param name="Name">The scale's name, such as "Aft marks".</param>
/// <param name="X">The distance forward of the aft perpendicular.</param>
/// <param name="Zero">The height above the baseline at which the scale starts; as a rule, that of the underside of the keel.</param>
internal sealed record DraughtMark([Identifier] string Name, [Metres] double X, [Metres] double Zero)
{
    public double ZeroBelowBaseline => -Zero;

    /// <summary>Returns the mean of the port and starboard readings at a waterline.</summary>
    public double Reading(Hydrostatics upright, double lbp) => upright.DraughtAt(X, lbp) + ZeroBelowBaseline;
}
