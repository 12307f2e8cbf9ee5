namespace BookletGen.Stability.Quantities;

internal static class SideWords
{
    /// <summary>The side as it is named within a sentence.</summary>
    public static string Word(this Side side) => side == Side.Port ? "port" : "starboard";
}
