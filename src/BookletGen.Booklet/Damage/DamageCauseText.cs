namespace BookletGen.Booklet.Damage;

/// <summary>The causes of generated damage cases, as letters and as words.</summary>
internal static class DamageCauseText
{
    private static readonly (DamageCause Cause, string Letter, string Words)[] Generated =
    [
        (DamageCause.Side, "S", "side"), (DamageCause.Bow, "B", "bow"), (DamageCause.Stern, "T", "stern"),
        (DamageCause.ForwardRaking, "F", "raking from forward"), (DamageCause.Raking, "R", "raking anywhere"),
        (DamageCause.Bottom, "O", "other bottom"), (DamageCause.FullRaking, "L", "raking from end to end"),
        (DamageCause.UnventedVoid, "V", "with the unvented voids beside it"),
    ];

    public static bool AnyGenerated(IEnumerable<DamageCase> cases) =>
        cases.Any(damage => Generated.Any(each => damage.Causes.HasFlag(each.Cause)));

    public static string Letters(DamageCase damage) =>
        string.Concat(Generated.Where(each => damage.Causes.HasFlag(each.Cause)).Select(each => each.Letter));

    public static string Words(DamageCase damage) =>
        string.Join(", ", Generated.Where(each => damage.Causes.HasFlag(each.Cause)).Select(each => each.Words));

    /// <summary>Returns the key to the letters that the cases use.</summary>
    public static string Key(IEnumerable<DamageCase> cases) =>
        string.Join("; ", Generated.Where(each => cases.Any(damage => damage.Causes.HasFlag(each.Cause)))
            .Select(each => $"{each.Letter} {each.Words}"));
}
