namespace BookletGen.Stability.Findings;

/// <summary>What a measure finds: a value, a bound on it, or why there is neither.</summary>
internal readonly record struct Reading(ReadingKind Kind, double? Value, string? Note)
{
    public static Reading Capsizes => Lacking("she has no position of rest");

    /// <summary>The exact value; null if only a bound is known, or nothing.</summary>
    public double? Exactly => Kind == ReadingKind.Exact ? Value : null;

    public static Reading Exact(double value, string? note = null) => new(ReadingKind.Exact, value, note);

    /// <summary>Returns a lower bound, for a value that lies beyond the end of the data.</summary>
    public static Reading AtLeast(double value, string why) => new(ReadingKind.AtLeast, value, why);

    /// <summary>Returns a reading that the data cannot give, which leaves the requirement not assessed.</summary>
    public static Reading Unknown(string why) => new(ReadingKind.Unknown, null, why);

    /// <summary>Returns the reading of a vessel that does not have the thing measured at all, which fails the requirement.</summary>
    public static Reading Lacking(string why) => new(ReadingKind.Lacking, null, why);

    /// <summary>Returns the failing reading of a vessel that floods before the heel at which she would be measured.</summary>
    public static Reading Floods(Angle heel) => Lacking($"she floods at {heel}");

    /// <summary>Returns the note for a reading whose GZ curve stops too soon.</summary>
    public static string CurveEnds(Angle end) => $"the cross curves end at {end}";
}

internal enum ReadingKind
{
    Unknown,
    Exact,
    AtLeast,
    Lacking,
}
