namespace BookletGen.Stability.Vessels;

/// <summary>A draught scale on the hull.</summary>
/// <param name="Name">Such as "Aft marks".</param>
/// <param name="X">Forward of the aft perpendicular.</param>
/// <param name="ZeroBelowBaseline">Where the scale starts; as a rule, at the line of the underside of the keel.</param>
internal sealed record DraughtMark(string Name, double X, double ZeroBelowBaseline)
{
    /// <summary>The mean of the port and starboard readings at a waterline.</summary>
    public double Reading(Hydrostatics upright, double lbp) => upright.DraughtAt(X, lbp) + ZeroBelowBaseline;
}
