using ScottPlot.TickGenerators;
using SkiaSharp;
using Plot = ScottPlot.Plot;

namespace BookletGen.Writers.Pdf.Charts;

/// <summary>Draws the regions, grid, guides and curves of a chart with ScottPlot, filling the canvas from edge to edge.</summary>
internal static class Plotter
{
    /// <summary>The number of ScottPlot's pixels to a point. ScottPlot draws any line thinner than a pixel as a hairline.</summary>
    private const int PixelsPerPoint = 10;

    /// <summary>Lets one chart be drawn at a time, since ScottPlot keeps its fonts and defaults in unguarded statics.</summary>
    private static readonly Lock Gate = new();

    public static void Draw(Chart chart, SKCanvas canvas, int width, int height)
    {
        lock (Gate)
        {
            using var plot = new Plot();
            plot.Layout.Frameless();
            plot.RenderManager.ClearCanvasBeforeEachRender = false;
            plot.FigureBackground.Color = plot.DataBackground.Color = ScottPlot.Colors.Transparent;
            AddRegionsAndGrid(plot, chart);
            foreach (Guide guide in chart.Guides)
            {
                Style(plot.Add.ScatterLine(Coordinates(guide.Ends(chart))).LineStyle, Stroke.Of(guide.Pen));
            }

            foreach (Series series in chart.Series.Where(series => series.Points.Count > 1))
            {
                Style(plot.Add.ScatterLine(Coordinates(series.Points)).LineStyle, Stroke.Of(series.Pen));
            }

            plot.Axes.SetLimits(chart.X.Least, chart.X.Greatest, chart.Y.Least, chart.Y.Greatest);
            canvas.Scale(1f / PixelsPerPoint);
            plot.Render(canvas, width * PixelsPerPoint, height * PixelsPerPoint);
        }
    }

    /// <summary>Adds the shaded regions, then the grid as plain lines: ScottPlot's grid cannot lie over regions yet under curves.</summary>
    private static void AddRegionsAndGrid(Plot plot, Chart chart)
    {
        plot.HideGrid();
        plot.Axes.Bottom.TickGenerator = new NumericManual();
        plot.Axes.Left.TickGenerator = new NumericManual();
        foreach (Region region in chart.Regions.Where(region => region.Outline.Count > 2))
        {
            if (Ink.Of(region.Shade) is { } grey)
            {
                ScottPlot.Plottables.Polygon polygon = plot.Add.Polygon(Coordinates(region.Outline));
                (polygon.FillColor, polygon.LineWidth) = (Colour(grey), 0);
            }
        }

        Rule(axis => axis.MinorStep is { } step ? axis.Multiples(step) : [], new Stroke(0.2, 0.8));
        Rule(axis => axis.Multiples(axis.Step), new Stroke(0.35, 0.6));
        Rule(axis => axis.Least < 0 && axis.Greatest > 0 ? [0] : [], new Stroke(0.6));

        void Rule(Func<Axis, IEnumerable<double>> positions, Stroke stroke)
        {
            IEnumerable<Guide> lines = positions(chart.X).Select(x => new Guide(true, x, "", default))
                .Concat(positions(chart.Y).Select(y => new Guide(false, y, "", default)));
            foreach (ScottPlot.Coordinates[] ends in lines.Select(line => Coordinates(line.Ends(chart))))
            {
                Style(plot.Add.Line(ends[0], ends[1]).LineStyle, stroke);
            }
        }
    }

    private static void Style(ScottPlot.LineStyle style, Stroke stroke)
    {
        (style.Color, style.Width) = (Colour(stroke.Grey), (float)(stroke.Width * PixelsPerPoint));
        (style.StrokeCap, style.StrokeJoin) = (SKStrokeCap.Butt, SKStrokeJoin.Round);
        if (stroke.Dash != Dash.Solid)
        {
            float[] lengths = [.. stroke.Pattern.Select(length => (float)(length * PixelsPerPoint))];
            style.Pattern = new ScottPlot.LinePattern(lengths, 0, stroke.Dash.ToString());
        }
    }

    private static ScottPlot.Coordinates[] Coordinates(IEnumerable<Point> points) =>
        [.. points.Select(point => new ScottPlot.Coordinates(point.X, point.Y))];

    private static ScottPlot.Color Colour(double grey) => ScottPlot.Color.Gray((byte)Math.Round(grey * 255));
}
