namespace BookletGen.Documents;

/// <summary>
/// A line drawing, in millimetres from its bottom left corner with y upward; later shapes cover earlier ones. It prints at
/// full size where it fits the text, which is at least <see cref="TextWidth"/> wide, and is scaled down where it does not.
/// </summary>
internal sealed record Drawing(double Width, double Height, IReadOnlyList<Shape> Shapes) : Graphic
{
    public const double TextWidth = 168;
}

internal abstract record Shape;

internal sealed record Polyline(IReadOnlyList<Point> Points, Pen Pen = default) : Shape;

/// <summary>A closed outline; with no pen it is only filled.</summary>
internal sealed record Polygon(IReadOnlyList<Point> Points, Pen? Pen, Shade Shade = Shade.None) : Shape;

internal sealed record Circle(Point Centre, double Radius, Pen? Pen, Shade Shade = Shade.None) : Shape;

/// <summary>One line of text at a point. The placement says where the text stands as seen from the point, such as above it.</summary>
internal sealed record Label(Point At, string Text, Placement Placement = Placement.Centre) : Shape
{
    /// <summary>The size of the lettering, in points.</summary>
    public double Size { get; init; } = 8;

    public bool Bold { get; init; }

    /// <summary>Whether the text reads upward.</summary>
    public bool Vertical { get; init; }

    /// <summary>Whether the text is set on a white ground, to stay legible over lines.</summary>
    public bool Masked { get; init; }
}
