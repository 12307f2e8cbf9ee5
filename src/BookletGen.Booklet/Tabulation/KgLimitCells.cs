using BookletGen.Stability.Limits;

namespace BookletGen.Booklet.Tabulation;

/// <summary>A KGmax as every table prints it, so that an undecided one is never taken for a limit, nor for the lack of one.</summary>
internal static class KgLimitCells
{
    /// <summary>Stands before a provisional figure. The page must say what it means.</summary>
    public const string ProvisionalMark = "†";

    /// <summary>Rounded down; a dash where her rules set no limit.</summary>
    public static Cell Of(KgLimit? limit) => limit switch
    {
        null => Cells.Metres(null),
        { KgMax: { } shown } => Quantity.Length.UpperLimit(shown),
        { Provisional: { } likely } => Quantity.Length.UpperLimit(likely) with { Prefix = ProvisionalMark },
        _ => Cell.Of(Words(limit.Standing())),
    };

    /// <summary>What stands in place of a figure.</summary>
    public static string Words(KgLimitStanding standing) => standing == KgLimitStanding.None ? "none" : "not assessed";
}
