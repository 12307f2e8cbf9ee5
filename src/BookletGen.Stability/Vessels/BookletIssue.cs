namespace BookletGen.Stability.Vessels;

/// <summary>Which issue of her booklet this is.</summary>
internal sealed record BookletIssue(string? Number = null, string? Revision = null, DateOnly? Date = null)
{
    /// <summary>Why this revision was made.</summary>
    public string? Reason { get; init; }

    /// <summary>The earlier revisions, oldest first.</summary>
    [Key("earlier_revisions")] public IReadOnlyList<PastIssue> Earlier { get; init; } = [];
}

internal sealed record PastIssue([Identifier] string Revision, DateOnly? Date, string? Reason);
