using BookletGen.Stability.Rules;

namespace BookletGen.Stability.Limits;

/// <summary>How much a limit proves, from the least to the most.</summary>
internal enum KgLimitStanding
{
    /// <summary>She fails at every KG.</summary>
    None,

    /// <summary>Her data gives no figure, and does not show that she fails either.</summary>
    NotAssessed,

    /// <summary>There is a figure, but a doubt keeps it from proving anything.</summary>
    Provisional,

    /// <summary>She complies up to the figure.</summary>
    Shown,
}

internal static class KgLimitStandings
{
    public static KgLimitStanding Standing(this KgLimit limit) => limit switch
    {
        { KgMax: not null } => KgLimitStanding.Shown,
        { Provisional: not null } => KgLimitStanding.Provisional,
        { Governing.Status: Status.Fail } => KgLimitStanding.None,
        _ => KgLimitStanding.NotAssessed,
    };

    /// <summary>
    /// The lowest of those that prove least, with the greatest least KG of all. A doubt can hold a shown limit far under the best
    /// estimate, so it does not lower a provisional one.
    /// </summary>
    public static KgLimit Worst(IReadOnlyList<KgLimit> limits) =>
        limits.MinBy(limit => (limit.Standing(), limit.Figure))! with { KgMin = limits.Max(limit => limit.KgMin) };

    /// <summary>The same limit, with the same standing, at another height.</summary>
    public static KgLimit WithFigure(this KgLimit limit, double figure) =>
        limit.KgMax is null ? limit with { Provisional = figure } : limit with { KgMax = figure };

    /// <summary>The same limit with no figure, because one cannot be read near a place where this finding leaves none.</summary>
    public static KgLimit Withheld(this KgLimit limit, Finding because) =>
        limit with { KgMax = null, Provisional = null, Governing = because with { Status = Status.NotAssessed } };
}
