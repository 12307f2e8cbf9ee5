namespace BookletGen.Stability.Inclining;

/// <summary>A change of the lightship, in per cent, against a limit beyond which she needs an inclining or a new booklet.</summary>
internal sealed record ChangeLimit(Requirement Requirement, double Actual)
{
    public ChangeEffect Effect { get; init; }

    public bool Exceeded => !Requirement.IsMet(Actual, Requirement.Limit!.Value);

    /// <summary>Returns a warning's words for each limit that is exceeded and calls for an inclining.</summary>
    public static string Excesses(IEnumerable<ChangeLimit> limits) => string.Join("; ", limits
        .Where(limit => limit is { Exceeded: true, Effect: ChangeEffect.Reincline })
        .Select(limit => $"{limit.Requirement.Title}, {limit.Actual:0.00} % against {limit.Requirement.Limit:0.##} % "
            + $"({limit.Requirement.Clause}{(limit.Requirement.Confirmed ? "" : ", limit unconfirmed")})"));
}

internal enum ChangeEffect
{
    Reincline,

    /// <summary>The vessel's stability information must be issued again.</summary>
    Reissue,
}

/// <summary>An earlier lightship against the present one, by each limit of her rules. Any inclining since answers the change.</summary>
internal sealed record LightshipChange(LightshipEntry From, LightshipEntry To, IReadOnlyList<ChangeLimit> Limits, bool InclinedSince)
{
    /// <summary>Years between lightweight checks (HSC 2.14.1 and SOLAS for passenger vessels; for yachts, unconfirmed).</summary>
    public const int CheckInterval = 5;

    public bool CallsForInclining => !InclinedSince && Limits.Any(limit => limit is { Exceeded: true, Effect: ChangeEffect.Reincline });
}

/// <summary>The case for accepting a lightweight check in place of an inclining. Only the Administration can grant it.</summary>
/// <remarks>The reference is the lightship that she must be like: that of the named inclined sister, or else a calculated one.</remarks>
internal sealed record Waiver(string? Sister, Weight Reference, IReadOnlyList<ChangeLimit> Limits)
{
    public bool Holds => !Limits.Any(limit => limit.Exceeded);
}
