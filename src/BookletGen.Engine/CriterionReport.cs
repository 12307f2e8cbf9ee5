using BookletGen.Stability.Rules;

namespace BookletGen;

/// <summary>How the vessel stands to one criterion.</summary>
/// <param name="Subject">The condition or damage case that was judged, or for a small craft her name.</param>
/// <param name="Rules">The id of the rule set.</param>
/// <param name="Id">The id of the criterion in that set.</param>
/// <param name="Clause">Its number in the rule's text.</param>
/// <param name="Required">The limit, where there is one.</param>
/// <param name="Actual">What she has, or at least has; null where that cannot be had.</param>
/// <param name="Unit">Of both figures.</param>
/// <param name="Verdict">Judged on unrounded values.</param>
public sealed record CriterionReport(
    string Subject, string Rules, string Id, string Clause, double? Required, double? Actual, string Unit, Verdict Verdict)
{
    internal static CriterionReport Of(string subject, Finding finding) => new(
        subject, finding.Rules, finding.Requirement.Id, finding.Requirement.Clause, finding.Required, finding.Actual,
        finding.Requirement.Quantity.Symbol,
        finding.Status switch { Status.Pass => Verdict.Pass, Status.Fail => Verdict.Fail, _ => Verdict.NotAssessed });
}

/// <summary>The outcome of a criterion.</summary>
public enum Verdict
{
    /// <summary>Her data cannot decide it.</summary>
    NotAssessed,

    /// <summary>She does not meet it.</summary>
    Fail,

    /// <summary>She meets it.</summary>
    Pass,
}
