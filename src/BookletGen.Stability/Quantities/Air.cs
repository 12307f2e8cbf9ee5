namespace BookletGen.Stability.Quantities;

/// <summary>The wind's speed and its pressure.</summary>
internal static class Air
{
    /// <summary>The density of air in kg/m³, as the yacht codes take it.</summary>
    public const double Density = 1.22;

    public const double MetresPerSecondPerKnot = 1852.0 / 3600;

    /// <summary>Returns the dynamic pressure of a wind, in pascals.</summary>
    public static double Pressure(double knots) => Density * Math.Pow(knots * MetresPerSecondPerKnot, 2) / 2;

    /// <summary>Returns the speed of the wind that has a dynamic pressure in pascals.</summary>
    public static double Knots(double pressure) => Math.Sqrt(2 * pressure / Density) / MetresPerSecondPerKnot;
}
