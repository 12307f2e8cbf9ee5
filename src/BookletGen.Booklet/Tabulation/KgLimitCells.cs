namespace BookletGen.Booklet.Tabulation;

/// <summary>Prints KGmax alike in every table, so that an undecided KGmax is taken neither for a limit nor for no limit.</summary>
internal static class KgLimitCells
{
    /// <summary>The mark before a provisional KGmax. The page must say what the mark means.</summary>
    public const string ProvisionalMark = "†";

    /// <summary>Returns a cell for KGmax, rounded down; a dash if her rules set no limit.</summary>
    public static Cell Of(KgLimit? limit) => limit switch
    {
        null => Cells.Length(null),
        { KgMax: { } shown } => Quantity.Length.UpperLimit(shown),
        { Provisional: { } likely } => Quantity.Length.UpperLimit(likely) with { Prefix = ProvisionalMark },
        _ => Cell.Of(Words(limit.KgStatus())),
    };

    /// <summary>Returns the words that stand in place of a KGmax that has no figure.</summary>
    public static string Words(KgLimitStatus status) => status == KgLimitStatus.None ? "none" : "not assessed";
}
