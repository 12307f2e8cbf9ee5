namespace BookletGen.Stability.Inclining;

/// <summary>The present lightship against an earlier one.</summary>
/// <param name="From">The earlier lightship.</param>
/// <param name="To">The present lightship.</param>
/// <param name="Limits">The change held against each limit of her rules.</param>
/// <param name="InclinedSince">Whether an inclining since the earlier lightship has answered whatever the change called for.</param>
internal sealed record LightshipChange(LightshipEntry From, LightshipEntry To, IReadOnlyList<ChangeLimit> Limits, bool InclinedSince)
{
    /// <summary>Years between lightweight checks (HSC 2.14.1 and SOLAS for passenger vessels; for yachts, unconfirmed).</summary>
    public const int CheckInterval = 5;

    public bool CallsForInclining => !InclinedSince && Limits.Any(limit => limit is { Exceeded: true, Effect: ChangeEffect.Reincline });
}
