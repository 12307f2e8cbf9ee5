using BookletGen.Stability.Flotation;

namespace BookletGen.Stability.Curves;

/// <summary>Downflooding toward one side, as far as the data tells it. With every angle known, the three are one.</summary>
/// <param name="Likely">Null where her openings, or the angle of one of them, are not known at all.</param>
/// <param name="Earliest">With every doubtful opening immersing as soon as it could.</param>
/// <param name="Latest">With each staying dry as long as it could.</param>
internal sealed record DownfloodingRange(Downflooding? Likely, Downflooding Earliest, Downflooding Latest)
{
    private static readonly Refusal Unknown = new(
        "the immersion angle of an opening is not known", "give its `x`, `y` and `z`, or its column of `immersion_angles`");

    private static readonly Refusal Estimated = new("the downflooding angle is an estimate", "supply `immersion_angles`, or a `hull`");

    private static readonly Refusal FarSide = new(
        "an opening may immerse when she heels away from it, which the table does not give",
        "give its `x`, `y` and `z` and a `hull`; or give it `y` 0, so that its angles count on both sides");

    private static readonly Refusal NoArea = new("the area of an opening is not known", "give its `area`");

    private static readonly Refusal Coarse = new(
        "the immersion angles are too far apart to tell", "supply them at closer displacements and trims, or a `hull`");

    /// <summary>For a vessel whose files say nothing of her openings: she may flood at any heel, or at none.</summary>
    public static DownfloodingRange Unlisted { get; } = new(null, new Downflooding(Angle.Zero, Angle.Zero), Downflooding.None)
    {
        Doubt = new Refusal(
            "her openings are not listed",
            "give `tables: {openings: …}` with every opening that cannot be kept shut at sea; or if she has none, add `openings: none`"),
    };

    /// <summary>Why the earliest and the latest differ, where they do.</summary>
    public required Refusal Doubt { get; init; }

    /// <summary>The likely angles, or where there are none, the earliest.</summary>
    public Downflooding Best => Likely ?? Earliest;

    public bool IsCertain => Earliest.First == Latest.First && Earliest.Critical == Latest.Critical;

    /// <summary>An angle that governs is an estimate or is not known, and is not merely read between the rows of a table.</summary>
    public bool IsEstimate => Doubt != Coarse && Doubt != NoArea;

    /// <summary>Whether she floods at the same heels, and with the same doubt, whichever openings do it.</summary>
    public bool HasAnglesOf(DownfloodingRange other)
    {
        static bool Same(Downflooding? a, Downflooding? b) => a?.First == b?.First && a?.Critical == b?.Critical;

        return Doubt == other.Doubt && Same(Likely, other.Likely) && Same(Earliest, other.Earliest) && Same(Latest, other.Latest);
    }

    /// <summary>From the immersions of her openings.</summary>
    /// <param name="immersions">Of any side.</param>
    /// <param name="side">The side toward which she heels.</param>
    /// <param name="displacement">Sets the critical area.</param>
    /// <param name="hasCriticalAngle">Her rules use the critical angle, so that a doubt about it matters.</param>
    public static DownfloodingRange Of(IReadOnlyList<Immersion> immersions, Side side, double displacement, bool hasCriticalAngle = false)
    {
        Downflooding earliest = Downflooding.Of(immersions, side, displacement, i => i.Earliest);
        double leastUnknownArea = hasCriticalAngle ? 0 : double.PositiveInfinity;
        Downflooding latest = Downflooding.Of(immersions, side, displacement, i => i.Latest, leastUnknownArea);
        if (immersions.Any(i => i.Side == side && i.IsUnknown))
        {
            return new DownfloodingRange(null, earliest, latest) { Doubt = Unknown };
        }

        Immersion?[] governing = [earliest.FirstOpening, hasCriticalAngle ? earliest.CriticalOpening : null];
        return new DownfloodingRange(Downflooding.Of(immersions, side, displacement, i => i.Angle ?? Angle.Never), earliest, latest)
        {
            Doubt = governing.FirstOrDefault(i => i is { IsEstimate: true } or { Angle: null }) switch
            {
                { IsFarSide: true } => FarSide,
                not null => Estimated,
                null => governing[1] is { Opening.Area: null } ? NoArea : Coarse,
            },
        };
    }
}
