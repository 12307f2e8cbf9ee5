namespace BookletGen.Booklet.Drawings;

/// <summary>What already stands on a sheet, and so where another name can go.</summary>
internal sealed class LabelPlacer
{
    /// <summary>What each blemish is worth, in millimetres of leader line.</summary>
    private const double OverLine = 7, OverLeader = 40, LeaderOverName = 40, LeadersCross = 8;

    /// <summary>Between the distances that are tried, in millimetres.</summary>
    private const double Step = 2.5;

    /// <summary>The bearings that are tried, in degrees anticlockwise from the right; of equals, the earlier is taken.</summary>
    private static readonly (double Degrees, Placement Side)[] Bearings =
    [
        (90, Placement.Above), (270, Placement.Below), (0, Placement.Right), (180, Placement.Left),
        (50, Placement.AboveRight), (130, Placement.AboveLeft), (310, Placement.BelowRight), (230, Placement.BelowLeft),
        (72, Placement.AboveRight), (108, Placement.AboveLeft), (288, Placement.BelowRight), (252, Placement.BelowLeft),
        (25, Placement.Right), (155, Placement.Left), (335, Placement.Right), (205, Placement.Left),
    ];

    private readonly List<SheetRectangle> taken = [];
    private readonly List<(Point From, Point To)> lines = [];
    private readonly List<(Point From, Point To)> leaders = [];

    /// <summary>Keeps every later name off a patch.</summary>
    public void Take(SheetRectangle patch) => taken.Add(patch);

    public void AddLine(IReadOnlyList<Point> points) => lines.AddRange(points.Zip(points.Skip(1)));

    public void AddLeader(Point from, Point to) => leaders.Add((from, to));

    public bool IsFree(SheetRectangle patch) => !taken.Any(patch.Overlaps) && !IsCut(patch, lines) && !IsCut(patch, leaders);

    /// <summary>
    /// The best place for a label that names the point where it now stands. It never overlaps a name or a symbol, and since a
    /// sheet grows upward and downward there is always such a place.
    /// </summary>
    /// <returns>The label moved there, and the ends of its leader line if it needs one.</returns>
    public (Label Label, Point[] Leader) Find(Label label, double radius)
    {
        Point at = label.At;
        (double Cost, Label Label, Point[] Leader) best = (double.PositiveInfinity, label, []);
        for (double distance = 0; distance < best.Cost; distance += Step)
        {
            foreach ((double degrees, Placement side) in Bearings)
            {
                (double sin, double cos) = double.SinCosPi(degrees / 180);
                Point Out(double by) => new(at.X + (by * cos), at.Y + (by * sin));

                Label moved = OnSheet(label with { At = Out(radius + 0.4 + distance), Placement = side });
                SheetRectangle patch = SheetRectangle.Of(moved);
                if (taken.Any(patch.Overlaps))
                {
                    continue;
                }

                Point[] leader = distance == 0 ? [] : [Out(radius), Nearest(patch, Out(radius + 0.4 + distance))];
                bool overLine = IsCut(patch, lines);
                double cost = distance + (overLine ? OverLine : 0) + (IsCut(patch, leaders) ? OverLeader : 0) + Cost(leader, at);
                if (cost < best.Cost)
                {
                    best = (cost, moved with { Masked = overLine }, leader);
                }
            }
        }

        return (best.Label, best.Leader);
    }

    private static Label OnSheet(Label label)
    {
        SheetRectangle patch = SheetRectangle.Of(label);
        double overhang = Math.Min(patch.Left, 0) + Math.Max(patch.Right - Drawing.TextWidth, 0);
        return label with { At = label.At with { X = label.At.X - overhang } };
    }

    private static Point Nearest(SheetRectangle patch, Point to) =>
        new(Math.Clamp(to.X, patch.Left, patch.Right), Math.Clamp(to.Y, patch.Bottom, patch.Top));

    private static bool IsCut(SheetRectangle patch, List<(Point From, Point To)> by) =>
        by.Exists(line => patch.IsCutBy(line.From, line.To));

    private double Cost(Point[] leader, Point named) => leader is [var from, var to]
        ? (taken.Exists(patch => !patch.Holds(named) && patch.IsCutBy(from, to)) ? LeaderOverName : 0)
            + (LeadersCross * leaders.Count(other => SheetRectangle.Turn(from, to, other.From) * SheetRectangle.Turn(from, to, other.To) < 0
                && SheetRectangle.Turn(other.From, other.To, from) * SheetRectangle.Turn(other.From, other.To, to) < 0))
        : 0;
}
