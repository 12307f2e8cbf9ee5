namespace BookletGen.Stability.Inclining;

/// <summary>One entry of her lightship's history, worked up.</summary>
/// <param name="Origin">How the lightship was found.</param>
/// <param name="Weight">The lightship after this entry, without any growth margin.</param>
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
