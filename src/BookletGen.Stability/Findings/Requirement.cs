namespace BookletGen.Stability.Findings;

/// <summary>One thing that a rule demands.</summary>
/// <param name="Id">The requirement's id: unique in its rule set, and kept from release to release.</param>
/// <param name="Clause">The clause's number in the rule's text, or <see cref="OwnCheck"/>.</param>
/// <param name="Title">What is measured, in our words.</param>
/// <param name="Comparison">How the actual value must stand to the limit.</param>
/// <param name="Limit">The rule's figure; null where the rule gives a formula, or asks for a declaration.</param>
/// <param name="Quantity">The quantity of the limit and the actual value.</param>
internal sealed record Requirement(string Id, string Clause, string Title, Comparison Comparison, double? Limit, Quantity Quantity)
{
    /// <summary>The clause that is printed for a check of our own, which no rule's text sets.</summary>
    public const string OwnCheck = "own check";

    /// <summary>A value this near its limit is on it: binary noise must not decide a criterion.</summary>
    private const double Slack = 1e-9;

    /// <summary>Whether we could read the limit in the rule's own text.</summary>
    public bool Confirmed { get; init; } = true;

    /// <summary>The rule's own limit and the user's reason, where the user has replaced the <see cref="Limit"/>.</summary>
    public LimitOverride? Override { get; init; }

    /// <summary>Whether the limit is a minimum, as opposed to a maximum.</summary>
    public bool IsMinimum => Comparison is Comparison.AtLeast or Comparison.MoreThan;

    /// <summary>Returns by how much a value is on the safe side of a limit.</summary>
    public double Margin(double actual, double required) => IsMinimum ? actual - required : required - actual;

    public bool IsMet(double actual, double required) =>
        Comparison is Comparison.AtLeast or Comparison.AtMost ? Margin(actual, required) >= -Slack : Margin(actual, required) > Slack;
}

/// <summary>The limit that a rule itself sets, and the user's reason for departing from it.</summary>
internal sealed record LimitOverride(double? RuleLimit, string Reason);

internal enum Comparison
{
    AtLeast,
    MoreThan,
    AtMost,
    LessThan,
}
