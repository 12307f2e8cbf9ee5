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
            Polygon polygon => Set([.. polygon.Points.Select(OnPage)], Outline(polygon.Pen), polygon.Shade),
            Circle circle => Set(OnPage(circle.Centre), circle.Radius * scale, Outline(circle.Pen), circle.Shade),
            Label label => Set(label, OnPage(label.At), new Font(Math.Round(label.Size * scale / Length.Millimetre, 1), label.Bold)),
            _ => throw new NotSupportedException($"No layout for a {shape.GetType().Name}."),
        })]);
    }

    private static Stroke? Outline(Pen? pen) => pen is { } line ? Stroke.Of(line) : null;

    private static IEnumerable<Mark> Hatching(Point[] outline, Shade shade) =>
        shade == Shade.Hatched ? Geometry.Hatching(outline).Select(PathMark.Hatch) : [];

    private static IEnumerable<Mark> Set(Point[] outline, Stroke? stroke, Shade shade) =>
        [.. Hatching(outline, shade), new PathMark(outline, stroke, Closed: true, Ink.Of(shade))];

    private static IEnumerable<Mark> Set(Point centre, double radius, Stroke? stroke, Shade shade)
    {
        IEnumerable<Point> rim = Enumerable.Range(0, CircleCorners).Select(corner => double.SinCosPi(2.0 * corner / CircleCorners))
            .Select(way => new Point(centre.X + (radius * way.CosPi), centre.Y + (radius * way.SinPi)));
        return [.. Hatching([.. rim], shade), new CircleMark(centre, radius, stroke, Ink.Of(shade))];
    }

    private static IEnumerable<Mark> Set(Label label, Point at, Font font) =>
        new LabelBox(label.Text, font, at, label.Vertical ? -90 : 0).Beside(label.Placement, 0).Marks(label.Masked);
}
