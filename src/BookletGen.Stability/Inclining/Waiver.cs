namespace BookletGen.Stability.Inclining;

/// <summary>The case for accepting a lightweight check in place of an inclining. Only the Administration can grant it.</summary>
/// <param name="Sister">The name of the inclined sister; null where the reference is a calculation.</param>
/// <param name="Reference">The lightship that she must be like.</param>
/// <param name="Limits">The differences between the two, each against its limit.</param>
internal sealed record Waiver(string? Sister, Weight Reference, IReadOnlyList<ChangeLimit> Limits)
{
    public bool Holds => !Limits.Any(limit => limit.Exceeded);
}
