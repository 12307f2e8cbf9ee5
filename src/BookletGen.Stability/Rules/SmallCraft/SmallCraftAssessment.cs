using BookletGen.Stability.Assessing;
using BookletGen.Stability.Rules.SmallCraft.Gl;
using BookletGen.Stability.Rules.SmallCraft.Irs;
using BookletGen.Stability.Rules.SmallCraft.Tp1332;
using BookletGen.Stability.Rules.SmallCraft.Working;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Rules.SmallCraft;

/// <summary>A small craft under each of her rule sets.</summary>
/// <param name="Boat">What was assessed.</param>
/// <param name="Results">In the order that the vessel file names them.</param>
/// <param name="Irs">What the IRS forms need besides her result; null under other rules alone.</param>
internal sealed record SmallCraftAssessment(Boat Boat, IReadOnlyList<RuleResult> Results, IrsResult? Irs)
{
    /// <summary>A figure that rates her, or a test that she is judged on, disagrees with the rest of her data.</summary>
    public bool IsInDoubt { get; init; }

    public IReadOnlyList<Finding> Findings => [.. Results.SelectMany(result => result.Findings)];

    public IReadOnlyList<GoverningLimit> Limits => GoverningLimit.Of(Results, IsInDoubt);

    /// <summary>Null where none of her rule sets is for small craft.</summary>
    public static SmallCraftAssessment? Of(Vessel vessel, IReadOnlyList<ConditionResult> conditions, DiagnosticList diagnostics)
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
        foreach (Refusal caution in results.SelectMany(result => result.Cautions))
        {
            diagnostics.WarnOfData(boat.Source, caution.Cause, caution.Remedy);
        }

        List<Diagnostic> heels = irs is null ? [] : [.. HeelAudit.Of(irs, vessel.Dimensions)];
        heels.ForEach(diagnostics.Add);
        return new SmallCraftAssessment(boat, results, irs) { IsInDoubt = heels.Count > 0 || BoatAudit.Of(boat, vessel.Dimensions).Any() };
    }
}
