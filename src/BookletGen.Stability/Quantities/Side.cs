namespace BookletGen.Stability.Quantities;

internal enum Side
{
    Starboard,
    Port,
}

/// <summary>One value for each side.</summary>
internal sealed record BySide<T>(T Starboard, T Port)
{
    public IReadOnlyList<T> Both => [Starboard, Port];

    public T this[Side side] => side == Side.Starboard ? Starboard : Port;
}

internal static class Sides
{
    public static IReadOnlyList<Side> Both { get; } = [Side.Starboard, Side.Port];

    /// <summary>Returns the sign of y, and of heel, on a side: 1 to starboard and −1 to port.</summary>
    public static int Sign(this Side side) => side == Side.Starboard ? 1 : -1;

    public static Side Opposite(this Side side) => side == Side.Starboard ? Side.Port : Side.Starboard;

    /// <summary>Returns a side's name as it is written within a sentence.</summary>
    public static string Word(this Side side) => side == Side.Port ? "port" : "starboard";

    public static BySide<T> Each<T>(Func<Side, T> value) => new(value(Side.Starboard), value(Side.Port));
}
