namespace BookletGen.Review.Trees;

internal enum ChangeKind
{
    Changed,
    Added,
    Removed,
    Renamed,
}

/// <summary>One difference between two trees of inputs or results.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Path">The members from the root to what changed, named as the new side names them where it can.</param>
/// <param name="Old">The old value; null for an addition.</param>
/// <param name="New">The new value; null for a removal.</param>
internal sealed record Change(ChangeKind Kind, IReadOnlyList<ComparedMember> Path, ComparedValue? Old, ComparedValue? New)
{
    /// <summary>Whether the change is to a whole item of a list, such as an opening or a restriction, and not to its property.</summary>
    public bool IsEntry { get; init; }

    /// <summary>The rows of a table that changed, in words. The old and new values are then those of the largest change.</summary>
    public string? Summary { get; init; }

    public string Root => Path[0].Id;

    /// <summary>The place of the change in words, such as "Conditions › Arrival › Crew › mass".</summary>
    public string Place => Vocabulary.Capitalised(Where(Path));

    /// <summary>The new figure less the old; null unless both values are figures.</summary>
    public ComparedNumber? Difference => (Old, New) is (ComparedNumber a, ComparedNumber b) ? b.Less(a) : null;

    public static string Where(IEnumerable<ComparedMember> path) =>
        string.Join(" › ", path.Select(member => member.Label).Where(label => label.Length > 0));

    /// <summary>Returns a change of value. Two figures are given the same number of decimals, and enough of them to differ.</summary>
    public static Change Between(IReadOnlyList<ComparedMember> path, ComparedValue old, ComparedValue now)
    {
        if ((old, now) is not (ComparedNumber a, ComparedNumber b))
        {
            return new Change(ChangeKind.Changed, path, old, now);
        }

        int decimals = Math.Max(a.Decimals, b.Decimals);
        decimals += new Number(b.Value - a.Value, decimals).Printed == 0 ? 1 : 0;
        return new Change(
            ChangeKind.Changed, path, a with { Quantity = a.Quantity.To(decimals) }, b with { Quantity = b.Quantity.To(decimals) });
    }

    public bool IsUnder(string key) => Path.Any(member => member.Id == key);
}
