using BookletGen.Booklet.Charts;

namespace BookletGen.Booklet.Workings;

/// <summary>Draws the heeling levers, areas and angles of any working over a GZ curve.</summary>
internal static class WorkingChart
{
    private static readonly Dash[] LeverDashes = [Dash.Dashed, Dash.DashDot, Dash.Dotted];

    /// <summary>Returns a chart of one working, over the heels that matter to it.</summary>
    public static Chart Of(Working working)
    {
        Marker[] marks = [.. Marks(working)];
        double[] heels = [.. marks.Select(mark => mark.At.X).DefaultIfEmpty(50)];
        double lowest = heels.Min() < 0 ? 5 * Math.Floor((heels.Min() - 2) / 5) : 0;
        Angle first = Angle.Max(-working.End, Angle.FromDegrees(lowest));
        Angle last = Angle.Min(working.End, Angle.FromDegrees(10 * Math.Ceiling((Math.Max(heels.Max(), 10) + 8) / 10)));
        Series[] series =
        [
            new("GZ", ChartAxes.Trace(working.Gz, first, last), ChartAxes.Heavy) { LabelAt = 0.7 },
            .. working.Levers.Select((lever, n) => Line(Label(lever.Symbol), lever, n, first, last)),
        ];

        // Of two areas the first is the one that the second must outweigh, and is hatched.
        Shade ShadeOf(int index) => index < working.Areas.Count - 1 ? Shade.Hatched : Shade.Light;

        return new Chart(ChartAxes.Heel(last, first), LeverAxis(series), series)
        {
            Height = working.Areas.Count > 0 ? 80 : 60,
            LeastHeight = 55,
            Regions = [.. working.Areas.Select((area, n) => Shaded(working, area, Label(area.Symbol), ShadeOf(n)))],
            Markers = marks,
        };
    }

    /// <summary>Returns a GZ chart with the heeling levers of some workings added, each labelled with its symbol and clause.</summary>
    public static Chart WithLevers(this Chart chart, IReadOnlyList<WorkedFinding> worked)
    {
        (Angle first, Angle last) = (Angle.FromDegrees(chart.X.Least), Angle.Min(Angle.FromDegrees(chart.X.Greatest), Angle.BeamEnds));
        Series[] levers =
        [
            .. worked.SelectMany(each => each.Working.Levers.Select(lever => (each.Finding.Requirement.Clause, Lever: lever)))
                .DistinctBy(each => (each.Lever.Symbol, each.Lever.At(first), each.Lever.At(last)))
                .Select((each, n) => Line($"{Label(each.Lever.Symbol)} ({each.Clause})", each.Lever, n, first, last)),
        ];
        Series[] series = [.. chart.Series, .. levers];
        bool fits = levers.SelectMany(lever => lever.Points).All(point => point.Y <= chart.Y.Greatest);
        return chart with { Series = series, Y = fits ? chart.Y : LeverAxis(series) with { Title = chart.Y.Title } };
    }

    /// <summary>Returns a labelled point on the GZ curve for each heel that a working marks.</summary>
    public static IEnumerable<Marker> Marks(Working working) =>
        from step in working.Steps
        where step.Kind == StepKind.Mark
        let heel = Angle.FromDegrees(step.Value!.Value)
        let point = new Point(heel.Degrees, Quantity.Length.Convert(working.Gz(heel)))
        select new Marker(point, $"{Label(step.Symbol)} {heel}", Placement.AboveLeft);

    /// <summary>Returns the region between GZ and an area's heeling lever, or between GZ and the axis if it has no lever.</summary>
    public static Region Shaded(Working working, WorkingArea area, string label, Shade shade) => new(
        [.. ChartAxes.Trace(working.Gz, area.From, area.To), .. ChartAxes.Trace(area.Lever ?? (_ => 0), area.From, area.To).Reverse()],
        label,
        shade);

    private static Series Line(string label, WorkingLever lever, int index, Angle first, Angle last) =>
        new(label, ChartAxes.Trace(lever.At, first, last), new Pen(LeverDashes[index % LeverDashes.Length]))
        {
            LabelAt = 0.6 - (0.2 * (index % LeverDashes.Length)),
        };

    private static Axis LeverAxis(IEnumerable<Series> series) =>
        ChartAxes.Around("Lever", Quantity.Length, series.SelectMany(line => line.Points).Select(point => point.Y).Append(0));

    /// <summary>Returns a symbol without its subscript marks, since a chart's labels have no subscripts.</summary>
    private static string Label(string symbol) => symbol.Replace("~", "", StringComparison.Ordinal);
}
