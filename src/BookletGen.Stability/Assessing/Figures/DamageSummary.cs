namespace BookletGen.Stability.Assessing.Figures;

/// <summary>The damage cases over all conditions: which govern, and the worst that each does.</summary>
internal sealed class DamageSummary(IReadOnlyList<ConditionResult> conditions)
{
    /// <summary>Each case in the condition where it leaves the least margin.</summary>
    public IReadOnlyList<(ConditionResult Condition, DamageResult Result)> Worst => field ??=
        [.. conditions[0].Damage.Select((_, n) => conditions.Select(c => (c, Result: c.Damage[n])).MinBy(each => each.Result.MarginRank))];

    /// <summary>For each requirement, the case and condition that leave the least margin.</summary>
    public IEnumerable<GoverningDamage> Governing => GoverningDamage.Of(conditions);

    /// <summary>The cases that govern some requirement among the cases that could be worked out, worst first.</summary>
    public IEnumerable<GoverningDamage> GoverningWorkedOut => GoverningDamage.Of(conditions.Select(
            condition => condition with { Damage = [.. condition.Damage.Where(result => result.Final.Fate != FloodedState.Unknown)] }))
        .DistinctBy(worst => (worst.Condition.Name, worst.Result.Case.Name))
        .OrderBy(worst => worst.Result.MarginRank);

    /// <summary>How many cases sink or capsize the vessel in some condition.</summary>
    public int Fatal => Results.Where(result => result.Final.Fate is FloodedState.Sinks or FloodedState.Capsizes)
        .DistinctBy(result => result.Case.Name).Count();

    public DamageBounds Bounds => new(Results);

    private IEnumerable<DamageResult> Results => conditions.SelectMany(condition => condition.Damage);

    /// <summary>Returns the side of a case's list, unless the other side has clearly less area under its GZ curve.</summary>
    public static ResidualStability? WorseSide(DamageResult result) =>
        result.Final.Sides is [var listed, var other] && ResidualMeasures.Area(other).Value < 0.95 * ResidualMeasures.Area(listed).Value
            ? other
            : result.Final.TowardList;
}
