namespace BookletGen.Stability.Quantities;

/// <summary>Round figures for the rows of a table or the lines of a grid.</summary>
internal static class Steps
{
    private const double Slack = 1e-9;

    /// <summary>Returns the least of 1, 2 or 5 times a power of ten that divides a positive span into at most so many steps.</summary>
    public static double Round(double span, int most)
    {
        double least = span / most;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double[] factors = [1, 2, 5];
        return factors.FirstOrDefault(factor => factor * decade >= least * (1 - Slack), 10) * decade;
    }

    /// <summary>Returns the multiples of a step that lie in a closed interval, free of binary noise.</summary>
    public static IEnumerable<double> Within(double least, double greatest, double step)
    {
        for (double n = Math.Ceiling((least / step) - Slack); n <= (greatest / step) + Slack; n++)
        {
            yield return Math.Round(n * step, 9) + 0.0;
        }
    }
}
