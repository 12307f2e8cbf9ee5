namespace BookletGen.Stability.Hulls;

/// <summary>A model's section and deck edge at one station. Each side has no edge, one, or those of a low deck and a high deck.</summary>
/// <remarks>A station needs a deck if it is between her perpendiculars, and cuts more of her than a bulb.</remarks>
internal sealed record DeckStation(double X, IReadOnlyList<SectionEdge> Section, BySide<Position[]> Edge, bool NeedsDeck)
{
    public bool HasDeck => Edge.Both.All(points => points.Length > 0);

    /// <summary>The outermost point of the section at a height; null if the section does not reach it.</summary>
    public Position? ShellAt(double z, Side side) => DeckEdge.Outermost(DeckEdge.AtHeight(Section, z), side);
}

/// <summary>Finds a model's deck edge: at each station, the outermost point of the upward faces and of any lower deck or sponson.</summary>
internal sealed class DeckEdge
{
    private const int Spaces = 60;

    /// <summary>How often a step in the deck between two stations is bisected, which places it to a few millimetres.</summary>
    private const int Bisections = 9;

    /// <summary>A face is deck if it is within 30° of level.</summary>
    private const double Level = 0.866;

    /// <summary>An upward face below this share of her depth may be a bulb, a keel, a spray rail or a bathing platform.</summary>
    private const double HighDeck = 0.6;

    /// <summary>Where her summer draught is not given, nothing below this share of her depth is deck.</summary>
    private const double LowestDeck = 0.25;

    /// <summary>A deck found amidships at more than this times her depth is the top of a superstructure or a trunk.</summary>
    private const double HighestDeck = 1.1;

    /// <summary>Shares of her breadth: a ledge narrower than the first is a rail; low faces narrower than the second are no deck.</summary>
    private const double NarrowestLedge = 0.04, NarrowestDeck = 0.25;

    /// <summary>How far in from her ends a bathing platform, and a bulb, may reach, as shares of her length.</summary>
    private const double LongestPlatform = 0.1, LongestBulb = 0.15;

    /// <summary>A change in the deck edge of more than this share of her depth, between two stations, is taken for a step.</summary>
    private const double LeastStep = 0.03;

    /// <summary>How far above a low deck the side is examined for a bulwark, in metres.</summary>
    private const double Clear = 0.01;

    private readonly Solid hull;
    private readonly double lbp, depth, floor, high;
    private readonly bool covered;

    public DeckEdge(Solid hull, Dimensions dimensions)
    {
        (this.hull, lbp) = (hull, dimensions.Lbp ?? hull.Bounds.X.Greatest);
        Position[] amidships = [.. Ends(hull.Station(hull.Bounds.X.Middle).Where(IsLevel))];
        depth = Math.Min(dimensions.Depth ?? Outermost(amidships, Side.Starboard)?.Z ?? 0, hull.Bounds.Z.Greatest);
        floor = dimensions.SummerDraught < depth ? dimensions.SummerDraught.Value : LowestDeck * depth;
        high = Math.Max(HighDeck * depth, floor);
        covered = Outermost(amidships.Where(point => point.Z > high), Side.Starboard)?.Z > HighestDeck * dimensions.Depth;

        Interval length = hull.Bounds.X;
        Even =
        [
            .. Enumerable.Range(0, Spaces + 1).AsParallel().AsOrdered()
                .Select(n => At(double.Lerp(length.Least, length.Greatest, Math.Clamp((double)n / Spaces, 1e-7, 1 - 1e-7)))),
        ];
        Stations = [.. Even.Concat(Even.Zip(Even.Skip(1), AtStep).SelectMany(pair => pair)).Distinct().OrderBy(station => station.X)];
    }

    /// <summary>Evenly spaced stations, from aft to forward.</summary>
    public IReadOnlyList<DeckStation> Even { get; }

    /// <summary>The evenly spaced stations, and one on each side of every step in the deck.</summary>
    public IReadOnlyList<DeckStation> Stations { get; }

    public DeckLine Line => new(
        Sides.Each<IReadOnlyList<Position>>(side => [.. Stations.SelectMany(station => station.Edge[side])]),
        DeckLine.GapIn(Even.Select(station => (station.X, station.NeedsDeck && !station.HasDeck))))
    {
        OmitsPlatform = Even.Any(station => station.X < 0 && IsPlatform(station.X) && LowWidth(station.Section) >= NarrowestDeck * Breadth),
    };

    private double Breadth => hull.Bounds.Y.Length;

