namespace BookletGen.Writers.Pdf.Marks;

/// <summary>A drawing operation, in points from the top left corner of whatever holds it, with y downward.</summary>
internal abstract record Mark;

/// <summary>A piece of text whose baseline starts at (X, Y).</summary>
internal sealed record TextMark(double X, double Y, string Text, Font Font, double Grey = Ink.Black) : Mark
{
    /// <summary>The text's rotation about the start of its baseline, in degrees clockwise.</summary>
    public double Angle { get; init; }
}

/// <summary>A line through a list of points, or a polygon if the line is closed.</summary>
internal sealed record PathMark(IReadOnlyList<Point> Points, Stroke? Stroke, bool Closed = false, double? Fill = null) : Mark
{
    public static PathMark Line(double x1, double y1, double x2, double y2, Stroke stroke) => new([new(x1, y1), new(x2, y2)], stroke);

    public static PathMark Rule(double y, double width, Stroke stroke) => Line(0, y, width, y, stroke);

    public static PathMark Hatch((Point From, Point To) line) => new([line.From, line.To], new Stroke(0.35, Ink.Soft));
}

internal sealed record RectangleMark(PageArea Area, Stroke? Stroke, double? Fill = null) : Mark;

internal sealed record CircleMark(Point Centre, double Radius, Stroke? Stroke, double? Fill = null) : Mark;

/// <summary>The grid, regions and curves of a chart, without lettering.</summary>
internal sealed record PlotMark(PageArea Area, Chart Chart) : Mark;

/// <summary>One page of a picture, filling an area. A turned picture has its top to the left.</summary>
internal sealed record PictureMark(PageArea Area, Picture Picture, int Page, bool Turned) : Mark;

internal sealed record LinkMark(PageArea Area, string Anchor) : Mark;

/// <summary>A group of drawing operations, all moved by (X, Y).</summary>
internal sealed record GroupMark(double X, double Y, IReadOnlyList<Mark> Marks) : Mark;

/// <summary>Drawing operations that take up a known height on the page, so that they can be stacked.</summary>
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
