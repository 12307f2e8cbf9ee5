namespace BookletGen.Stability.Hulls;

/// <summary>The line along her sides to which freeboard is measured.</summary>
/// <param name="Points">From aft to forward on each side. Two may share an x, where she has two decks or a step.</param>
/// <param name="Gap">The longest stretch between her perpendiculars that it does not cover; null if it covers her.</param>
internal sealed record DeckLine(BySide<IReadOnlyList<Position>> Points, Interval? Gap)
{
    /// <summary>So many stations running may have no deck: a sloping transom or break takes that much, 1/30 of her length.</summary>
    private const int MostMissed = 2;

    /// <summary>A low deck abaft her aft perpendicular was taken as a bathing platform, and left out.</summary>
    public bool OmitsPlatform { get; init; }

    /// <summary>The longest run of evenly spaced stations that are missed, if it is too long to pass over.</summary>
    public static Interval? GapIn(IEnumerable<(double X, bool IsMissed)> stations)
    {
        List<double> run = [], longest = [];
        foreach ((double x, bool missed) in stations)
        {
            run = missed ? [.. run, x] : [];
            longest = run.Count > longest.Count ? run : longest;
        }

        return longest.Count > MostMissed ? new Interval(longest[0], longest[^1]) : null;
    }
}
