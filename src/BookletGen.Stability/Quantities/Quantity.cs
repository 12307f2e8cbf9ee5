namespace BookletGen.Stability.Quantities;

/// <param name="Symbol">As printed.</param>
/// <param name="Decimals">The precision that a value in this unit deserves.</param>
internal sealed record Quantity(string Symbol, int Decimals)
{
    public static Quantity Length { get; } = new("m", 3);

    public static Quantity Heel { get; } = new("deg", 1);

    public static Quantity LeverArea { get; } = new("m·rad", 4);

    public static Quantity Speed { get; } = new("kn", 1);

    public static Quantity Ratio { get; } = new("ratio", 2);

    /// <summary>For a declaration, which has no figure.</summary>
    public static Quantity None { get; } = new("", 0);
}
