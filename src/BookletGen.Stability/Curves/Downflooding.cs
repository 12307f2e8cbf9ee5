namespace BookletGen.Stability.Curves;

/// <summary>The downflooding angles toward one side. Each is <see cref="Angle.Never"/> where the sea does not get in.</summary>
/// <param name="First">The heel that immerses the first opening of any size.</param>
/// <param name="Critical">The heel that immerses more than the <see cref="CriticalArea"/>, all openings counted together.</param>
internal sealed record Downflooding(Angle First, Angle Critical)
{
    /// <summary>The tonnes of displacement for each square metre of the critical area of openings.</summary>
    public const double TonnesPerCriticalArea = 1500;

    public static Downflooding None { get; } = new(Angle.Never, Angle.Never);

    public Immersion? FirstOpening { get; init; }

    public Immersion? CriticalOpening { get; init; }

    /// <summary>Returns the critical area of immersed openings, Δ/1500, in square metres (LY2 11.2.2.1).</summary>
    public static double CriticalArea(double displacement) => displacement / TonnesPerCriticalArea;

    /// <summary>
    /// Finds the downflooding angles toward one side, taking each opening's angle as the given function picks it. An opening of unknown
    /// area is taken to have the area given here; by default it is critical on its own.
    /// </summary>
    public static Downflooding Of(
        IEnumerable<Immersion> immersions, Side side, double displacement, Func<Immersion, Angle> angle,
        double unknownArea = double.PositiveInfinity)
    {
        Immersion[] inOrder = [.. immersions.Where(i => i.Side == side && !i.Opening.Weathertight && !angle(i).IsNever).OrderBy(angle)];
        Immersion? critical = null;
        double area = 0;
        foreach (Immersion immersion in inOrder)
        {
            area += immersion.Opening.Area ?? unknownArea;
            if (area > CriticalArea(displacement) * (1 + 1e-12))
            {
                critical = immersion;
                break;
            }
        }

        Angle criticalAngle = critical is null ? Angle.Never : angle(critical);
        return inOrder is [var first, ..] ? new(angle(first), criticalAngle) { FirstOpening = first, CriticalOpening = critical } : None;
    }
}
