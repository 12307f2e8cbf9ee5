namespace BookletGen.Writers.Pdf.Charts;

/// <summary>
/// Lays out a chart's frame, numbers and labels round the plot that ScottPlot draws. The text is set here, in the page's own fonts, because
/// ScottPlot's would embed each font whole.
/// </summary>
internal static class ChartSetter
{
    private const double Tick = 2.5;
    private const double MarkerRadius = 2.5;

    private static readonly Font Numerals = new(8);
    private static readonly Font Title = new(8.5, Bold: true);

    public static MarkBox Set(Chart chart, double width, double height)
    {
        (double Value, string Text)[] across = Numbers(chart.X), up = Numbers(chart.Y);
        double left = Title.Leading + 4 + up.Select(number => Numerals.Width(number.Text)).DefaultIfEmpty().Max() + (2 * Tick);
        double numberWidth = across.Select(number => Numerals.Width(number.Text)).DefaultIfEmpty().Max();
        double foot = Tick + Numerals.Leading + Title.Leading + 2;

        // The frame's size is rounded down, because Skia makes pages of whole points.
        var frame = new PageArea(left, 4, Math.Floor(width - left - (numberWidth / 2)), Math.Floor(height - 4 - foot));
        Point OnPage(Point point) =>
            new(frame.Left + (chart.X.Share(point.X) * frame.Width), frame.Bottom - (chart.Y.Share(point.Y) * frame.Height));

        List<Mark> marks = [new PlotMark(frame, chart)];
        foreach (Region region in chart.Regions.Where(region => region.Shade == Shade.Hatched))
        {
            marks.AddRange(Geometry.Hatching([.. region.Outline.Select(OnPage)])
                .Select(line => frame.Clip(line.From, line.To)).OfType<(Point, Point)>().Select(PathMark.Hatch));
        }

        foreach ((double value, string text) in Legible(across, (numberWidth + 4) / frame.Width, chart.X))
        {
            double x = OnPage(new Point(value, 0)).X;
            marks.Add(PathMark.Line(x, frame.Bottom, x, frame.Bottom + Tick, Stroke.Thin));
            marks.Add(new TextMark(x - (Numerals.Width(text) / 2), frame.Bottom + Tick + Numerals.Baseline, text, Numerals));
        }

        foreach ((double value, string text) in Legible(up, Numerals.Leading / frame.Height, chart.Y))
        {
            double y = OnPage(new Point(0, value)).Y;
            marks.Add(PathMark.Line(frame.Left - Tick, y, frame.Left, y, Stroke.Thin));
            marks.Add(new TextMark(frame.Left - (2 * Tick) - Numerals.Width(text), y + (Numerals.Size * 0.32), text, Numerals));
        }

        Point under = new(frame.Left + (frame.Width / 2), height - (Title.Leading / 2));
        Point beside = new(Title.Leading / 2, frame.Top + (frame.Height / 2));
        marks.AddRange(new LabelBox(chart.X.Title, Title.Fitting(chart.X.Title, frame.Width), under).Marks(masked: false));
        marks.AddRange(new LabelBox(chart.Y.Title, Title.Fitting(chart.Y.Title, frame.Height), beside, -90).Marks(masked: false));
        marks.AddRange(new ChartLabels(chart, frame, OnPage).Place());
        marks.Add(new RectangleMark(frame, new Stroke(0.6)));
        marks.AddRange(
            chart.Markers.Where(marker => frame.Contains(OnPage(marker.At))).SelectMany(marker => Symbol(marker.Shape, OnPage(marker.At))));
        return new MarkBox(height, marks);
    }

    private static (double Value, string Text)[] Numbers(Axis axis) =>
        [.. axis.Multiples(axis.Step).Select(value => (value, new Number(value, axis.Decimals()).Typeset()))];

    /// <summary>Returns the numbers to print along an axis: all of them, or every second or third where they would touch.</summary>
    private static IEnumerable<(double Value, string Text)> Legible((double Value, string Text)[] numbers, double shareNeeded, Axis axis)
    {
        double every = Math.Ceiling(shareNeeded * (axis.Greatest - axis.Least) / axis.Step);
        return numbers.Where(number => Math.Round(number.Value / axis.Step) % every == 0);
    }

    private static IEnumerable<Mark> Symbol(MarkerShape shape, Point at)
    {
        const double R = MarkerRadius;
        Point Off(double x, double y) => new(at.X + (x * R), at.Y + (y * R));
        return shape switch
        {
            MarkerShape.Dot => [new CircleMark(at, R, null, Ink.Black)],
            MarkerShape.Ring => [new CircleMark(at, R, Stroke.Firm, Ink.White)],
            MarkerShape.Square => [new RectangleMark(new PageArea(at.X - R, at.Y - R, 2 * R, 2 * R), null, Ink.Black)],
            MarkerShape.Triangle => [new PathMark([Off(0, -1.4), Off(1.25, 0.8), Off(-1.25, 0.8)], null, Closed: true, Ink.Black)],
            MarkerShape.Cross =>
                [new PathMark([Off(-1, -1), Off(1, 1)], new Stroke(1.1)), new PathMark([Off(-1, 1), Off(1, -1)], new Stroke(1.1))],
            _ => [],
        };
    }
}
