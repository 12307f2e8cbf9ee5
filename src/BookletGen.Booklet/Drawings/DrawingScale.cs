namespace BookletGen.Booklet.Drawings;

/// <summary>Converts metres in the vessel to millimetres on a sheet, with her bow to the right.</summary>
/// <param name="PerMetre">Millimetres of paper for each metre of the vessel.</param>
/// <param name="Left">Where on the sheet x is zero.</param>
internal readonly record struct DrawingScale(double PerMetre, double Left)
{
    /// <summary>The width in millimetres kept free at each side of a view, for the lines that run past her ends and their names.</summary>
    public const double Margin = 11;

    /// <summary>Returns the largest scale at which a view fits the width of the text, centred on the page.</summary>
    /// <param name="along">The range that the view must show across the page, in metres.</param>
    /// <param name="height">The height that the view must show, in metres.</param>
    /// <param name="tallest">The most that the view's height may take on the page, in millimetres.</param>
    public static DrawingScale Fit(Interval along, double height, double tallest)
    {
        double perMetre = Math.Min((Drawing.TextWidth - (2 * Margin)) / along.Length, tallest / height);
        return new DrawingScale(perMetre, (Drawing.TextWidth / 2) - (along.Middle * perMetre));
    }

    public Point At(double x, double up) => new(Left + (x * PerMetre), up * PerMetre);

    public Point At(ProfilePoint point) => At(point.X, point.Z);

    /// <summary>Returns a point's place in the plan, which has port toward the top of the page.</summary>
    public Point InPlan(double x, double y) => At(x, -y);
}
