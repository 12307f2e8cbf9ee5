namespace BookletGen.Stability.Rules;

/// <summary>One thing that a rule demands.</summary>
/// <param name="Id">Unique in its rule set, and kept from release to release.</param>
/// <param name="Clause">Its number in the rule's text, or <see cref="OwnCheck"/>.</param>
/// <param name="Title">What is measured, in our words.</param>
/// <param name="Comparison">How the actual value must stand to the limit.</param>
/// <param name="Limit">Null where the rule gives a formula in place of a figure, or asks for a declaration.</param>
/// <param name="Quantity">Of the limit and the actual value.</param>
internal sealed record Requirement(string Id, string Clause, string Title, Comparison Comparison, double? Limit, Quantity Quantity)
{
    /// <summary>Stands in place of a clause for a check of our own, which no rule's text sets.</summary>
    public const string OwnCheck = "own check";

    /// <summary>A value this near its limit is on it: binary noise must not decide a criterion.</summary>
    private const double Slack = 1e-9;

    /// <summary>False where we could not read the limit in the rule's own text.</summary>
    public bool Confirmed { get; init; } = true;

    /// <summary>Set where the user has put another <see cref="Limit"/> in place of the rule's.</summary>
    public LimitOverride? Override { get; init; }

    /// <summary>By how much a value is on the right side of a limit.</summary>
    public double Margin(double actual, double required) =>
        Comparison is Comparison.AtLeast or Comparison.MoreThan ? actual - required : required - actual;

    public bool IsMet(double actual, double required) =>
        Comparison is Comparison.AtLeast or Comparison.AtMost ? Margin(actual, required) >= -Slack : Margin(actual, required) > Slack;
}

/// <param name="RuleLimit">What the rule itself requires.</param>
/// <param name="Reason">Why it is departed from.</param>
internal sealed record LimitOverride(double? RuleLimit, string Reason);

internal enum Comparison
{
    AtLeast,
    MoreThan,
    AtMost,
    LessThan,
}
