using BookletGen.Stability.Damage;
using BookletGen.Stability.Rules.Measures;

namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>Requirements of the Code that apply to the same craft.</summary>
/// <param name="AppliesTo">Which those are.</param>
internal sealed record CodeSection(Func<HighSpeedCraft, bool> AppliesTo)
{
    public static Quantity Pascals { get; } = new("Pa", 0);

    public IReadOnlyList<Criterion> Intact { get; init; } = [];

    /// <summary>After each damage of 2.6.6 to 2.6.11.</summary>
    public IReadOnlyList<DamageCriterion> Damage { get; init; } = [];

    /// <summary>After the full-length raking of 2.13.2.</summary>
    public IReadOnlyList<DamageCriterion> FullRaking { get; init; } = [];

    /// <summary>Figures in formulas, and what is judged once for the craft.</summary>
    public IReadOnlyList<Requirement> Others { get; init; } = [];

    /// <summary>All but the intact criteria.</summary>
    public IEnumerable<Requirement> Rest => Damage.Concat(FullRaking).Select(criterion => criterion.Requirement).Concat(Others);

    /// <summary>
    /// A figure of a formula that we have from recall. It is listed as a limit so that it is marked, and can be overridden.
    /// </summary>
    public static Requirement Recalled(string id, string clause, string title, double value, Quantity unit) =>
        new(id, clause, title, Comparison.AtLeast, value, unit) { Confirmed = false };

    /// <summary>What every annex, and category B, asks of the intermediate stages of flooding.</summary>
    public static IEnumerable<DamageCriterion> InStages(string prefix, string clause, string after = "") =>
    [
        DamageCriterion.AtLeast(
            $"{prefix}-stage-gz", clause, $"Greatest GZ while flooding{after}", 0.05, Quantity.Length, ResidualMeasures.GreatestLever) with
        {
            InStages = true,
        },
        DamageCriterion.AtLeast(
            $"{prefix}-stage-range", clause, $"Range while flooding{after}", 7, Quantity.Heel,
            ResidualMeasures.Range) with { InStages = true },
    ];
}

/// <summary>A measure on the intact curve that needs her particulars as a high-speed craft.</summary>
internal sealed record CraftMeasure(Quantity Unit, Func<HighSpeedCraft, HeelCase, Angle, Reading> Read) : CurveMeasure(Unit)
{
    protected override Reading Take(HeelCase heel, Angle rest) => Read(heel.Vessel.HighSpeed!, heel, rest);
}
