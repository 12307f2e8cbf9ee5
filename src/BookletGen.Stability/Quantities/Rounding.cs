namespace BookletGen.Stability.Quantities;

/// <summary>Rounds a limit to its safe side. Binary noise in the last place does not move it: 0.29 stays 0.29.</summary>
internal static class Rounding
{
    private const int GuardDigits = 6;

    public static double Down(double value, int decimals) => (Math.Floor(Scaled(value, decimals)) / Math.Pow(10, decimals)) + 0.0;

    public static double Up(double value, int decimals) => (Math.Ceiling(Scaled(value, decimals)) / Math.Pow(10, decimals)) + 0.0;

    private static double Scaled(double value, int decimals) => Math.Round(value * Math.Pow(10, decimals), GuardDigits);
}
