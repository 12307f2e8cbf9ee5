namespace BookletGen.Review.Trees;

internal enum ChangeKind
{
    Changed,
    Added,
    Removed,
    Renamed,
}

/// <summary>One difference between two trees of facts.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Path">From the root to what changed, as the new side names it where it can.</param>
/// <param name="Old">Null for an addition.</param>
/// <param name="New">Null for a removal.</param>
internal sealed record Change(ChangeKind Kind, IReadOnlyList<ComparedMember> Path, ComparedValue? Old, ComparedValue? New)
{
    /// <summary>It concerns a whole thing in a list, such as an opening or a restriction, and not a property of one.</summary>
    public bool IsEntry { get; init; }

    /// <summary>For a table, which rows changed. The old and new values are then those of the largest change.</summary>
    public string? Summary { get; init; }

    public string Root => Path[0].Id;

    /// <summary>Such as "Conditions › Arrival › Crew › mass".</summary>
    public string Place => Vocabulary.Capitalised(Where(Path));

    /// <summary>New less old, of a figure.</summary>
    public ComparedNumber? Difference => (Old, New) is (ComparedNumber a, ComparedNumber b) ? b.Less(a) : null;

    public static string Where(IEnumerable<ComparedMember> path) =>
        string.Join(" › ", path.Select(member => member.Label).Where(label => label.Length > 0));

    /// <summary>Two figures are shown to the same places, and to enough of them to differ.</summary>
    public static Change Between(IReadOnlyList<ComparedMember> path, ComparedValue old, ComparedValue now)
    {
        if ((old, now) is not (ComparedNumber a, ComparedNumber b))
        {
            return new Change(ChangeKind.Changed, path, old, now);
        }

        int decimals = Math.Max(a.Decimals, b.Decimals);
        decimals += new Number(b.Value - a.Value, decimals).Printed == 0 ? 1 : 0;
        return new Change(ChangeKind.Changed, path, a with { Decimals = decimals }, b with { Decimals = decimals });
    }

    public bool IsUnder(string key) => Path.Any(member => member.Id == key);
}
