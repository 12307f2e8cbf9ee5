namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>A group of the High-Speed Craft Code's requirements, with the test of which craft they apply to.</summary>
internal sealed record CodeSection(Func<HighSpeedCraft, bool> AppliesTo)
{
    public IReadOnlyList<Criterion> Intact { get; init; } = [];

    /// <summary>The criteria after each damage of 2.6.6 to 2.6.11.</summary>
    public IReadOnlyList<DamageCriterion> Damage { get; init; } = [];

    /// <summary>The criteria after the full-length raking of 2.13.2.</summary>
    public IReadOnlyList<DamageCriterion> FullRaking { get; init; } = [];

    /// <summary>The constants of formulas, and the requirements that are judged once for the craft.</summary>
    public IReadOnlyList<Requirement> Others { get; init; } = [];

    /// <summary>Every requirement of the section except the intact criteria.</summary>
    public IEnumerable<Requirement> Rest => Damage.Concat(FullRaking).Select(criterion => criterion.Requirement).Concat(Others);

    /// <summary>Returns a formula's constant that we have from recall, as a limit so that it is marked and can be overridden.</summary>
    public static Requirement Recalled(string id, string clause, string title, double value, Quantity quantity) =>
        new(id, clause, title, Comparison.AtLeast, value, quantity) { Confirmed = false };

    /// <summary>Returns the criteria that every annex, and category B, sets for the intermediate stages of flooding.</summary>
    public static IEnumerable<DamageCriterion> InStages(string prefix, string clause, string after = "") =>
    [
        DamageCriterion.AtLeast(
            $"{prefix}-stage-gz", clause, $"Greatest GZ while flooding{after}", 0.05, Quantity.Length, ResidualMeasures.GreatestLever)
            with { InStages = true },
        DamageCriterion.AtLeast($"{prefix}-stage-range", clause, $"Range while flooding{after}", 7, Quantity.Heel, ResidualMeasures.Range)
            with { InStages = true },
    ];
}

/// <summary>A measure on the intact curve that needs the particulars of a high-speed craft.</summary>
internal sealed record CraftMeasure(Quantity Quantity, Func<HighSpeedCraft, HeelCase, Angle, Working?, Reading> Read)
    : CurveMeasure(Quantity)
{
    protected override Reading Take(HeelCase heel, Angle rest, Working? working) => Read(heel.Vessel.HighSpeed!, heel, rest, working);
}
