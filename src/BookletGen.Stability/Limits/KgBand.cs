namespace BookletGen.Stability.Limits;

/// <summary>A range of fluid KG in which she complies.</summary>
/// <param name="Bottom">The lowest KG that was found to comply; null where the band starts at the baseline.</param>
/// <param name="Top">The highest KG that was found to comply.</param>
/// <param name="Over">A KG just above the top, at which she does not comply; null where the scan ended first.</param>
internal sealed record KgBand(double? Bottom, double Top, double? Over)
{
    /// <summary>
    /// Returns the lowest band of KG that complies, or null. Compliance need not be monotonic in KG, so the search scans upward from the
    /// baseline before it bisects, and returns the complying side.
    /// </summary>
    /// <remarks>The steps run from the baseline to KM, and the scan gives up at twice KM. The ends' accuracy is in metres.</remarks>
    public static KgBand? Lowest(Func<double, bool> complies, double kmt, int steps, double accuracy)
    {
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
                (double top, double over) = new Bisector((n - 1) * step, n * step).NarrowTo(accuracy, complies);
                double? bottom = first == 0 ? null : new Bisector(first * step, (first - 1) * step).NarrowTo(accuracy, complies).Passing;
                return new KgBand(bottom, top, over);
            }
        }

        return firstComplying is null ? null : new KgBand(null, 2 * kmt, null);
    }
}
