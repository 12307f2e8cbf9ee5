namespace BookletGen.Booklet.Charts;

/// <summary>The worst-trim KGmax against displacement, with the conditions plotted on it.</summary>
internal static class KgLimitChart
{
    private static readonly Dash[] Dashes = [Dash.Solid, Dash.Dashed, Dash.DashDot];

    /// <summary>Returns the chart, or null if there is no KGmax to draw.</summary>
    public static Chart? Of(Assessment assessment, double height, double leastHeight)
    {
        Series[] limits = [.. assessment.KgLimits.SelectMany((table, n) => Stretches(table, Dashes[n % Dashes.Length]))];
        if (limits.Length == 0)
        {
            return null;
        }

        Marker[] conditions =
        [
            .. assessment.Conditions.Select((result, n) => new Marker(At(result.Upright.Displacement, result.Weights.FluidKg), $"{n + 1}")
            {
                Shape = result.Complies ? MarkerShape.Dot : MarkerShape.Cross,
            }),
        ];
        Point[] all = [.. limits.SelectMany(series => series.Points), .. conditions.Select(marker => marker.At)];
        Axis x = ChartAxes.Around("Displacement", Quantity.Mass, all.Select(point => point.X), mostSteps: 12).Ruled();
        return new Chart(x, ChartAxes.Around("Fluid KG", Quantity.Length, all.Select(point => point.Y)).Ruled(), limits)
        {
            Height = height,
            LeastHeight = leastHeight,
            Markers = conditions,
            Guides = assessment.Vessel.SummerDisplacement is { } summer && Quantity.Mass.Convert(summer) <= x.Greatest
                ? [new Guide(Vertical: true, Quantity.Mass.Convert(summer), "Summer draught", new Pen(Dash.Dashed))]
                : [],
        };
    }

    private static Point At(double displacement, double kg) => new(Quantity.Mass.Convert(displacement), Quantity.Length.Convert(kg));

    /// <summary>Returns the KGmax curve in pieces: broken where there is no figure, and dotted where it is provisional.</summary>
    private static IEnumerable<Series> Stretches(KgLimitTable table, Dash dash)
    {
        var stretches = new List<(bool IsShown, List<Point> Points)>();
        foreach ((KgLimitRow first, KgLimitRow second) in table.Rows.Zip(table.Rows.Skip(1)))
        {
            if ((first.Worst, second.Worst) is not ({ Figure: { } from } lower, { Figure: { } to } upper))
            {
                continue;
            }

            bool isShown = lower.KgMax is not null && upper.KgMax is not null;
            Point start = At(first.Displacement, from);
            if (stretches.Count == 0 || stretches[^1].IsShown != isShown || stretches[^1].Points[^1] != start)
            {
                stretches.Add((isShown, [start]));
            }

            stretches[^1].Points.Add(At(second.Displacement, to));
        }

        string unnamed = table.Trims.Count > 1 ? "KGmax at the worst trim" : "KGmax";
        string label = table.Configuration.Name is { } name ? $"KGmax, {name}" : unnamed;
        return stretches.Select(stretch => stretch.IsShown
            ? new Series(label, stretch.Points, new Pen(dash, LineWeight.Heavy)) { LabelAt = 0.3 }
            : new Series($"{label}, provisional", stretch.Points, new Pen(Dash.Dotted, LineWeight.Heavy)) { LabelAt = 0.3 });
    }
}
