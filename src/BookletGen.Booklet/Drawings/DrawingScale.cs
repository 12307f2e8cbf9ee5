namespace BookletGen.Booklet.Drawings;

/// <summary>The way from metres in the vessel to millimetres on a sheet, with her bow to the right.</summary>
/// <param name="PerMetre">Millimetres of paper.</param>
/// <param name="Left">Where on the sheet x is zero.</param>
internal readonly record struct DrawingScale(double PerMetre, double Left)
{
    /// <summary>Kept free at each side of a view, for the lines that run past her ends and for their names.</summary>
    public const double Margin = 11;

    /// <summary>The largest scale at which a view fits the text, centred on it.</summary>
    /// <param name="along">What it must show across the page, in metres.</param>
    /// <param name="height">What it must show up the page, in metres.</param>
    /// <param name="tallest">The most that this may take, in millimetres.</param>
    public static DrawingScale Fit(Interval along, double height, double tallest)
    {
        double perMetre = Math.Min((Drawing.TextWidth - (2 * Margin)) / along.Length, tallest / height);
        return new DrawingScale(perMetre, (Drawing.TextWidth / 2) - (along.Middle * perMetre));
    }

    public Point At(double x, double up) => new(Left + (x * PerMetre), up * PerMetre);

    public Point At(ProfilePoint point) => At(point.X, point.Z);

    /// <summary>Seen from above, so that port is toward the top of the page.</summary>
    public Point InPlan(double x, double y) => At(x, -y);
}
