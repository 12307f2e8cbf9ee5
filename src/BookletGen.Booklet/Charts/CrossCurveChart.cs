namespace BookletGen.Booklet.Charts;

/// <summary>The chart of KN at one trim, a curve for each heel.</summary>
internal static class CrossCurveChart
{
    /// <summary>The greatest heel that is drawn, in degrees. Beyond it the cross curves double back over each other.</summary>
    private const double GreatestHeel = 60;

    /// <summary>Returns the chart, or null if the table has only one row or no heel to draw.</summary>
    public static Chart? Of(CrossCurveTable table, TrimLayer<GridRow> layer)
    {
        (string title, Quantity key) =
            table.Grid.Key == TableKey.Draught ? ("Draught amidships", Quantity.Length) : ("Displacement", Quantity.Mass);
        (int Index, Angle Item)[] heels = [.. table.Heels.Index().Where(heel => heel.Item.Degrees is > 0 and <= GreatestHeel)];
        (int Index, Angle Item)[] round = [.. heels.Where(heel => heel.Item.Degrees % 10 == 0)];
        Series[] series =
        [
            .. (round.Length >= 3 ? round : heels).Select((heel, n) => new Series(
                $"{heel.Item}",
                [.. layer.Rows.Select(row => new Point(key.Convert(row.Key), Quantity.Length.Convert(row.Values[heel.Index])))],
                new Pen(n % 2 == 0 ? Dash.Solid : Dash.Dashed))
            {
                LabelAt = n % 2 == 0 ? 0.45 : 0.6,
            }),
        ];
        if (layer.Rows.Count < 2 || series.Length == 0)
        {
            return null;
        }

        return new Chart(
            ChartAxes.Around(title, key, layer.Rows.Select(row => key.Convert(row.Key)), mostSteps: 12),
            ChartAxes.Around("KN", Quantity.Length, series.SelectMany(s => s.Points).Select(point => point.Y).Append(0)),
            series);
    }
}
