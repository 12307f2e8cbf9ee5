namespace BookletGen.Stability.Rules;

/// <summary>The rule sets that the program knows.</summary>
internal static class RuleBook
{
    public static IReadOnlyList<RuleSet> All { get; } =
    [
        .. LargeYachtCode.All, GeneralCriteria.Rules, WeatherCriterion.Rules, PassengerCriteria.Rules, .. DamageRules.All,
        .. SmallCraftRules.All,
    ];
}
