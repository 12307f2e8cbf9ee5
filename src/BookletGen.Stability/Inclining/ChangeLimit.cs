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
