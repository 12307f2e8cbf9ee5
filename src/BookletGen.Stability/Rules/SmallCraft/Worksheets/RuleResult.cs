namespace BookletGen.Stability.Rules.SmallCraft.Worksheets;

/// <summary>A small craft under one rule set: the calculation sheet and the verdicts.</summary>
internal sealed record RuleResult(RuleSet Rules, IReadOnlyList<SheetFigure> Figures, IReadOnlyList<Finding> Findings)
{
    public IReadOnlyList<FigureTable> Tables { get; init; } = [];

    public IReadOnlyList<string> Remarks { get; init; } = [];

    public IReadOnlyList<Refusal> Warnings { get; init; } = [];

    /// <summary>Why the rule set does not cover the craft, and so gives no figures; null if it covers her.</summary>
    public string? OutOfScopeReason { get; init; }

    public Status Status => Findings.Select(finding => finding.Status).DefaultIfEmpty(Status.NotAssessed).Min();

    /// <summary>The sheet's figure with a key, a calculated figure before an input; null if none applies to the craft.</summary>
    public SheetFigure? this[string key] => Figures.Where(figure => figure.Key == key).MinBy(figure => figure.IsGiven);

    /// <summary>Returns the finding for a requirement, or null if the requirement does not apply to the craft.</summary>
    public Finding? FindingOf(string id) => Findings.FirstOrDefault(finding => finding.Requirement.Id == id);
}
