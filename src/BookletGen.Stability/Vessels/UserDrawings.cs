namespace BookletGen.Stability.Vessels;

/// <summary>The user's own drawings, which stand in for ours or are appended, and what she gives only to be drawn.</summary>
internal sealed record UserDrawings
{
    public static UserDrawings None { get; } = new();

    public UserFile? SailPlan { get; init; }

    public UserFile? Datums { get; init; }

    public UserFile? Tanks { get; init; }

    public UserFile? Openings { get; init; }

    public UserFile? Ballast { get; init; }

    public IReadOnlyList<AppendedDrawing> Appended { get; init; } = [];

    /// <summary>The edge of the deck in plan, from aft to forward; empty where it is not given.</summary>
    public IReadOnlyList<HalfBreadth> DeckEdge { get; init; } = [];

    public IReadOnlyList<UserFile> All =>
        [.. new[] { SailPlan, Datums, Tanks, Openings, Ballast }.OfType<UserFile>(), .. Appended.Select(drawing => drawing.File)];
}

internal sealed record AppendedDrawing([Identifier] string Title, UserFile File);

/// <summary>A point of the deck edge in plan: its distance forward of the aft perpendicular, and out from the centreline.</summary>
internal readonly record struct HalfBreadth([Metres] double X, [Metres] double Y);
