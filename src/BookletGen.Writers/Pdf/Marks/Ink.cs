namespace BookletGen.Writers.Pdf.Marks;

/// <summary>The greys of the booklet, from 0 for black to 1 for white.</summary>
internal static class Ink
{
    public const double Black = 0;
    public const double Soft = 0.3;
    public const double Tint = 0.92;
    public const double White = 1;

    /// <summary>Returns the grey that fills a shaded area; null if the area is left open or is hatched.</summary>
    public static double? Of(Shade shade) => shade switch
    {
        Shade.White => White,
        Shade.Light => 0.9,
        Shade.Medium => 0.7,
        Shade.Black => Black,
        _ => null,
    };
}

/// <summary>How a line is drawn; its width is in points.</summary>
internal readonly record struct Stroke(double Width, double Grey = Ink.Black, Dash Dash = Dash.Solid)
{
    public static Stroke Hairline { get; } = new(0.3, 0.68);

    public static Stroke Thin { get; } = new(0.45);

    public static Stroke Firm { get; } = new(0.8);

    /// <summary>The lengths of a line's dashes and gaps in turn, in points; empty for a solid line.</summary>
    public IReadOnlyList<double> Pattern => Dash switch
    {
        Dash.Dashed => [5 + Width, 2.5 + Width],
        Dash.Dotted => [Math.Max(Width, 0.8), 1.3 + Width],
        Dash.DashDot => [7 + Width, 1.7 + Width, Math.Max(Width, 0.8), 1.7 + Width],
        _ => [],
    };

    public static Stroke Of(Pen pen) =>
        new(pen.Weight switch { LineWeight.Fine => 0.45, LineWeight.Heavy => 1.7, _ => 0.9 }, Dash: pen.Dash);
}

internal static class Length
{
    public const double Millimetre = 72 / 25.4;
}
