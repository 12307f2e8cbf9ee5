namespace BookletGen.Stability.Hulls;

/// <summary>A column of the immersion table: an opening or the deck edge.</summary>
/// <param name="Id">Its heading.</param>
/// <param name="Points">What goes under as she heels to each side; none on a side where it does not count.</param>
internal sealed record ImmersionPoint(string Id, BySide<IReadOnlyList<Position>> Points);
