namespace BookletGen;

/// <summary>How the vessel stands to one criterion.</summary>
/// <param name="Subject">The condition or damage case that was judged, or for a small craft her name.</param>
/// <param name="Rules">The id of the rule set.</param>
/// <param name="Id">The id of the criterion in that set.</param>
/// <param name="Clause">The criterion's number in the rule's text.</param>
/// <param name="Required">The limit, where there is one.</param>
/// <param name="Actual">The vessel's value, or a lower bound on it; null if neither can be found.</param>
/// <param name="Unit">The unit of the required and actual values.</param>
/// <param name="Verdict">The outcome, judged on unrounded values.</param>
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
    /// <summary>The vessel's data cannot decide the criterion.</summary>
    NotAssessed,

    /// <summary>The vessel does not meet the criterion.</summary>
    Fail,

    /// <summary>The vessel meets the criterion.</summary>
    Pass,
}
