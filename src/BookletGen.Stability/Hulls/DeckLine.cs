namespace BookletGen.Stability.Hulls;

/// <summary>The line along her sides to which freeboard is measured.</summary>
/// <param name="Points">The line's points from aft to forward on each side. Two may share an x, at two decks or a step.</param>
/// <param name="Gap">The longest stretch between her perpendiculars that the line does not cover; null if there is none.</param>
internal sealed record DeckLine(BySide<IReadOnlyList<Position>> Points, Interval? Gap)
{
    /// <summary>This many stations in a row may have no deck: a sloping transom or break takes that much, 1/30 of her length.</summary>
    private const int MostMissed = 2;

    /// <summary>Whether a low deck abaft her aft perpendicular was taken as a bathing platform, and left out.</summary>
    public bool OmitsPlatform { get; init; }

    /// <summary>Returns the longest run of evenly spaced stations that have no deck edge; null if it is short enough to ignore.</summary>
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
