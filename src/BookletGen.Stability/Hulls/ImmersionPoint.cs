namespace BookletGen.Stability.Hulls;

/// <summary>A column of the immersion table (an opening or the deck edge), with the points that count on each side.</summary>
internal sealed record ImmersionPoint(string Id, BySide<IReadOnlyList<Position>> Points);
