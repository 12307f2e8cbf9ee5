namespace BookletGen.Booklet.Charts;

/// <summary>The chart of the righting levers of one loading condition.</summary>
internal static class GzChart
{
    /// <summary>With less list than this, the curves of the two sides lie too close to be told apart.</summary>
    private static readonly Angle VisibleList = Angle.FromDegrees(0.5);

    public static Chart Of(ConditionResult result)
    {
        (GzCurve curve, Angle end) = (result.Curve, End(result));
        bool listed = result.Curves[curve.Side.Opposite()].ListsAway && !(curve.Rest < VisibleList);
        Series Line(GzCurve side, Pen pen, double labelAt) =>
            new(listed ? $"GZ to {side.Side.Word()}" : "GZ", ChartAxes.Trace(side.At, Angle.Zero, end), pen) { LabelAt = labelAt };

        Series[] series = listed
            ? [Line(curve, ChartAxes.Heavy, 0.7), Line(result.Curves[curve.Side.Opposite()], new Pen(Dash.Dashed), 0.2)]
            : [Line(curve, ChartAxes.Heavy, 0.2)];
        Axis gz = ChartAxes.Around("GZ", Quantity.Length, series.SelectMany(line => line.Points).Select(point => point.Y).Append(0));
        return new Chart(ChartAxes.Heel(end), gz, series)
        {
            Height = 100,
            LeastHeight = 60,
            Guides = [.. Guides(result).Where(guide => guide.At <= end.Degrees)],
            Markers = result.Figures.Vanishing is { } vanishing
                ? [new Marker(new Point(vanishing.Degrees, 0), $"{vanishing}") { Shape = MarkerShape.Ring }]
                : [],
        };
    }

    /// <summary>Whether the chart reaches the downflooding angle, and so marks it as θf.</summary>
    public static bool MarksDownflooding(ConditionResult result) =>
        (Critical(result) ?? result.Figures.FirstFlooding?.First) <= End(result);

    private static Angle End(ConditionResult result) => result.Curves.Both.Max(ChartAxes.ShownEnd);

    private static Angle? Critical(ConditionResult result) =>
        result.Waterline.Vessel.HasSteadyHeel ? result.Figures.CriticalFlooding?.Critical : null;

    private static IEnumerable<Guide> Guides(ConditionResult result)
    {
        static Guide Line(string name, Angle heel, Immersion? opening, Dash dash) =>
            new(Vertical: true, heel.Degrees, $"{name} {heel}{(opening?.IsEstimate == true ? " (estimate)" : "")}", new Pen(dash));

        Angle? critical = Critical(result);
        if (result.Figures.FirstFlooding is { } flooding && flooding.First != critical)
        {
            yield return Line(critical is null ? "θf" : "First opening", flooding.First, flooding.FirstOpening, Dash.Dashed);
        }

        if (critical is { } angle)
        {
            yield return Line("θf", angle, result.Figures.CriticalFlooding?.CriticalOpening, Dash.DashDot);
        }
    }
}
