namespace BookletGen.Stability.Rules.SmallCraft.Working;

/// <summary>A small craft under one rule set: the calculation sheet and the verdicts.</summary>
internal sealed record RuleResult(RuleSet Rules, IReadOnlyList<SheetFigure> Figures, IReadOnlyList<Finding> Findings)
{
    public IReadOnlyList<FigureTable> Tables { get; init; } = [];

    public IReadOnlyList<string> Remarks { get; init; } = [];

    public IReadOnlyList<Refusal> Cautions { get; init; } = [];

    /// <summary>Why the rules do not cover her; null if they do. Outside their scope they give no figures.</summary>
    public string? Outside { get; init; }

    public Status Status => Findings.Select(finding => finding.Status).DefaultIfEmpty(Status.NotAssessed).Min();

    /// <summary>The figure of that key, a calculated one before an input; null if it does not apply to her.</summary>
    public SheetFigure? this[string key] => Figures.Where(figure => figure.Key == key).MinBy(figure => figure.IsGiven);

    /// <summary>Null if the requirement does not apply to her.</summary>
    public Finding? FindingOf(string id) => Findings.FirstOrDefault(finding => finding.Requirement.Id == id);
}
