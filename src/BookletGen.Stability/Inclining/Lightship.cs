namespace BookletGen.Stability.Inclining;

/// <summary>The vessel complete and empty, as every condition takes her: with any growth margin.</summary>
internal sealed record Lightship(Weight Weight)
{
    /// <summary>The items that are always aboard, but are counted in the conditions and not in the lightship.</summary>
    public IReadOnlyList<LoadItem> Excludes { get; init; } = [];

    /// <summary>The lightship's history, oldest first and never empty. The last entry is the present lightship.</summary>
    public IReadOnlyList<LightshipEntry> History { get; init; } = [new(LightshipOrigin.Stated, Weight)];

    /// <summary>The present lightship against the earlier ones that the rules measure from.</summary>
    public IReadOnlyList<LightshipChange> Changes { get; init; } = [];

    public GrowthMargin? Margin { get; init; }

    public Weight WithoutMargin => History[^1].Weight;

    /// <summary>The entries whose reports still matter: the last that settled her KG, and the last check after it.</summary>
    public IEnumerable<LightshipEntry> Surveys =>
        new[] { History.LastOrDefault(entry => entry.SettlesKg), History.LastOrDefault(entry => entry.Survey is not null) }
            .OfType<LightshipEntry>().Distinct();

    /// <summary>When the next lightweight check falls due; null if no dated one, and no dated inclining, is recorded.</summary>
    public DateOnly? CheckDue =>
        History.LastOrDefault(entry => entry.Survey is not null)?.Date is { Year: < 9000 } last
            ? last.AddYears(LightshipChange.CheckInterval)
            : null;
}
