using BookletGen.Booklet.Charts;

namespace BookletGen.Booklet.Inclining;

/// <summary>The plot of an inclining test, and its residuals. Each device has its own marker; an excluded reading is a cross.</summary>
internal static class IncliningCharts
{
    private const string MomentTitle = "Heeling moment to starboard";

    /// <summary>The least reach of the residuals' axis, as a share of the greatest tangent, so that a good test looks flat.</summary>
    private const double LeastResidualShare = 0.02;

    private static readonly (MarkerShape Shape, string Name)[] Shapes =
        [(MarkerShape.Dot, "dots"), (MarkerShape.Ring, "rings"), (MarkerShape.Triangle, "triangles"), (MarkerShape.Square, "squares")];

    private static readonly Dash[] Dashes = Enum.GetValues<Dash>();

    /// <summary>Returns the key that says which marker stands for which device.</summary>
    public static string Key(Inclination inclination) => string.Join(
        "; ",
        inclination.Fitted.Select((plot, d) => $"{plot.Device.Name}: {Shapes[d % Shapes.Length].Name}")
            .Concat(inclination.Fitted.Any(plot => plot.Points.Any(point => !point.IsUsed)) ? ["excluded: crosses"] : []));

    public static Chart Plot(Inclination inclination)
    {
        IReadOnlyList<double> moments = inclination.Test.Moments();
        double[] ends = [moments.Min(), moments.Max()];
        Marker[] markers = Markers(inclination, (_, point) => point.Tangent);
        return new Chart(
            ChartAxes.Around(MomentTitle, Quantity.Moment, moments.Select(Quantity.Moment.Convert)),
            ChartAxes.Around("tan θ", markers.Select(marker => marker.At.Y)),
            [
                .. inclination.Fitted.Select((plot, d) => new Series(
                    "", [.. ends.Select(moment => At(moment, plot.Line!.At(moment)))],
                    new Pen(Dashes[d % Dashes.Length], LineWeight.Fine))),
            ])
        {
            Markers = [.. markers, .. ShiftNumbers(inclination, moments)],
            Height = 85,
        };
    }

    public static Chart Residuals(Inclination inclination)
    {
        Marker[] markers = Markers(inclination, (plot, point) => 1000 * (point.Tangent - plot.Line!.At(point.Moment)));
        double reach = Math.Max(
            markers.Max(marker => Math.Abs(marker.At.Y)),
            1000 * LeastResidualShare * inclination.Fitted.SelectMany(plot => plot.Used).Max(point => Math.Abs(point.Tangent)));
        Axis moments = ChartAxes.Around(MomentTitle, Quantity.Moment, inclination.Test.Moments().Select(Quantity.Moment.Convert));
        return new Chart(
            moments,
            ChartAxes.Around("Residual (tan θ × 1000)", [-reach, reach], 6),
            [new Series("", [new Point(moments.Least, 0), new Point(moments.Greatest, 0)], new Pen(Dash.Solid, LineWeight.Fine))])
        {
            Markers = markers,
            Height = 50,
        };
    }

    private static Point At(double moment, double height) => new(Quantity.Moment.Convert(moment), height);

    private static Marker[] Markers(Inclination inclination, Func<DevicePlot, PlotPoint, double> height) =>
    [
        .. inclination.Fitted.SelectMany((plot, d) => plot.Points.Select(point => new Marker(At(point.Moment, height(plot, point)), "")
        {
            Shape = point.IsUsed ? Shapes[d % Shapes.Length].Shape : MarkerShape.Cross,
        })),
    ];

    private static IEnumerable<Marker> ShiftNumbers(Inclination inclination, IReadOnlyList<double> moments) =>
        moments.Index().Skip(1).GroupBy(shift => shift.Item).Select(shifts => new Marker(
            At(shifts.Key, inclination.Fitted.Average(plot => plot.Line!.At(shifts.Key))),
            string.Join(", ", shifts.Select(shift => shift.Index)),
            Placement.AboveLeft)
        {
            Shape = MarkerShape.None,
        });
}
