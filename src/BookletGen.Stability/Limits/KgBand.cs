namespace BookletGen.Stability.Limits;

/// <summary>A range of fluid KG in which she complies.</summary>
/// <param name="Bottom">Null where the band starts at the baseline.</param>
/// <param name="Top">The highest KG that was found to comply.</param>
/// <param name="Over">A KG just above the top, at which she does not comply; null where the scan ended first.</param>
internal sealed record KgBand(double? Bottom, double Top, double? Over)
{
    /// <summary>
    /// The lowest band, or null if there is none. Compliance need not be monotonic in KG, so the search scans upward from the
    /// baseline before it bisects, and returns the complying side.
    /// </summary>
    /// <param name="complies">Whether she complies at a fluid KG.</param>
    /// <param name="kmt">Sets the step of the scan, which gives up at twice this height.</param>
    /// <param name="steps">Of the scan, from the baseline to <paramref name="kmt"/>.</param>
    /// <param name="accuracy">In metres.</param>
    public static KgBand? Lowest(Func<double, bool> complies, double kmt, int steps, double accuracy)
    {
        (double Complying, double Failing) Refine(double complying, double failing)
        {
            while (Math.Abs(failing - complying) > accuracy)
            {
                double middle = (complying + failing) / 2;
                (complying, failing) = complies(middle) ? (middle, failing) : (complying, middle);
            }

            return (complying, failing);
        }

        double step = kmt / steps;
        int? firstComplying = null;
        for (int n = 0; n <= 2 * steps; n++)
        {
            if (complies(n * step))
            {
                firstComplying ??= n;
            }
            else if (firstComplying is { } first)
            {
                (double top, double over) = Refine((n - 1) * step, n * step);
                return new KgBand(first == 0 ? null : Refine(first * step, (first - 1) * step).Complying, top, over);
            }
        }

        return firstComplying is null ? null : new KgBand(null, 2 * kmt, null);
    }
}
