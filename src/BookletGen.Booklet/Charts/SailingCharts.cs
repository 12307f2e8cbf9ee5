namespace BookletGen.Booklet.Charts;

/// <summary>The gust figure and the squall curves of a sailing monohull.</summary>
internal static class SailingCharts
{
    private static readonly Dash[] SquallDashes = [Dash.Dotted, Dash.Dashed, Dash.Solid];

    public static Chart Gust(GustResponse gust)
    {
        Angle end = ChartAxes.ShownEnd(gust.Curve);
        Angle armsEnd = Angle.Min(end, Angle.FromDegrees(90));
        Series[] series =
        [
            new("GZ", ChartAxes.Trace(gust.Curve.At, Angle.Zero, end), ChartAxes.Heavy) { LabelAt = 0.7 },
            new("Heeling arm in a gust", ChartAxes.Trace(gust.GustArm, Angle.Zero, armsEnd), new Pen(Dash.Dashed)) { LabelAt = 0.15 },
            new("Mean heeling arm", ChartAxes.Trace(gust.MeanArm, Angle.Zero, armsEnd), new Pen(Dash.DashDot)) { LabelAt = 0.12 },
        ];
        Marker On(Angle heel, string label, Placement placement) =>
            new(new Point(heel.Degrees, Quantity.Length.Convert(gust.Curve.At(heel))), label, placement);

        var fine = new Pen(Dash.Dotted, LineWeight.Fine);
        string limit = gust.Limit == GustResponse.GreatestLimit ? "θf, taken as 60°" : $"θf {gust.Limit}";
        return new Chart(
            ChartAxes.Heel(end), ChartAxes.Around("Lever", Quantity.Length, series.SelectMany(s => s.Points).Select(p => Math.Max(p.Y, 0))),
            series)
        {
            Guides = [new(Vertical: true, gust.SteadyHeel.Degrees, "", fine), new(Vertical: true, gust.Limit.Degrees, "", fine)],
            Markers =
            [
                On(gust.SteadyHeel, $"θd {Quantity.Heel.Text(gust.SteadyHeel.Degrees)}", Placement.Below),
                On(gust.Limit, limit, Placement.AboveRight),
            ],
        };
    }

    /// <summary>Returns the squall curves of heel against mean wind speed, each cut at the posted steady heel angle.</summary>
    public static Chart Squalls(SquallEnvelope curves, double height)
    {
        Angle steady = curves.StatedHeel;
        Series Curve(double squall, int index) => new(
            $"{Quantity.WholeSpeed.Text(squall)} squall",
            [.. Heels(steady).Select(heel => new Point(curves.WindSpeed(squall, heel), heel.Degrees))],
            new Pen(SquallDashes[index], LineWeight.Heavy))
        {
            LabelAt = 0.88,
        };

        double windEnd = 5 * Math.Ceiling((curves.WindSpeed(SquallEnvelope.Speeds[^1], steady) + 5) / 5);
        return new Chart(
            new Axis(Quantity.Speed.SpeltLabel("Mean apparent wind speed"), 0, windEnd, 5) { MinorStep = 1 },
            new Axis(Quantity.Heel.SpeltLabel("Mean heel"), 0, 5 * Math.Ceiling((steady.Degrees + 3) / 5), 5) { MinorStep = 1 },
            [.. SquallEnvelope.Speeds.Select(Curve)])
        {
            Height = height,
            Guides =
                [new(Vertical: false, steady.Degrees, $"Steady heel limit {Quantity.WholeHeel.Text(steady.Degrees)}", ChartAxes.Heavy)],
        };
    }

    public static Chart Examples(SquallEnvelope curves, SquallExamples examples)
    {
        static Point At(SailingPoint point) => new(point.Wind, point.Heel.Degrees);

        Chart chart = Squalls(curves, height: 95);
        return chart with
        {
            Series = [.. chart.Series, new Series("", [At(examples.Exposed), At(examples.Reefed)])],
            Markers =
            [
                new Marker(At(examples.Exposed), "A", Placement.AboveLeft),
                new Marker(At(examples.Reefed), "A′", Placement.BelowRight) { Shape = MarkerShape.Ring },
                new Marker(At(examples.Pressed), "B", Placement.AboveLeft) { Shape = MarkerShape.Square },
            ],
        };
    }

    /// <summary>Returns heels close enough together to draw the steep start of a squall curve.</summary>
    private static IEnumerable<Angle> Heels(Angle end) =>
        Steps.Within(0, Math.Max(end.Degrees, 0), 0.25).Select(Angle.FromDegrees).Append(Angle.Max(end, Angle.Zero));
}
