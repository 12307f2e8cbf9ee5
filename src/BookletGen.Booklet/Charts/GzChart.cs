using BookletGen.Stability.Assessing;
using BookletGen.Stability.Curves;

namespace BookletGen.Booklet.Charts;

/// <summary>The righting levers of one condition.</summary>
internal static class GzChart
{
    /// <summary>Begins the label of the downflooding angle.</summary>
    public const string Downflooding = "θf";

    /// <summary>With less list than this, the curves of the two sides lie too close to be told apart.</summary>
    private static readonly Angle VisibleList = Angle.FromDegrees(0.5);

    public static Chart Of(ConditionResult result)
    {
        GzCurve curve = result.Curve;
        Angle end = result.Curves.Both.Max(ChartAxes.ShownEnd);
        bool listed = result.Curves[curve.Side.Opposite()].ListsAway && !(curve.Rest < VisibleList);
        Series Line(GzCurve side, Pen pen, double labelAt) =>
            new(listed ? $"GZ to {side.Side.Word()}" : "GZ", ChartAxes.Trace(side.At, Angle.Zero, end), pen) { LabelAt = labelAt };

        Series[] series = listed
            ? [Line(curve, ChartAxes.Heavy, 0.7), Line(result.Curves[curve.Side.Opposite()], new Pen(Dash.Dashed), 0.2)]
            : [Line(curve, ChartAxes.Heavy, 0.2)];
        CurveFigures figures = result.Figures;
        return new Chart(
            ChartAxes.Heel(end), ChartAxes.Around("GZ (m)", series.SelectMany(s => s.Points).Select(p => p.Y).Append(0)), series)
        {
            Height = 100,
            LeastHeight = 60,
            Guides = [.. Guides(result).Where(guide => guide.At <= end.Degrees)],
            Markers =
            [
                .. figures.Vanishing is { } vanishing
                    ? [new Marker(new Point(vanishing.Degrees, 0), $"{vanishing}") { Shape = MarkerShape.Ring }]
                    : Array.Empty<Marker>(),
            ],
        };
    }

    private static IEnumerable<Guide> Guides(ConditionResult result)
    {
        CurveFigures figures = result.Figures;
        Angle? critical = result.Waterline.Vessel.HasSteadyHeel ? figures.CriticalFlooding?.Critical : null;
        if (figures.FirstFlooding is { First: var first } flooding && first != critical)
        {
            string estimate = flooding.FirstOpening?.IsEstimate == true ? " (estimate)" : "";
            string name = critical is null ? Downflooding : "First opening";
            yield return new Guide(Vertical: true, first.Degrees, $"{name} {first}{estimate}", new Pen(Dash.Dashed));
        }

        if (critical is { } angle)
        {
            string estimate = figures.CriticalFlooding?.CriticalOpening?.IsEstimate == true ? " (estimate)" : "";
            yield return new Guide(Vertical: true, angle.Degrees, $"{Downflooding} {angle}{estimate}", new Pen(Dash.DashDot));
        }
    }
}
