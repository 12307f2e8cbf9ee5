namespace BookletGen.Stability.Quantities;

/// <summary>The precision of a vessel's masses, which suits her size.</summary>
internal static class MassPrecision
{
    /// <param name="lightship">In tonnes; null where she has none.</param>
    public static int Decimals(double? lightship) => lightship switch { null or < 20 => 3, < 2000 => 2, _ => 1 };
}
