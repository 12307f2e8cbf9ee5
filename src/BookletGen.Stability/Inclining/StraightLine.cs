namespace BookletGen.Stability.Inclining;

/// <summary>The least-squares line of y on x, with a free intercept.</summary>
/// <remarks>The slope's standard error is null for two points, which any line fits.</remarks>
internal sealed record StraightLine(double Intercept, double Slope, double? SlopeError)
{
    public double At(double x) => Intercept + (Slope * x);

    /// <summary>Fits a line to points by least squares; null unless they lie at two or more different x.</summary>
    public static StraightLine? Through(IEnumerable<(double X, double Y)> points)
    {
        (double X, double Y)[] all = [.. points];
        if (all.All(point => Math.Abs(point.X - all[0].X) < 1e-9))
        {
            return null;
        }

        (double x, double y) = (all.Average(point => point.X), all.Average(point => point.Y));
        double spread = all.Sum(point => (point.X - x) * (point.X - x));
        double slope = all.Sum(point => (point.X - x) * (point.Y - y)) / spread;
        double squares = all.Sum(point => Math.Pow(point.Y - y - (slope * (point.X - x)), 2));
        return new StraightLine(y - (slope * x), slope, all.Length > 2 ? Math.Sqrt(squares / (all.Length - 2) / spread) : null);
    }
}
