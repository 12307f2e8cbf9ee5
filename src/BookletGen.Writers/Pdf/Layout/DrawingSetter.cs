using BookletGen.Writers.Pdf.Fonts;

namespace BookletGen.Writers.Pdf.Layout;

/// <summary>Sets a line drawing in the middle of the text, at full size if there is room.</summary>
internal static class DrawingSetter
{
    private const int CircleCorners = 48;

    public static MarkBox Set(Drawing drawing, double width, double room)
    {
        double scale = Math.Min(Length.Millimetre, Math.Min(width / drawing.Width, room / drawing.Height));
        double left = (width - (drawing.Width * scale)) / 2, height = drawing.Height * scale;
        Point OnPage(Point point) => new(left + (point.X * scale), height - (point.Y * scale));

        return new MarkBox(height, [.. drawing.Shapes.SelectMany(shape => shape switch
        {
            Polyline line => [new PathMark([.. line.Points.Select(OnPage)], Stroke.Of(line.Pen))],
            Polygon polygon => Set([.. polygon.Points.Select(OnPage)], polygon.Pen, polygon.Shade),
            Circle circle => Set(OnPage(circle.Centre), circle.Radius * scale, circle.Pen, circle.Shade),
            Label label => Set(label, OnPage(label.At), new Font(Math.Round(label.Size * scale / Length.Millimetre, 1), label.Bold)),
            _ => throw new NotSupportedException($"No layout for a {shape.GetType().Name}."),
        })]);
    }

    public static Mark Hatch((Point From, Point To) line) => new PathMark([line.From, line.To], new Stroke(0.35, Ink.Soft));

    private static IEnumerable<Mark> Set(Point[] outline, Pen? pen, Shade shade) =>
    [
        .. shade == Shade.Hatched ? Geometry.Hatching(outline).Select(Hatch) : [],
        new PathMark(outline, pen is { } line ? Stroke.Of(line) : null, Closed: true, Ink.Of(shade)),
    ];

    private static IEnumerable<Mark> Set(Point centre, double radius, Pen? pen, Shade shade)
    {
        IEnumerable<Point> rim = Enumerable.Range(0, CircleCorners).Select(corner => double.SinCosPi(2.0 * corner / CircleCorners))
            .Select(way => new Point(centre.X + (radius * way.CosPi), centre.Y + (radius * way.SinPi)));
        return
        [
            .. shade == Shade.Hatched ? Geometry.Hatching([.. rim]).Select(Hatch) : [],
            new CircleMark(centre, radius, pen is { } line ? Stroke.Of(line) : null, Ink.Of(shade)),
        ];
    }

    private static IEnumerable<Mark> Set(Label label, Point at, Font font) =>
        new LabelBox(label.Text, font, at, label.Vertical ? -90 : 0).Beside(label.Placement, 0).Marks(label.Masked);
}