    public static IEnumerable<Position> AtHeight(IEnumerable<SectionEdge> section, double z) => section
        .Where(edge => edge.From.Z != edge.To.Z && Interval.Between(edge.From.Z, edge.To.Z).Contains(z))
        .Select(edge => edge.From.Toward(edge.To, (z - edge.From.Z) / (edge.To.Z - edge.From.Z)));

    public static Position? Outermost(IEnumerable<Position> points, Side side) =>
        points.OrderByDescending(point => Math.Round(side.Sign() * point.Y, 6)).ThenBy(point => point.Z).Cast<Position?>().FirstOrDefault();

    private static bool IsLevel(SectionEdge edge) => edge.Outward.Z > Level * edge.Outward.Length();

    private static IEnumerable<Position> Ends(IEnumerable<SectionEdge> edges) => edges.SelectMany(edge => new[] { edge.From, edge.To });

    private DeckStation At(double x)
    {
        List<SectionEdge> section = hull.Station(x);
        double lowWidth = LowWidth(section);
        bool bulb = x > hull.Bounds.X.Greatest - (LongestBulb * hull.Bounds.X.Length) && lowWidth < NarrowestDeck * Breadth;
        bool appendage = bulb || IsPlatform(x) || lowWidth < NarrowestLedge * Breadth / 2;

        Position[] Edge(Side side)
        {
            (Position? upper, Position? lower) = (HighEdge(section, side), appendage ? null : LowEdge(section, side, lowWidth));
            bool upperStandsOut = side.Sign() * (upper?.Y - lower?.Y) > 0;
            return [.. (upperStandsOut ? new[] { lower, upper } : [lower ?? upper]).OfType<Position>()];
        }

        bool onlyBulb = bulb && Ends(section).All(point => point.Z <= high);
        return new DeckStation(x, section, Sides.Each(Edge), x >= 0 && x <= lbp && section.Count > 0 && !onlyBulb);
    }

    private bool IsPlatform(double x) =>
        x < Math.Min(0, hull.Bounds.X.Least + (LongestPlatform * hull.Bounds.X.Length))
        || x > Math.Max(lbp, hull.Bounds.X.Greatest - (LongestPlatform * hull.Bounds.X.Length));

    private bool IsLow(Position point) => point.Z > floor && point.Z <= high;

    private double LowWidth(IEnumerable<SectionEdge> section) =>
        section.Where(edge => IsLevel(edge) && (IsLow(edge.From) || IsLow(edge.To))).Sum(edge => Math.Abs(edge.To.Y - edge.From.Y));

    /// <summary>Returns the main deck's edge. Where a superstructure hides it, it is taken as level at her depth.</summary>
    private Position? HighEdge(List<SectionEdge> section, Side side)
    {
        Position? top = Outermost(Ends(section.Where(IsLevel)).Where(point => point.Z > high), side);
        return covered && top?.Z > depth ? Outermost(AtHeight(section, depth), side) : top;
    }

    /// <summary>Returns the edge of a low deck that juts beyond all above or is wide and open-sided; else null, as for a well.</summary>
    private Position? LowEdge(List<SectionEdge> section, Side side, double width)
    {
        if (Outermost(Ends(section.Where(IsLevel)).Where(IsLow), side) is not { } edge)
        {
            return null;
        }

        double Inboard(Position? point) => point is { } known ? side.Sign() * (edge.Y - known.Y) : double.PositiveInfinity;

        SectionEdge[] walls = [.. section.Where(each => !IsLevel(each))];
        Position[] justAbove = [.. AtHeight(walls, edge.Z + Clear)];
        bool standsOut = Inboard(Outermost(Ends(walls).Where(point => point.Z > edge.Z + Clear).Concat(justAbove), side))
            >= NarrowestLedge * Breadth;
        return standsOut || (width >= NarrowestDeck * Breadth && Inboard(Outermost(justAbove, side)) > Clear) ? edge : null;
    }

    /// <summary>Returns the stations just abaft and just before a step in the deck between two stations, if there is a step.</summary>
    private DeckStation[] AtStep(DeckStation aft, DeckStation forward)
    {
        double Change(DeckStation a, DeckStation b) => Sides.Both.Max(side => (a.Edge[side], b.Edge[side]) switch
        {
            ([], []) => 0,
            ([var from, ..], [var to, ..]) => double.Hypot(to.Y - from.Y, to.Z - from.Z),
            _ => double.PositiveInfinity,
        });

        for (int n = 0; n < Bisections; n++)
        {
            if (Change(aft, forward) <= LeastStep * depth)
            {
                return [];
            }

            DeckStation middle = At((aft.X + forward.X) / 2);
            (aft, forward) = Change(aft, middle) >= Change(middle, forward) ? (aft, middle) : (middle, forward);
        }

        return [aft, forward];
    }
}
