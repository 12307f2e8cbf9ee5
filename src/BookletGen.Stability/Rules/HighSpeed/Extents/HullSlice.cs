namespace BookletGen.Stability.Rules.HighSpeed.Extents;

/// <summary>A rectangle of a section that lies in the space with an index (negative for none), and the breadth of hull in it.</summary>
internal sealed record SectionCell(int Space, Interval Y, Interval Z, Interval Filled);

/// <summary>A short length of the hull that no bulkhead crosses, known by its middle section: the shell, and each space's cells.</summary>
internal sealed record HullSlice(Interval X, IReadOnlyList<SectionEdge> Shell, IReadOnlyList<SectionCell> Cells)
{
    /// <summary>A tolerance in metres, so that damage that only reaches a boundary does not pass it.</summary>
    public const double Touch = 1e-6;

    /// <summary>The greatest length of a slice, as a share of the hull's length.</summary>
    private const double Longest = 0.01;

    /// <summary>The length in metres under which a slice shows the section at a bulkhead.</summary>
    private const double Sliver = 2e-3;

    public bool IsAtBulkhead => X.Length < Sliver;

    /// <summary>Cuts the hull into slices, from aft to forward.</summary>
    public static HullSlice[] Of(Solid hull, IReadOnlyList<FloodSpace> spaces)
    {
        Interval[] decks = Between(hull.Bounds.Z, spaces.Select(space => space.Bounds.Z));
        IEnumerable<Interval> lengths = Between(hull.Bounds.X, spaces.Select(space => space.Bounds.X))
            .SelectMany(bay => Parts(bay, (int)Math.Ceiling(bay.Length / (Longest * hull.Bounds.X.Length))));
        return ParallelWork.Map([.. lengths], x => At(hull, spaces, x, decks));
    }

    /// <summary>Cuts an extent into bands at the ends of the given ranges.</summary>
    public static Interval[] Between(Interval extent, IEnumerable<Interval> ranges)
    {
        double[] cuts =
        [
            extent.Least,
            .. ranges.SelectMany(range => new[] { range.Least, range.Greatest }).Select(cut => Math.Round(cut, 5))
                .Where(cut => cut > extent.Least + (10 * Touch) && cut < extent.Greatest - (10 * Touch)).Distinct().Order(),
            extent.Greatest,
        ];
        return [.. cuts.Zip(cuts.Skip(1), (from, to) => new Interval(from, to))];
    }

    /// <summary>Lists every run of one or more adjacent bands, each run as one range.</summary>
    public static IEnumerable<Interval> Runs(IReadOnlyList<Interval> bands) =>
        bands.SelectMany((first, n) => bands.Skip(n).Select(last => new Interval(first.Least, last.Greatest)));

    public static bool Overlap(Interval a, Interval b) => Math.Min(a.Greatest, b.Greatest) - Math.Max(a.Least, b.Least) > 10 * Touch;

    /// <summary>Narrows a part of an edge, given as shares of its length, to where one coordinate lies in a range.</summary>
    public static Interval Within(Interval shares, double from, double to, Interval range)
    {
        Interval inside = range.Contains(from) ? shares : new Interval(1, 0);
        if (from != to)
        {
            inside = Interval.Between((range.Least - from) / (to - from), (range.Greatest - from) / (to - from));
        }

        return new Interval(Math.Max(shares.Least, inside.Least), Math.Min(shares.Greatest, inside.Greatest));
    }

    /// <summary>The transverse positions at which the shell passes a height.</summary>
    public IEnumerable<double> AtHeight(double z) => Shell.Where(edge => edge.From.Z <= z != edge.To.Z <= z)
        .Select(edge => double.Lerp(edge.From.Y, edge.To.Y, (z - edge.From.Z) / (edge.To.Z - edge.From.Z)));

    /// <summary>The heights at which the shell passes a distance from the centreline.</summary>
    public IEnumerable<double> AtBreadth(double y) => Shell.Where(edge => edge.From.Y <= y != edge.To.Y <= y)
        .Select(edge => double.Lerp(edge.From.Z, edge.To.Z, (y - edge.From.Y) / (edge.To.Y - edge.From.Y)));

    /// <summary>The transverse extent of each edge of the shell within a rectangle.</summary>
    private IEnumerable<Interval> ShellWithin(Interval y, Interval z) => Shell
        .Select(edge => (edge, Shares: Within(Within(new(0, 1), edge.From.Y, edge.To.Y, y), edge.From.Z, edge.To.Z, z)))
        .Where(each => each.Shares.Length >= 0)
        .Select(each => Interval.Between(
            double.Lerp(each.edge.From.Y, each.edge.To.Y, each.Shares.Least),
            double.Lerp(each.edge.From.Y, each.edge.To.Y, each.Shares.Greatest)));

    /// <summary>Divides the length between two bulkheads into even slices, with a sliver at each end.</summary>
    private static IEnumerable<Interval> Parts(Interval whole, int count)
    {
        double sliver = Math.Min(Sliver / 2, whole.Length / 4);
        double Cut(int n) => double.Lerp(whole.Least + sliver, whole.Greatest - sliver, (double)n / count);
        double[] cuts = [whole.Least, .. Enumerable.Range(0, count + 1).Select(Cut), whole.Greatest];
        return cuts.Zip(cuts.Skip(1), (from, to) => new Interval(from, to));
    }

    private static HullSlice At(Solid hull, IReadOnlyList<FloodSpace> spaces, Interval x, Interval[] decks)
    {
        var bare = new HullSlice(x, hull.Station(x.Middle), []);
        int[] here =
            [.. Enumerable.Range(0, spaces.Count).Where(n => spaces[n].Bounds.X.Contains(x.Middle)).OrderBy(n => spaces[n].Tank is null)];
        int SpaceAt(Interval y, Interval z) =>
            here.FirstOrDefault(n => spaces[n].Bounds.Y.Contains(y.Middle) && spaces[n].Bounds.Z.Contains(z.Middle), -1);

        IEnumerable<SectionCell?> cells = Between(hull.Bounds.Y, here.Select(n => spaces[n].Bounds.Y))
            .SelectMany(y => decks.Select(z => bare.Filled(y, z) is { } filled ? new SectionCell(SpaceAt(y, z), y, z, filled) : null));
        return bare with { Cells = [.. cells.OfType<SectionCell>()] };
    }

    /// <summary>The transverse extent of the hull in a rectangle: to the shell, or to a side of the rectangle inside the hull.</summary>
    private Interval? Filled(Interval y, Interval z)
    {
        static Interval Inner(Interval range) => new(range.Least + (20 * Touch), range.Greatest - (20 * Touch));

        double[] reached =
        [
            .. ShellWithin(Inner(y), Inner(z)).SelectMany(span => new[] { span.Least, span.Greatest }),
            .. new[] { (Side: y.Least, Tried: Inner(y).Least), (Side: y.Greatest, Tried: Inner(y).Greatest) }
                .Where(each => AtHeight(z.Middle).Count(crossing => crossing > each.Tried) % 2 == 1).Select(each => each.Side),
        ];
        return reached.Length == 0 ? null : new Interval(reached.Min(), reached.Max());
    }
}
