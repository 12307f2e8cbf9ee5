namespace BookletGen.Stability.Rules.SmallCraft;

/// <summary>
/// A small craft's results under each of her rule sets, in the order that the vessel file names them. Irs holds what the IRS forms need
/// besides, and is null if the IRS note is not applied.
/// </summary>
internal sealed record SmallCraftAssessment(Boat Boat, IReadOnlyList<RuleResult> Results, IrsResult? Irs)
{
    /// <summary>Whether a figure that rates the craft, or a test that she is judged on, disagrees with the rest of her data.</summary>
    public bool IsInDoubt { get; init; }

    public IReadOnlyList<Finding> Findings => [.. Results.SelectMany(result => result.Findings)];

    public IReadOnlyList<GoverningLimit> Limits => GoverningLimit.Of(Results, IsInDoubt);

    /// <summary>Assesses a vessel as a small craft; returns null if none of her rule sets is for small craft.</summary>
    public static SmallCraftAssessment? Of(VesselModel vessel, IReadOnlyList<ConditionResult> conditions, DiagnosticList diagnostics)
    {
        RuleSet[] applied = [.. vessel.Rules.Where(rules => rules.Subject == RuleSubject.SmallCraft)];
        if (vessel.SmallCraft is not { } boat || applied.Length == 0)
        {
            return null;
        }

        IrsResult? irs = Array.Find(applied, rules => rules.Id == IrsRules.Id) is { } note ? IrsResult.Of(note, vessel, boat) : null;
        RuleResult[] results =
        [
            .. applied.Select(rules => rules.Id switch
            {
                IrsRules.Id => irs!.Result,
                GlRules.Id => GlCalculation.Of(rules, vessel.Dimensions, boat, conditions),
                _ => TpCalculation.Of(rules, vessel.Dimensions, boat),
            }),
        ];
        foreach (Refusal warning in results.SelectMany(result => result.Warnings))
        {
            diagnostics.WarnOfData(boat.Source, warning.Cause, warning.Remedy);
        }

        List<Diagnostic> heels = irs is null ? [] : [.. HeelAudit.Of(irs, vessel.Dimensions)];
        heels.ForEach(diagnostics.Add);
        return new SmallCraftAssessment(boat, results, irs) { IsInDoubt = heels.Count > 0 || BoatAudit.Of(boat, vessel.Dimensions).Any() };
    }
}

/// <summary>The rule sets for small craft.</summary>
internal static class SmallCraftRules
{
    public static IReadOnlyList<RuleSet> All { get; } = [IrsRules.Rules, GlRules.Rules, TpRules.Rules];
}
