using System.Text.Json.Nodes;
using BookletGen.Booklet.Charts;
using BookletGen.Review.Comparing;
using BookletGen.Review.Trees;
using MathNet.Numerics.Interpolation;

namespace BookletGen.Review.Report;

/// <summary>Draws old and new curves on one chart, the old dashed, from the results as issued.</summary>
internal sealed class Overlays(RevisionComparison comparison)
{
    private static readonly Pen OldPen = new(Dash.Dashed);

    private readonly (string Old, string New) names = ComparisonReport.Names(comparison);

    /// <summary>Returns the chart of a condition's GZ curves; null unless both revisions have a curve.</summary>
    public Chart? Gz(ConditionChange condition, double height)
    {
        static Point[] Curve(JsonObject side)
        {
            Point[] known = Points(side.Rows("gz").Where(point => point.Figure("heel") is >= 0 and <= 180), "heel", "gz");
            if (known.Length < 2)
            {
                return [];
            }

            var spline = CubicSpline.InterpolateNaturalSorted([.. known.Select(p => p.X)], [.. known.Select(p => p.Y)]);
            (Angle first, Angle last) = (Angle.FromDegrees(known[0].X), Angle.FromDegrees(known[^1].X));
            return [.. ChartAxes.Trace(heel => spline.Interpolate(heel.Degrees), first, last)];
        }

        if (Curve(condition.Old) is not [_, ..] old || Curve(condition.New) is not [_, ..] now)
        {
            return null;
        }

        double positive = old.Concat(now).Where(point => point.Y > 0.01 && point.X < 170).Select(point => point.X).DefaultIfEmpty().Max();
        double end = Math.Min(Math.Max(old[^1].X, now[^1].X), Math.Max(60, 10 * Math.Ceiling((positive + 5) / 10)));
        Series[] series =
        [
            new(names.Old, [.. old.Where(point => point.X <= end)], OldPen) { LabelAt = 0.6 },
            new(names.New, [.. now.Where(point => point.X <= end)], ChartAxes.Heavy) { LabelAt = 0.42 },
        ];
        Axis levers = ChartAxes.Around("GZ (m)", series.SelectMany(each => each.Points).Select(point => point.Y).Append(0));
        return new Chart(ChartAxes.Heel(Angle.FromDegrees(end)), levers, series) { Height = height };
    }

    /// <summary>Returns the chart of KGmax at the worst trim, with each condition's move; null if there is no limit to draw.</summary>
    public Chart? KgLimit(double height)
    {
        static IEnumerable<Series> Limits(Revision side, string name, Pen pen, double labelAt) =>
            from rows in side.Results.Rows("kg_max").GroupBy(row => row.Text("configuration"))
            let worst = rows.GroupBy(row => row.Figure("displacement"))
                .Select(same => same.MinBy(row => row.Figure("kg_max") ?? double.MinValue)!)
            let points = Points(worst, "displacement", "kg_max")
            where points.Length > 1
            let doubt = worst.Any(row => row.Flag("kg_max_is_provisional") == true) ? " (provisional)" : ""
            select new Series($"KGmax, {(rows.Key is null ? "" : $"{rows.Key}, ")}{name}{doubt}", points, pen) { LabelAt = labelAt };

        Series[] limits = [.. Limits(comparison.Old, names.Old, OldPen, 0.75), .. Limits(comparison.New, names.New, ChartAxes.Heavy, 0.25)];
        (Point[] Ends, int Number)[] moves =
        [
            .. comparison.Conditions.Select(
                (c, n) => (Ends: new[] { c.Old, c.New }.SelectMany(side => Points([side], "displacement", "vcg_fluid")).ToArray(), n + 1))
                .Where(move => move.Ends.Length == 2),
        ];
        Point[] all = [.. limits.SelectMany(series => series.Points), .. moves.SelectMany(move => move.Ends)];
        return limits.Length == 0 ? null : new Chart(
            ChartAxes.Around("Displacement (t)", all.Select(point => point.X), mostSteps: 12),
            ChartAxes.Around("Fluid KG (m)", all.Select(point => point.Y)),
            [.. limits, .. moves.Select(move => new Series("", move.Ends, new Pen(Dash.Solid, LineWeight.Fine)))])
        {
            Height = height,
            Markers =
            [
                .. moves.SelectMany(move =>
                    new[] { new Marker(move.Ends[0], "") { Shape = MarkerShape.Ring }, new Marker(move.Ends[1], $"{move.Number}") }),
            ],
        };
    }

    /// <summary>Returns the chart of the squall curves that hold in every condition; null unless both revisions have them.</summary>
    public Chart? Squalls(double height)
    {
        static Series[] Curves(Revision side, Pen pen, bool labelled) => SteadyHeel(side) is not { } steady ? [] :
        [
            .. from curves in side.Results.Rows("conditions").SelectMany(condition => condition.Rows("squall_curves"))
                   .GroupBy(curve => curve.Figure("squall_speed"))
               let worst = curves.SelectMany(curve => curve.Rows("points")).GroupBy(point => point.Figure("heel"))
                   .Select(same => same.MaxBy(p => p.Figure("wind_speed"))!)
               let points = CutAt(Points(worst, "heel", "wind_speed"), steady).Select(point => new Point(point.Y, point.X)).ToArray()
               where points.Length > 1
               select new Series(labelled ? $"{curves.Key:0} kn squall" : "", points, pen) { LabelAt = 0.7 },
        ];

        if (Curves(comparison.Old, OldPen, labelled: false) is not [_, ..] old
            || Curves(comparison.New, ChartAxes.Heavy, labelled: true) is not [_, ..] now)
        {
            return null;
        }

        Guide Limit(Revision side, string name, Pen pen) =>
            new(Vertical: false, SteadyHeel(side)!.Value, $"{name}: {new Number(SteadyHeel(side)!.Value, 1)}°", pen);
        Point[] all = [.. old.Concat(now).SelectMany(series => series.Points), default];
        return new Chart(
            ChartAxes.Around("Mean apparent wind speed (knots)", all.Select(point => point.X), mostSteps: 12),
            ChartAxes.Around("Mean heel (degrees)", all.Select(point => 1.05 * point.Y)),
            [.. old, .. now])
        {
            Height = height,
            Guides = [Limit(comparison.Old, names.Old, OldPen), Limit(comparison.New, names.New, default)],
        };
    }

    /// <summary>Returns the least steady heel angle of her conditions; null unless each condition has one.</summary>
    public static double? SteadyHeel(Revision side) =>
        side.Results.Rows("conditions").Select(condition => condition.Figure("steady_heel_angle")).ToArray() is var angles
            && !angles.Contains(null) ? angles.Min() : null;

    private static Point[] Points(IEnumerable<JsonObject> rows, string x, string y) =>
    [
        .. rows.Where(row => row.Figure(x) is not null && row.Figure(y) is not null)
            .Select(row => new Point(row.Figure(x)!.Value, row.Figure(y)!.Value)).DistinctBy(point => Math.Round(point.X, 3))
            .OrderBy(point => point.X),
    ];

    /// <summary>Returns the part of a rising curve up to an X, with its last point interpolated there.</summary>
    private static Point[] CutAt(Point[] points, double end)
    {
        Point[] kept = [.. points.TakeWhile(point => point.X < end)];
        if (kept.Length == 0 || kept.Length == points.Length)
        {
            return kept;
        }

        (Point last, Point next) = (kept[^1], points[kept.Length]);
        return [.. kept, new Point(end, double.Lerp(last.Y, next.Y, (end - last.X) / (next.X - last.X)))];
    }
}
