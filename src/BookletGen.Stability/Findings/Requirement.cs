namespace BookletGen.Stability.Findings;

/// <summary>One thing that a rule demands, under an id that is unique in its rule set and kept from release to release.</summary>
/// <remarks>The title is in our words. The limit is null where the rule gives a formula, or asks for a declaration.</remarks>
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

/// <summary>What the vessel file answers to a requirement that has no figure to judge.</summary>
internal enum Declared
{
    Yes,
    No,
    NotApplicable,
}
