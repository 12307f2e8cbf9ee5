namespace BookletGen.Stability.Conditions;

/// <summary>The condition and damage case with the smallest margin on one damage requirement, and the finding there.</summary>
internal sealed record GoverningDamage(ConditionResult Condition, DamageResult Result, Finding Finding, int OthersWithSameStatus)
{
    /// <summary>Names the condition and the case; unless the finding is a pass, adds how many others have the same status.</summary>
    public string Subject => $"{Condition.Name}, {(Result.Case.Lacks is null ? "case " : "")}{Result.Case.Name}"
        + (OthersWithSameStatus > 0 && Finding.Status != Status.Pass ? $" (and {OthersWithSameStatus} more)" : "");

    /// <summary>The smallest margin among all the requirements and damage cases of a condition; null if there are no cases.</summary>
    public static GoverningDamage? Tightest(ConditionResult condition) => condition.Damage.MinBy(result => result.MarginRank) is { } worst
        ? new GoverningDamage(condition, worst, worst.Tightest, 0)
        : null;

    /// <summary>The governing condition and case for each damage requirement, in the order of the vessel's rules.</summary>
    public static IEnumerable<GoverningDamage> Of(IEnumerable<ConditionResult> conditions) => conditions
        .SelectMany(condition => condition.Damage.SelectMany(result => result.Findings.Select(finding => (condition, result, finding))))
        .GroupBy(each => (each.finding.Rules, each.finding.Requirement.Id))
        .Select(group =>
        {
            Finding tightest = Finding.Tightest(group.Select(each => each.finding))!;
            (ConditionResult condition, DamageResult result, _) = group.First(each => ReferenceEquals(each.finding, tightest));
            return new GoverningDamage(condition, result, tightest, group.Count(each => each.finding.Status == tightest.Status) - 1);
        })
        .OrderBy(worst => worst.Condition.Waterline.Vessel.Rules.SelectMany(rules => rules.Requirements.Select(r => (rules.Id, r.Id)))
            .TakeWhile(key => key != (worst.Finding.Rules, worst.Finding.Requirement.Id)).Count());
}
