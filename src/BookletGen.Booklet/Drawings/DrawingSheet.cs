namespace BookletGen.Booklet.Drawings;

/// <summary>
/// One view in the making: as wide as the text, and as tall as what is put on it. Draw first and name things last, so that
/// each name can keep clear of all else. Lettering always stands over the lines.
/// </summary>
internal sealed class DrawingSheet
{
    /// <summary>The size of a drawing's lettering, in points.</summary>
    public const double Lettering = 7.5;

    private const double Gap = 2;
    private const int LongestName = 40;

    private readonly List<Shape> shapes = [];
    private readonly LabelPlacer clearance = new();

    public static Pen Fine => new(Dash.Solid, LineWeight.Fine);

    public static Pen Heavy => new(Dash.Solid, LineWeight.Heavy);

    /// <summary>The pen for baselines, centrelines and perpendiculars.</summary>
    public static Pen Datum => new(Dash.DashDot, LineWeight.Fine);

    /// <summary>Stacks sheets into one drawing, from the top of the page downward, each in the room that it needs.</summary>
    public static Drawing Stack(params IEnumerable<DrawingSheet> sheets)
    {
        var shapes = new List<Shape>();
        double height = 0;
        foreach (DrawingSheet sheet in sheets.Where(sheet => sheet.shapes.Count > 0).Reverse())
        {
            SheetRectangle extent = SheetRectangle.Around([.. sheet.shapes.SelectMany(Reach)]);
            shapes.AddRange(sheet.shapes.OrderBy(shape => shape is Label).Select(shape => Raised(shape, height - extent.Bottom)));
            height += extent.Top - extent.Bottom + Gap;
        }

        return new Drawing(Drawing.TextWidth, height, shapes);
    }

    /// <summary>Returns a sheet of one line of text at the left, to head a view.</summary>
    public static DrawingSheet Title(string text)
    {
        var sheet = new DrawingSheet();
        sheet.Write(new Point(0, 0), text, Placement.Right, bold: true);
        return sheet;
    }

    /// <summary>Cuts a name short enough for a drawing. The table beside the drawing has the name in full.</summary>
    public static string Short(string name, int longest = LongestName) => name.Length <= longest
        ? name
        : $"{name[..(longest - (char.IsHighSurrogate(name[longest - 2]) ? 2 : 1))].TrimEnd()}…";

    public void Line(Pen pen, params IReadOnlyList<Point> points)
    {
        shapes.Add(new Polyline(points, pen));
        clearance.AddLine(points);
    }

    public void Area(IReadOnlyList<Point> outline, Pen? pen, Shade shade = Shade.None)
    {
        shapes.Add(new Polygon(outline, pen, shade));
        clearance.AddLine(pen is null ? [] : [.. outline, outline[0]]);
    }

    /// <summary>Draws a round symbol, which no name will cover.</summary>
    public void Spot(Point centre, double radius, Pen? pen, Shade shade)
    {
        shapes.Add(new Circle(centre, radius, pen, shade));
        clearance.Take(SheetRectangle.Around(centre, radius));
    }

    /// <summary>Draws the quartered circle that marks a centre of gravity or of area.</summary>
    public void Centre(Point at, double radius)
    {
        Spot(at, radius, Fine, Shade.White);
        foreach (double start in new[] { 0.0, 1.0 })
        {
            IEnumerable<Point> rim = Enumerable.Range(0, 7).Select(n => double.SinCosPi(start + (n / 12.0)))
                .Select(way => new Point(at.X + (radius * way.CosPi), at.Y + (radius * way.SinPi)));
            shapes.Add(new Polygon([at, .. rim], null, Shade.Black));
        }
    }

    /// <summary>Writes text exactly at a point, whatever else is there.</summary>
    public void Write(Point at, string text, Placement placement, bool bold = false, bool masked = false) =>
        Put(new Label(at, text, placement) { Size = Lettering, Bold = bold, Masked = masked });

    /// <summary>Names a point from the nearest place clear of its symbol, with a leader line unless that place is beside it.</summary>
    public void Name(Point at, string text, double radius = 0, bool bold = false)
    {
        (Label label, Point[] leader) = clearance.Find(new Label(at, text) { Size = Lettering, Bold = bold }, radius);
        if (leader.Length > 0)
        {
            shapes.Add(new Polyline(leader, Fine));
            clearance.AddLeader(leader[0], leader[1]);
        }

        Put(label);
    }

    /// <summary>Writes a name inside an outline, centred on a point. Returns false and writes nothing if the name does not fit.</summary>
    public bool NameWithin(IReadOnlyList<Point> outline, Point at, string text)
    {
        var level = new Label(at, text) { Size = Lettering };
        Label? fitting = new[] { level, level with { Vertical = true } }
            .FirstOrDefault(label => clearance.IsFree(SheetRectangle.Of(label))
                && SheetRectangle.Of(label).Corners.All(corner => Geometry.Encloses(outline, corner)));
        if (fitting is not null)
        {
            Put(fitting);
        }

        return fitting is not null;
    }

    /// <summary>Draws a dimension line between two points, with an arrowhead at each. The caller writes the figure.</summary>
    public void Dimension(Point from, Point to)
    {
        const double Head = 1.8, Barb = 0.45;
        double length = from.DistanceTo(to);
        Line(Fine, from, to);
        foreach ((Point tip, Point tail) in length > 0 ? new[] { (from, to), (to, from) } : [])
        {
            // In a narrow gap the heads point inward from outside.
            double way = (length > 2.5 * Head ? 1 : -1) / length;
            (double x, double y) = (way * (tail.X - tip.X), way * (tail.Y - tip.Y));
            Point Wing(int side) => new(tip.X + (Head * x) - (side * Barb * y), tip.Y + (Head * y) + (side * Barb * x));
            shapes.Add(new Polygon([tip, Wing(1), Wing(-1)], null, Shade.Black));
        }
    }

    private static IEnumerable<Point> Reach(Shape shape) => shape switch
    {
        Polyline line => line.Points,
        Polygon polygon => polygon.Points,
        Circle circle => SheetRectangle.Around(circle.Centre, circle.Radius).Corners,
        _ => SheetRectangle.Of((Label)shape).Corners,
    };

    private static Shape Raised(Shape shape, double by)
    {
        Point Up(Point point) => point with { Y = point.Y + by };

        return shape switch
        {
            Polyline line => line with { Points = [.. line.Points.Select(Up)] },
            Polygon polygon => polygon with { Points = [.. polygon.Points.Select(Up)] },
            Circle circle => circle with { Centre = Up(circle.Centre) },
            _ => (Label)shape with { At = Up(((Label)shape).At) },
        };
    }

    private void Put(Label label)
    {
        shapes.Add(label);
        clearance.Take(SheetRectangle.Of(label));
    }
}
