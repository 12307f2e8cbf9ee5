namespace BookletGen.Input;

/// <summary>The values that a number in a file may take, with the words that describe that range in a message.</summary>
internal sealed record Bounds(double Least, double Greatest, string Words)
{
    /// <summary>The greatest magnitude allowed: far beyond any vessel in any unit, yet no product of figures overflows.</summary>
    private const double Largest = 1e9;

    private const double Smallest = 1e-9;

    public static Bounds Any { get; } = new(-Largest, Largest, "a number of ordinary size");

    public static Bounds Positive { get; } = new(Smallest, Largest, "more than zero");

    public static Bounds NotNegative { get; } = new(0, Largest, "zero or more");

    public static Bounds Percent { get; } = Between(0, 100);

    /// <summary>The density of water, from fresh to brine.</summary>
    public static Bounds WaterDensity { get; } = new(0.95, 1.25, "in t/m³, from 0.95 to 1.25");

    public static Bounds Between(double least, double greatest) => new(least, greatest, $"from {least} to {greatest}");

    /// <summary>Returns whether a value is within the bounds. NaN never is.</summary>
    public bool Contains(double value) => value >= Least && value <= Greatest;
}
