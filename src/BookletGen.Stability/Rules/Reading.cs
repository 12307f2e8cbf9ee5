namespace BookletGen.Stability.Rules;

/// <summary>What a measure finds: a value, a bound on it, or why there is neither.</summary>
internal readonly record struct Reading
{
    private Reading(ReadingKind kind, double? value, string? note)
    {
        Kind = kind;
        Value = value;
        Note = note;
    }

    public static Reading Capsizes => Lacking("she has no position of rest");

    public ReadingKind Kind { get; }

    public double? Value { get; }

    public string? Note { get; }

    /// <summary>The value, unless only a bound is known.</summary>
    public double? Exactly => Kind == ReadingKind.Exact ? Value : null;

    public static Reading Exact(double value, string? note = null) => new(ReadingKind.Exact, value, note);

    /// <summary>The data ends before the value is reached.</summary>
    public static Reading AtLeast(double value, string why) => new(ReadingKind.AtLeast, value, why);

    /// <summary>The data cannot say: the requirement is not assessed.</summary>
    public static Reading Unknown(string why) => new(ReadingKind.Unknown, null, why);

    /// <summary>She does not have the thing measured at all: the requirement fails.</summary>
    public static Reading Lacking(string why) => new(ReadingKind.Lacking, null, why);

    /// <summary>She floods before the heel at which the thing would be measured.</summary>
    public static Reading Floods(Angle heel) => Lacking($"she floods at {heel}");

    /// <summary>The reason given wherever a curve stops too soon.</summary>
    public static string CurveEnds(Angle end) => $"the cross curves end at {end}";
}

internal enum ReadingKind
{
    Unknown,
    Exact,
    AtLeast,
    Lacking,
}
