using BookletGen.Stability.Flotation;

namespace BookletGen.Stability.Curves;

/// <summary>The heels toward one side at which the sea gets in. Each is <see cref="Angle.Never"/> where it does not.</summary>
/// <param name="First">Immerses the first opening of any size.</param>
/// <param name="Critical">Immerses more than the <see cref="CriticalArea"/>, all openings counted together.</param>
internal sealed record Downflooding(Angle First, Angle Critical)
{
    /// <summary>Each square metre of the critical area stands for this much displacement.</summary>
    public const double TonnesPerCriticalArea = 1500;

    public static Downflooding None { get; } = new(Angle.Never, Angle.Never);

    public Immersion? FirstOpening { get; init; }

    public Immersion? CriticalOpening { get; init; }

    /// <summary>Δ/1500, in square metres (LY2 11.2.2.1).</summary>
    public static double CriticalArea(double displacement) => displacement / TonnesPerCriticalArea;

    /// <summary>From the immersions of her openings.</summary>
    /// <param name="immersions">Of any side.</param>
    /// <param name="side">The side toward which she heels.</param>
    /// <param name="displacement">Sets the critical area.</param>
    /// <param name="angle">Picks the angle of an immersion that may be uncertain.</param>
    /// <param name="unknownArea">Stands for an area that is not given; by default that opening is critical on its own.</param>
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

        return inOrder is [var first, ..]
            ? new Downflooding(angle(first), critical is null ? Angle.Never : angle(critical))
            {
                FirstOpening = first,
                CriticalOpening = critical,
            }
            : None;
    }
}
