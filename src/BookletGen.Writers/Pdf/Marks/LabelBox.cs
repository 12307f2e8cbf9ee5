namespace BookletGen.Writers.Pdf.Marks;

/// <summary>A label of one line, placed by its centre and turned clockwise by an angle in degrees.</summary>
internal sealed class LabelBox(string text, Font font, Point centre, double angle = 0)
{
    private const double Margin = 2;

    private readonly string line = text.ReplaceLineEndings(" ");
    private readonly (double Sin, double Cos) turn = double.SinCosPi(angle / 180);

    public Point Centre { get; } = centre;

    public double Width { get; } = font.Width(text.ReplaceLineEndings(" ")) + (2 * Margin);

    public double Height => font.Size * 1.3;

    public Point[] Corners =>
        [ToPage(-Width / 2, -Height / 2), ToPage(Width / 2, -Height / 2), ToPage(Width / 2, Height / 2), ToPage(-Width / 2, Height / 2)];

    /// <summary>Returns the label moved to one side, so that its edge or corner is a gap away from its former centre.</summary>
    public LabelBox Beside(Placement placement, double gap)
    {
        Point way = placement.Direction();
        double across = (Math.Abs(turn.Cos) * Width) + (Math.Abs(turn.Sin) * Height);
        double down = (Math.Abs(turn.Sin) * Width) + (Math.Abs(turn.Cos) * Height);
        gap *= way.X != 0 && way.Y != 0 ? Math.Sqrt(0.5) : 1;
        return new LabelBox(line, font, new(Centre.X + (way.X * ((across / 2) + gap)), Centre.Y + (way.Y * ((down / 2) + gap))), angle);
    }

    /// <summary>Returns the label moved at right angles to its text: upward, as it is read, for a positive distance.</summary>
    public LabelBox Raised(double distance) => new(line, font, ToPage(0, -distance), angle);

    /// <summary>Returns how much of a straight line's length lies under the label or within a margin of the label.</summary>
    public double Covers(Point from, Point to, double margin)
    {
        var area = new PageArea((-Width / 2) - margin, (-Height / 2) - margin, Width + (2 * margin), Height + (2 * margin));
        return area.Clip(ToOwn(from), ToOwn(to)) is { } part ? part.From.DistanceTo(part.To) : 0;
    }

    public IEnumerable<Mark> Marks(bool masked)
    {
        if (masked)
        {
            yield return new PathMark(Corners, null, Closed: true, Ink.White);
        }

        Point start = ToPage(Margin - (Width / 2), font.Size * 0.27);
        yield return new TextMark(start.X, start.Y, line, font) { Angle = angle };
    }

    private Point ToPage(double x, double y) => new(Centre.X + (x * turn.Cos) - (y * turn.Sin), Centre.Y + (x * turn.Sin) + (y * turn.Cos));

    private Point ToOwn(Point point)
    {
        double x = point.X - Centre.X, y = point.Y - Centre.Y;
        return new Point((x * turn.Cos) + (y * turn.Sin), (y * turn.Cos) - (x * turn.Sin));
    }
}
