namespace BookletGen.Booklet.Drawings;

/// <summary>Finds a clear place for a label, among the lines, symbols and names already on a sheet.</summary>
internal sealed class LabelPlacer
{
    /// <summary>The penalty for each kind of overlap, in millimetres of leader line.</summary>
    private const double OverLine = 7, OverLeader = 40, LeaderOverName = 40, LeadersCross = 8;

    /// <summary>The step between the distances at which a label is tried, in millimetres.</summary>
    private const double Step = 2.5;

    /// <summary>The bearings at which a label is tried, in degrees anticlockwise from the right. The earlier wins a tie.</summary>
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

    /// <summary>Keeps every later label off a rectangle.</summary>
    public void Take(SheetRectangle box) => taken.Add(box);

    public void AddLine(IReadOnlyList<Point> points) => lines.AddRange(points.Zip(points.Skip(1)));

    public void AddLeader(Point from, Point to) => leaders.Add((from, to));

    public bool IsFree(SheetRectangle box) => !taken.Any(box.Overlaps) && !IsCut(box, lines) && !IsCut(box, leaders);

    /// <summary>
    /// Returns a label moved to the best place near its point, and the ends of any leader line. The label never overlaps a name or symbol:
    /// a sheet grows upward and downward, so there is always room.
    /// </summary>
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
                SheetRectangle box = SheetRectangle.Of(moved);
                if (taken.Any(box.Overlaps))
                {
                    continue;
                }

                Point[] leader = distance == 0 ? [] : [Out(radius), Nearest(box, Out(radius + 0.4 + distance))];
                bool overLine = IsCut(box, lines);
                double cost = distance + (overLine ? OverLine : 0) + (IsCut(box, leaders) ? OverLeader : 0) + Cost(leader, at);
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
        SheetRectangle box = SheetRectangle.Of(label);
        double overhang = Math.Min(box.Left, 0) + Math.Max(box.Right - Drawing.TextWidth, 0);
        return label with { At = label.At with { X = label.At.X - overhang } };
    }

    private static Point Nearest(SheetRectangle box, Point to) =>
        new(Math.Clamp(to.X, box.Left, box.Right), Math.Clamp(to.Y, box.Bottom, box.Top));

    private static bool IsCut(SheetRectangle box, List<(Point From, Point To)> by) => by.Exists(line => box.IsCutBy(line.From, line.To));

    private double Cost(Point[] leader, Point named) => leader is [var from, var to]
        ? (taken.Exists(box => !box.Holds(named) && box.IsCutBy(from, to)) ? LeaderOverName : 0)
            + (LeadersCross * leaders.Count(other => SheetRectangle.Turn(from, to, other.From) * SheetRectangle.Turn(from, to, other.To) < 0
                && SheetRectangle.Turn(other.From, other.To, from) * SheetRectangle.Turn(other.From, other.To, to) < 0))
        : 0;
}
