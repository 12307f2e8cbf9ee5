namespace BookletGen.Booklet.Drawings;

/// <summary>An upright rectangle of a sheet, in millimetres.</summary>
internal readonly record struct SheetRectangle(double Left, double Bottom, double Right, double Top)
{
    private const double MillimetresPerPoint = 25.4 / 72;

    public Point Centre => new((Left + Right) / 2, (Bottom + Top) / 2);

    public double Area => (Right - Left) * (Top - Bottom);

    public Point[] Corners => [new(Left, Bottom), new(Right, Bottom), new(Right, Top), new(Left, Top)];

    public static SheetRectangle Around(IReadOnlyCollection<Point> points) =>
        new(points.Min(point => point.X), points.Min(point => point.Y), points.Max(point => point.X), points.Max(point => point.Y));

    public static SheetRectangle Around(Point centre, double reach) =>
        new(centre.X - reach, centre.Y - reach, centre.X + reach, centre.Y + reach);

    /// <summary>Returns the room that a label takes. Only the writer has the font, so letter widths are generous estimates.</summary>
    public static SheetRectangle Of(Label label)
    {
        double em = label.Size * MillimetresPerPoint;
        double length = (label.Text.Sum(Width) * em * (label.Bold ? 1.05 : 1)) + 0.9;
        (double across, double up) = label.Vertical ? (0.58 * em, length / 2) : (length / 2, 0.58 * em);
        (double right, double down) = label.Placement.Direction();
        (double x, double y) = (label.At.X + (right * across), label.At.Y - (down * up));
        return new SheetRectangle(x - across, y - up, x + across, y + up);
    }

    public bool Overlaps(SheetRectangle other) => Left < other.Right && other.Left < Right && Bottom < other.Top && other.Bottom < Top;

    public bool Holds(Point point) => point.X > Left && point.X < Right && point.Y > Bottom && point.Y < Top;

    /// <summary>Returns whether any part of a straight line lies in the rectangle.</summary>
    public bool IsCutBy(Point from, Point to)
    {
        if (!Overlaps(new SheetRectangle(Math.Min(from.X, to.X), Math.Min(from.Y, to.Y), Math.Max(from.X, to.X), Math.Max(from.Y, to.Y))))
        {
            return false;
        }

        double[] sides = [.. Corners.Select(corner => Turn(from, to, corner))];
        return sides.Min() <= 0 && sides.Max() >= 0;
    }

    /// <summary>Returns a cross product that is positive if the third point lies to the left of the line through the first two.</summary>
    public static double Turn(Point a, Point b, Point c) => ((b.X - a.X) * (c.Y - a.Y)) - ((b.Y - a.Y) * (c.X - a.X));

    private static double Width(char letter) => letter switch
    {
        ' ' or ',' or '.' or ':' or ';' or '\'' or 'i' or 'j' or 'l' or 'I' => 0.26,
        't' or 'f' or 'r' or '-' or '(' or ')' => 0.36,
        'm' or 'w' or 'M' or 'W' or '%' or '&' => 0.82,
        _ when char.IsAscii(letter) => char.IsUpper(letter) ? 0.63 : 0.53,
        _ => char.IsUpper(letter) ? 0.8 : 0.68,
    };
}
