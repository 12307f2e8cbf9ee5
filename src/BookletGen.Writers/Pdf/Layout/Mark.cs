using BookletGen.Writers.Pdf.Fonts;

namespace BookletGen.Writers.Pdf.Layout;

/// <summary>A drawing operation, in points from the top left corner of whatever holds it, with y downward.</summary>
internal abstract record Mark;

/// <summary>Text whose baseline starts at the point.</summary>
internal sealed record TextMark(double X, double Y, string Text, Font Font, double Grey = Ink.Black) : Mark
{
    /// <summary>Degrees clockwise about the start of the baseline.</summary>
    public double Angle { get; init; }
}

/// <summary>A line through the points, or if closed a polygon.</summary>
internal sealed record PathMark(IReadOnlyList<Point> Points, Stroke? Stroke, bool Closed = false, double? Fill = null) : Mark
{
    public static PathMark Line(double x1, double y1, double x2, double y2, Stroke stroke) => new([new(x1, y1), new(x2, y2)], stroke);

    public static PathMark Rule(double y, double width, Stroke stroke) => Line(0, y, width, y, stroke);
}

internal sealed record RectangleMark(PageArea Area, Stroke? Stroke, double? Fill = null) : Mark;

internal sealed record CircleMark(Point Centre, double Radius, Stroke? Stroke, double? Fill = null) : Mark;

/// <summary>The grid, regions and curves of a chart, without lettering.</summary>
internal sealed record PlotMark(PageArea Area, Chart Chart) : Mark;

/// <summary>One page of a picture, filling the area; if turned, its top is to the left.</summary>
internal sealed record PictureMark(PageArea Area, Picture Picture, int Page, bool Turned) : Mark;

internal sealed record LinkMark(PageArea Area, string Anchor) : Mark;

/// <summary>Other marks, moved.</summary>
internal sealed record GroupMark(double X, double Y, IReadOnlyList<Mark> Marks) : Mark;

/// <summary>Marks that take up a height.</summary>
internal sealed record MarkBox(double Height, IReadOnlyList<Mark> Marks)
{
    public static MarkBox Empty { get; } = new(0, []);

    public static MarkBox Space(double height) => new(height, []);

    public static MarkBox Stack(params IEnumerable<MarkBox> boxes)
    {
        var marks = new List<Mark>();
        double height = 0;
        foreach (MarkBox box in boxes)
        {
            marks.Add(box.At(0, height));
            height += box.Height;
        }

        return new MarkBox(height, marks);
    }

    public GroupMark At(double x, double y) => new(x, y, Marks);
}

internal readonly record struct PageArea(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    /// <summary>The part of a straight line that lies inside, if any (Liang and Barsky's method).</summary>
    public (Point From, Point To)? Clip(Point from, Point to)
    {
        double dx = to.X - from.X, dy = to.Y - from.Y, enter = 0, leave = 1;
        bool inside = Cut(-dx, from.X - Left) && Cut(dx, Right - from.X) && Cut(-dy, from.Y - Top) && Cut(dy, Bottom - from.Y);
        return inside ? (At(enter), At(leave)) : null;

        Point At(double share) => new(from.X + (share * dx), from.Y + (share * dy));

        bool Cut(double outward, double clearance)
        {
            if (outward == 0)
            {
                return clearance >= 0;
            }

            (enter, leave) = outward < 0 ? (Math.Max(enter, clearance / outward), leave) : (enter, Math.Min(leave, clearance / outward));
            return enter <= leave;
        }
    }

    public bool Holds(Point point, double slack = 0.01) =>
        point.X >= Left - slack && point.X <= Right + slack && point.Y >= Top - slack && point.Y <= Bottom + slack;
}
