namespace BookletGen.Documents;

/// <summary>Plane geometry for making drawings and for writing them out.</summary>
internal static class Geometry
{
    private const double HatchSpacing = 5;

    /// <summary>Returns how far from the left an aligned item stands, given the room that it leaves spare.</summary>
    public static double Offset(this Alignment alignment, double spare) =>
        alignment switch { Alignment.Right => spare, Alignment.Centre => spare / 2, _ => 0 };

    /// <summary>Returns the direction from a point to its label: -1, 0 or 1 on each axis, with y running down the page.</summary>
    public static Point Direction(this Placement placement) => new(
        placement switch
        {
            Placement.AboveRight or Placement.Right or Placement.BelowRight => 1,
            Placement.AboveLeft or Placement.Left or Placement.BelowLeft => -1,
            _ => 0,
        },
        placement switch
        {
            Placement.BelowLeft or Placement.Below or Placement.BelowRight => 1,
            Placement.AboveLeft or Placement.Above or Placement.AboveRight => -1,
            _ => 0,
        });

    public static double DistanceTo(this Point from, Point to) => double.Hypot(to.X - from.X, to.Y - from.Y);

    public static IEnumerable<(Point From, Point To)> Edges(IReadOnlyList<Point> polygon) =>
        polygon.Select((corner, index) => (corner, polygon[(index + 1) % polygon.Count]));

    public static bool Encloses(IReadOnlyList<Point> polygon, Point point) => Edges(polygon).Count(edge =>
        (edge.From.Y > point.Y) != (edge.To.Y > point.Y)
        && point.X < edge.From.X + ((edge.To.X - edge.From.X) * (point.Y - edge.From.Y) / (edge.To.Y - edge.From.Y))) % 2 == 1;

    /// <summary>Returns the points of an even grid over a rectangle that lie inside a polygon.</summary>
    public static Point[] Samples(IReadOnlyList<Point> polygon, Point corner, Point opposite)
    {
        const int Grid = 24;
        double[] shares = [.. Enumerable.Range(0, Grid).Select(step => (step + 0.5) / Grid)];
        return [.. shares
            .SelectMany(y => shares.Select(x => new Point(double.Lerp(corner.X, opposite.X, x), double.Lerp(corner.Y, opposite.Y, y))))
            .Where(point => Encloses(polygon, point))];
    }

    /// <summary>Returns the diagonal lines that shade a polygon.</summary>
    public static IEnumerable<(Point From, Point To)> Hatching(IReadOnlyList<Point> polygon)
    {
        if (polygon.Count < 3)
        {
            yield break;
        }

        double last = polygon.Max(Level);
        for (double level = Math.Ceiling(polygon.Min(Level) / HatchSpacing) * HatchSpacing; level < last; level += HatchSpacing)
        {
            double[] crossings = [.. Edges(polygon)
                .Where(edge => (Level(edge.From) > level) != (Level(edge.To) > level))
                .Select(edge => double.Lerp(edge.From.X, edge.To.X, (level - Level(edge.From)) / (Level(edge.To) - Level(edge.From))))
                .Order()];
            for (int index = 0; index + 1 < crossings.Length; index += 2)
            {
                yield return (new(crossings[index], level - crossings[index]), new(crossings[index + 1], level - crossings[index + 1]));
            }
        }

        static double Level(Point point) => point.X + point.Y;
    }
}
