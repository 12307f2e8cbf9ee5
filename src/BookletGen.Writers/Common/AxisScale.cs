namespace BookletGen.Writers.Common;

/// <summary>The graduations of a chart's axis.</summary>
internal static class AxisScale
{
    private const double Tolerance = 1e-6;
    private const int MostDecimals = 6;

    /// <summary>Returns the multiples of a step that lie between the ends of an axis.</summary>
    public static IEnumerable<double> Multiples(this Axis axis, double step)
    {
        if (!(step > 0 && axis.Greatest > axis.Least))
        {
            throw new InvalidOperationException($"The axis '{axis.Title}' has no length or no step.");
        }

        int first = (int)Math.Ceiling((axis.Least / step) - Tolerance), last = (int)Math.Floor((axis.Greatest / step) + Tolerance);
        return Enumerable.Range(first, last - first + 1).Select(multiple => multiple * step);
    }

    /// <summary>Returns the fewest decimals that show an axis's step exactly.</summary>
    public static int Decimals(this Axis axis) => Enumerable.Range(0, MostDecimals)
        .FirstOrDefault(decimals => Math.Abs(Math.Round(axis.Step, decimals) - axis.Step) < Tolerance * axis.Step, MostDecimals);

    /// <summary>Returns how far along an axis a value lies, from 0 at the low end to 1 at the high end.</summary>
    public static double Share(this Axis axis, double value) => (value - axis.Least) / (axis.Greatest - axis.Least);

    /// <summary>Returns the points where a guide line meets the chart's frame: left then right, or bottom then top.</summary>
    public static Point[] Ends(this Guide guide, Chart chart) => guide.Vertical
        ? [new(guide.At, chart.Y.Least), new(guide.At, chart.Y.Greatest)]
        : [new(chart.X.Least, guide.At), new(chart.X.Greatest, guide.At)];
}
