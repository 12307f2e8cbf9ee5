using ClosedXML.Excel;

namespace BookletGen.Writers.Excel;

/// <summary>A chart as Excel sees it, where curves, guides, regions and markers are all series that follow cells.</summary>
internal sealed class SheetChart
{
    /// <summary>The rough size of a label's letter, as shares of the plot's width (X) and height (Y).</summary>
    private static readonly Point LetterShare = new(0.0095, 0.065);

    private static readonly Placement[] Sides = [Placement.Right, Placement.Left, Placement.Above, Placement.Below];

    private readonly WorkbookState book;
    private readonly Chart chart;
    private readonly List<(Point Centre, double Width)> labels = [];

    public SheetChart(ChartPlace place, WorkbookState book)
    {
        (Place, this.book, chart) = (place, book, place.Chart);
        Region[] regions = [.. chart.Regions.Where(region => region.Outline.Count > 2)];
        Trace[] markers = [.. chart.Markers.Select(
            marker => Stored(marker.Label, [marker.At], null, 0, marker.Placement) with { Shape = marker.Shape })];
        Traces =
        [
            .. regions.Select(region => Stored("", [.. region.Outline, region.Outline[0]], new Pen(Dash.Dotted, LineWeight.Fine), 0, null)),
            .. regions.Where(region => region.Label.Length > 0)
                .Select(region => Stored(region.Label, [MiddleOf(region)], null, 0, Placement.Centre)),
            .. chart.Guides.Select(guide =>
                Stored(guide.Label, InTenths(guide.Ends(chart)), guide.Pen, 0.9, guide.Vertical ? Placement.Right : Placement.Above)),
            .. chart.Series.Where(series => series.Cells is not null || series.Points.Count > 0).Select(Curve),
            .. markers,
        ];
    }

    public ChartPlace Place { get; }

    public IReadOnlyList<Trace> Traces { get; }

    /// <summary>Returns points at each tenth of a straight line, so that a label can be attached anywhere along the line.</summary>
    private static Point[] InTenths(Point[] ends) => [.. Enumerable.Range(0, 11).Select(tenth =>
        new Point(ends[0].X + ((ends[1].X - ends[0].X) * tenth / 10), ends[0].Y + ((ends[1].Y - ends[0].Y) * tenth / 10)))];

    private Trace Curve(Series series)
    {
        if (series.Cells is not { } cells)
        {
            return Stored(series.Label, series.Points, series.Pen, series.LabelAt, null);
        }

        string referrer = $"The chart '{Place.Title}'";
        IXLRange x = book.Formulas.Range(cells.FirstX, cells.LastX, referrer), y = book.Formulas.Range(cells.FirstY, cells.LastY, referrer);
        return Labelled(new Trace(series.Label, RangeValues.Of(x), RangeValues.Of(y), series.Pen), series.LabelAt, null);
    }

    private Trace Stored(string label, IReadOnlyList<Point> points, Pen? pen, double labelAt, Placement? side)
    {
        IXLRange x =
            book.Store($"{WriterText.Join(Place.Sheet.Name, label)}\n{chart.X.Title}", [.. points.Select(point => (XLCellValue)point.X)]);
        IXLRange y = book.Store(chart.Y.Title, [.. points.Select(point => (XLCellValue)point.Y)]);
        return Labelled(new Trace(label, RangeValues.Of(x), RangeValues.Of(y), pen), labelAt, side);
    }

    /// <summary>Attaches a series' label at the point and side, nearest to those wanted, that keep clear of earlier labels.</summary>
    private Trace Labelled(Trace trace, double labelAt, Placement? side)
    {
        (int Index, Point At)[] shown = [.. trace.X.Cached.Zip(trace.Y.Cached)
            .Select((point, index) =>
                (index, At: new Point(chart.X.Share(point.First ?? double.NaN), chart.Y.Share(point.Second ?? double.NaN))))
            .Where(point => point.At is { X: >= 0 and <= 1, Y: >= 0 and <= 1 })];
        if (shown.Length == 0 || trace.Label.Length == 0)
        {
            return trace;
        }

        double width = (trace.Label.Length + 2) * LetterShare.X;
        bool upright = shown.Length > 1 && shown.All(point => point.At.X == shown[0].At.X);
        Placement[] sides = upright ? [Placement.Right, Placement.Left] : Sides;
        var best = Enumerable.Range(0, shown.Length).OrderBy(step => Math.Abs(step - (labelAt * (shown.Length - 1))))
            .SelectMany(step => sides.Prepend(side ?? ClearSide(shown, step)).Select(placement =>
                (shown[step].Index, Placement: placement, Centre: Centre(shown[step].At, placement, width))))
            .MinBy(choice => Clashes(choice.Centre, width));
        labels.Add((best.Centre, width));
        return trace with { LabelledPoint = best.Index, Placement = best.Placement };
    }

    /// <summary>Returns the side of a point on which a label stands above the curve without crossing it.</summary>
    private static Placement ClearSide((int Index, Point At)[] points, int step)
    {
        Point from = points[Math.Max(step - 1, 0)].At, to = points[Math.Min(step + 1, points.Length - 1)].At;
        return ((to.Y - from.Y) / (to.X - from.X)) switch { > 0.7 => Placement.Left, < -0.7 => Placement.Right, _ => Placement.Above };
    }

    /// <summary>Returns a label's centre. Excel sets a label beside, above or below its point, never diagonally from it.</summary>
    private static Point Centre(Point at, Placement placement, double width) => placement.Direction() is var way && way.X != 0
        ? at with { X = at.X + (way.X * width / 2) }
        : at with { Y = at.Y - (way.Y * LetterShare.Y) };

    private int Clashes(Point centre, double width)
    {
        bool leavesPlot = Math.Abs(centre.X - 0.5) + (width / 2) > 0.5 || centre.Y is < 0 or > 1;
        return (leavesPlot ? 1 : 0) + labels.Count(other =>
            Math.Abs(other.Centre.X - centre.X) < (other.Width + width) / 2.01
            && Math.Abs(other.Centre.Y - centre.Y) < LetterShare.Y * 0.9);
    }

    private Point MiddleOf(Region region)
    {
        Point[] inside = Geometry.Samples(region.Outline, new(chart.X.Least, chart.Y.Least), new(chart.X.Greatest, chart.Y.Greatest));
        return inside.Length == 0 ? region.Outline[0] : new Point(inside.Average(point => point.X), inside.Average(point => point.Y));
    }
}

/// <summary>One series of an Excel chart, labelled at one of its points. With no pen, no line joins the points.</summary>
internal sealed record Trace(string Label, RangeValues X, RangeValues Y, Pen? Pen)
{
    public int LabelledPoint { get; init; }

    public Placement Placement { get; init; }

    public MarkerShape Shape { get; init; } = MarkerShape.None;
}

/// <summary>A reference to a range of cells, with their present values for viewers that do not calculate.</summary>
internal sealed record RangeValues(string Reference, IReadOnlyList<double?> Cached)
{
    public static RangeValues Of(IXLRange range) => new(
        SheetFormulas.Reference(range),
        [.. range.Cells().Select(cell => cell.Value is { IsNumber: true } value ? value.GetNumber() : (double?)null)]);
}
