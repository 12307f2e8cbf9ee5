namespace BookletGen.Stability.Models;

/// <summary>A requirement together with the way that it is measured on a GZ curve.</summary>
internal sealed record Criterion(Requirement Requirement, Measure Measure)
{
    /// <summary>Calculates a limit that varies with the vessel, from the requirement's own figure; null for a fixed limit.</summary>
    public Func<HeelCase, double, Working?, double?>? MovingLimit { get; init; }

    /// <summary>Tells whether the rule sets this criterion in a case, and must say yes in doubt; null if it always does.</summary>
    public Func<HeelCase, bool>? AppliesTo { get; init; }

    public static Criterion AtLeast(string id, string clause, string title, double limit, Measure measure) =>
        new(new Requirement(id, clause, title, Comparison.AtLeast, limit, measure.Quantity), measure);

    public static Criterion MoreThan(string id, string clause, string title, double limit, Measure measure) =>
        new(new Requirement(id, clause, title, Comparison.MoreThan, limit, measure.Quantity), measure);

    public static Criterion AtMost(string id, string clause, string title, double limit, Measure measure) =>
        new(new Requirement(id, clause, title, Comparison.AtMost, limit, measure.Quantity), measure);

    /// <summary>Returns this criterion, marked as having a limit that we could not read in the rule's own text.</summary>
    public Criterion Unconfirmed() => this with { Requirement = Requirement with { Confirmed = false } };

    public Finding Judge(string rules, HeelCase heel) =>
        Finding.Judge(rules, Requirement, Limit(heel, null), Measure.Take(heel), () => Explain(heel));

    private double? Limit(HeelCase heel, Working? working) =>
        MovingLimit is not null && Requirement.Limit is { } limit ? MovingLimit(heel, limit, working) : Requirement.Limit;

    private Working Explain(HeelCase heel)
    {
        var working = new Working(heel.Curve.Side, heel.Curve.At, heel.Curve.End);
        Measure.Take(heel, working);
        Limit(heel, working);
        return working;
    }
}
