using BookletGen.Stability.Assessing;
using BookletGen.Stability.Limits;

namespace BookletGen.Booklet.Charts;

/// <summary>The worst-trim KGmax against displacement, with the conditions plotted on it.</summary>
internal static class KgLimitChart
{
    private static readonly Dash[] Dashes = [Dash.Solid, Dash.Dashed, Dash.DashDot, Dash.Dotted];

    /// <summary>Null where there is no limit to draw.</summary>
    public static Chart? Of(Assessment assessment, double height, double leastHeight)
    {
        Series[] limits = [.. assessment.KgLimits.SelectMany((table, n) => Stretches(table, Dashes[n % Dashes.Length]))];
        if (limits.Length == 0)
        {
            return null;
        }

        Marker[] conditions =
        [
            .. assessment.Conditions
                .Select((result, n) => new Marker(new Point(result.Upright.Displacement, result.Weights.FluidKg), $"{n + 1}")
                {
                    Shape = result.Complies ? MarkerShape.Dot : MarkerShape.Cross,
                }),
        ];
        Point[] all = [.. limits.SelectMany(series => series.Points), .. conditions.Select(marker => marker.At)];
        Axis x = ChartAxes.Around("Displacement (t)", all.Select(point => point.X), mostSteps: 12).Ruled();
        return new Chart(x, ChartAxes.Around("Fluid KG (m)", all.Select(point => point.Y)).Ruled(), limits)
        {
            Height = height,
            LeastHeight = leastHeight,
            Markers = conditions,
            Guides = assessment.Vessel.SummerDisplacement is { } summer && summer <= x.Greatest
                ? [new Guide(Vertical: true, summer, "Summer draught", new Pen(Dash.Dashed))]
                : [],
        };
    }

    /// <summary>The curve is broken wherever no KG will do.</summary>
    private static IEnumerable<Series> Stretches(KgLimitTable table, Dash dash)
    {
        var stretches = new List<List<Point>> { new() };
        foreach (KgLimitRow row in table.Rows)
        {
            if (row.Worst.KgMax is { } limit)
            {
                stretches[^1].Add(new Point(row.Displacement, limit));
            }
            else
            {
                stretches.Add([]);
            }
        }

        string label = table.Configuration.Name is { } name
            ? $"KGmax, {name}"
            : table.Trims.Count > 1 ? "KGmax at the worst trim" : "KGmax";
        return stretches.Where(points => points.Count > 1)
            .Select(points => new Series(label, points, new Pen(dash, LineWeight.Heavy)) { LabelAt = 0.3 });
    }
}
