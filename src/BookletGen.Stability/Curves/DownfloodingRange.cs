namespace BookletGen.Stability.Curves;

/// <summary>The downflooding angles toward one side, as far as the data tells them. With every angle known, all three agree.</summary>
/// <param name="Likely">The best estimate; null where her openings, or the angle of any opening, are not known at all.</param>
/// <param name="Earliest">The angles with every doubtful opening immersing as soon as it could.</param>
/// <param name="Latest">The angles with every doubtful opening staying dry as long as it could.</param>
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

    /// <summary>The downflooding of a vessel whose files say nothing of her openings: she may flood at any heel, or at none.</summary>
    public static DownfloodingRange Unlisted { get; } = new(null, new Downflooding(Angle.Zero, Angle.Zero), Downflooding.None)
    {
        Doubt = new Refusal(
            "her openings are not listed",
            "give `tables: {openings: …}` with every opening that cannot be kept shut at sea; or if she has none, add `openings: none`"),
    };

    /// <summary>Why the earliest and the latest downflooding angles differ, where they do.</summary>
    public required Refusal Doubt { get; init; }

    /// <summary>The likely downflooding angles, or where there are none, the earliest.</summary>
    public Downflooding Best => Likely ?? Earliest;

    public bool IsCertain => Earliest.First == Latest.First && Earliest.Critical == Latest.Critical;

    /// <summary>Whether a governing downflooding angle is estimated or unknown, and not merely read between the rows of a table.</summary>
    public bool IsEstimate => Doubt != Coarse && Doubt != NoArea;

    /// <summary>Whether another range has the same downflooding angles and the same doubt, whichever openings set them.</summary>
    public bool HasAnglesOf(DownfloodingRange other)
    {
        static bool Same(Downflooding? a, Downflooding? b) => a?.First == b?.First && a?.Critical == b?.Critical;

        return Doubt == other.Doubt && Same(Likely, other.Likely) && Same(Earliest, other.Earliest) && Same(Latest, other.Latest);
    }

    /// <summary>
    /// Finds the downflooding toward one side from her openings' immersions. The displacement sets the critical area, and a doubt about the
    /// critical angle counts only if her rules use that angle.
    /// </summary>
    public static DownfloodingRange Of(IReadOnlyList<Immersion> immersions, Side side, double displacement, bool hasCriticalAngle = false)
    {
        Downflooding earliest = Downflooding.Of(immersions, side, displacement, i => i.Earliest);
        double leastUnknownArea = hasCriticalAngle ? 0 : double.PositiveInfinity;
        Downflooding latest = Downflooding.Of(immersions, side, displacement, i => i.Latest, leastUnknownArea);
        if (immersions.Any(i => i.Side == side && i.IsUnknown))
        {
            return new DownfloodingRange(null, earliest, latest) { Doubt = Unknown };
        }

        Downflooding likely = Downflooding.Of(immersions, side, displacement, i => i.Angle ?? Angle.Never);
        Immersion? critical = hasCriticalAngle ? earliest.CriticalOpening : null;
        return new DownfloodingRange(likely, earliest, latest) { Doubt = DoubtAbout(earliest.FirstOpening, critical) };
    }

    private static Refusal DoubtAbout(Immersion? first, Immersion? critical)
    {
        if (new[] { first, critical }.OfType<Immersion>().FirstOrDefault(each => each.IsEstimate || each.Angle is null) is { } uncertain)
        {
            return uncertain.IsFarSide ? FarSide : Estimated;
        }

        return critical is { Opening.Area: null } ? NoArea : Coarse;
    }
}
