namespace BookletGen.Stability.Rules.SmallCraft;

/// <summary>The rule sets for small craft.</summary>
internal static class SmallCraftRules
{
    public static IReadOnlyList<RuleSet> All { get; } = [IrsRules.Rules, GlRules.Rules, TpRules.Rules];
}
