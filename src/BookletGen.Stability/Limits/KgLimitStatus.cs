namespace BookletGen.Stability.Limits;

/// <summary>How much a KG limit proves, from the least to the most.</summary>
internal enum KgLimitStatus
{
    /// <summary>She fails at every KG.</summary>
    None,

    /// <summary>Her data gives no KG limit, and does not show that she fails either.</summary>
    NotAssessed,

    /// <summary>There is a KG limit, but a doubt in her data keeps it from proving anything.</summary>
    Provisional,

    /// <summary>She is shown to comply up to the KG limit.</summary>
    Shown,
}

internal static class KgLimitExtensions
{
    public static KgLimitStatus KgStatus(this KgLimit limit) => limit switch
    {
        { KgMax: not null } => KgLimitStatus.Shown,
        { Provisional: not null } => KgLimitStatus.Provisional,
        { Governing.Status: Status.Fail } => KgLimitStatus.None,
        _ => KgLimitStatus.NotAssessed,
    };

    /// <summary>
    /// Returns the lowest of the limits that prove least, with the greatest least KG of them all. A doubt can hold a shown limit far under
    /// the best estimate, so a shown limit does not lower a provisional one.
    /// </summary>
    public static KgLimit Worst(IReadOnlyList<KgLimit> limits) =>
        limits.MinBy(limit => (limit.KgStatus(), limit.Figure))! with { KgMin = limits.Max(limit => limit.KgMin) };

    /// <summary>Returns the limit moved to another height. A provisional limit stays provisional.</summary>
    public static KgLimit WithFigure(this KgLimit limit, double figure) =>
        limit.KgMax is null ? limit with { Provisional = figure } : limit with { KgMax = figure };

    /// <summary>Returns the limit with no figure, marked as not assessed: for use near a place where a finding leaves no limit.</summary>
    public static KgLimit Withheld(this KgLimit limit, Finding because) =>
        limit with { KgMax = null, Provisional = null, Governing = because with { Status = Status.NotAssessed } };
}
