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

/// <summary>One entry of her lightship's history, worked up: how the lightship was found, and its weight with no growth margin.</summary>
internal sealed record LightshipEntry(LightshipOrigin Origin, Weight Weight)
{
    public DateOnly? Date { get; init; }

    public string? Reason { get; init; }

    /// <summary>Whether the Administration has approved this lightship.</summary>
    public bool Approved { get; init; }

    /// <summary>The work-up, where the entry is an inclining or a lightweight check.</summary>
    public SurveyResult? Survey { get; init; }

    public Alteration? Alteration { get; init; }

    /// <summary>The case for letting a lightweight check stand in for an inclining, where one is made.</summary>
    public Waiver? Waiver { get; init; }

    public Source Source { get; init; }

    /// <summary>Whether this entry measured her KG, or the rules excuse her from measuring it.</summary>
    public bool SettlesKg => Origin == LightshipOrigin.Inclining || Waiver is { Holds: true };
}
