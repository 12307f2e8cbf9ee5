namespace BookletGen.Stability.Quantities;

internal static class Earth
{
    /// <summary>The acceleration of gravity in m/s², as the IS Code takes it.</summary>
    public const double Gravity = 9.81;
}
