using BookletGen.Stability.Rules.Measures;

namespace BookletGen.Stability.Rules;

/// <summary>A requirement together with the way that it is measured on a GZ curve.</summary>
internal sealed record Criterion(Requirement Requirement, Measure Measure)
{
    /// <summary>For a limit that moves with the vessel: makes the limit in a case from the requirement's own figure.</summary>
    public Func<HeelCase, double, double?>? MovingLimit { get; init; }

    /// <summary>For a criterion that the rule sets only in some cases: whether this is one. In doubt it is.</summary>
    public Func<HeelCase, bool>? AppliesTo { get; init; }

    public static Criterion AtLeast(string id, string clause, string title, double limit, Measure measure) =>
        new(new Requirement(id, clause, title, Comparison.AtLeast, limit, measure.Quantity), measure);

    public static Criterion MoreThan(string id, string clause, string title, double limit, Measure measure) =>
        new(new Requirement(id, clause, title, Comparison.MoreThan, limit, measure.Quantity), measure);

    public static Criterion AtMost(string id, string clause, string title, double limit, Measure measure) =>
        new(new Requirement(id, clause, title, Comparison.AtMost, limit, measure.Quantity), measure);

    /// <summary>The same criterion, marked as one whose limit we could not read at the source.</summary>
    public Criterion Unconfirmed() => this with { Requirement = Requirement with { Confirmed = false } };

    public Finding Judge(string rules, HeelCase heel)
    {
        double? required = MovingLimit is not null && Requirement.Limit is { } limit ? MovingLimit(heel, limit) : Requirement.Limit;
        return Finding.Judge(rules, Requirement, required, Measure.Take(heel));
    }
}
