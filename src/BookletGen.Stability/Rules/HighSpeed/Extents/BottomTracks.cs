namespace BookletGen.Stability.Rules.HighSpeed.Extents;

/// <summary>Bottom damage to one hull: a rectangle on the shell, drawn along every line of one breadth or height (2.6.9.2.3).</summary>
/// <remarks>
/// The greatest girth is along the shell, and the greatest penetration normal to it. At a distance forward, <c>heights</c> gives those
/// between which the shell can be damaged; if <c>capped</c>, the penetration too stays below the greater.
/// </remarks>
internal sealed class BottomTracks(
    IReadOnlyList<HullSlice> slices, UnderwaterHull hull, double girth, double penetration, Func<double, Interval> heights, bool capped)
{
    /// <summary>The distance between lines of damage, as a share of the girth. More lines are added at each boundary of a space.</summary>
    private const double Spacing = 0.25;

    /// <summary>The girth of a mere scratch, in metres.</summary>
    private const double Scratch = 1e-3;

    private static readonly double[] LesserGirths = [0, 0.25, 0.5, 0.75, 1];

    public DamageTrack[] All()
    {
        SectionCell[] cells = [.. slices.SelectMany(slice => slice.Cells)];
        var depth = new Interval(hull.Keel, slices.Max(slice => heights(slice.X.Middle).Greatest));

        // What a line opens changes where the shell meets a deck, the limit of the damage or a side of a space, at a bulkhead.
        HullSlice[] bulkheads = [.. slices.Where(slice => slice.IsAtBulkhead)];
        IEnumerable<double> turnsAcross = bulkheads.SelectMany(slice => slice.Cells.Select(cell => cell.Z.Least)
            .Append(heights(slice.X.Middle).Least).Append(heights(slice.X.Middle).Greatest).Where(depth.Contains).Distinct()
            .SelectMany(slice.AtHeight));
        IEnumerable<double> turnsUp =
            bulkheads.SelectMany(slice => slice.Cells.Select(cell => cell.Y.Least).Distinct().SelectMany(slice.AtBreadth));
        Func<HullSlice, Position?>[] lines =
        [
            .. Places(hull.Across, cells.Select(cell => cell.Y), turnsAcross)
                .Select(y => (Func<HullSlice, Position?>)(slice => OnBottom(slice, y))),
            .. Places(depth, cells.Select(cell => cell.Z), turnsUp)
                .SelectMany(z => Sides.Both.Select(side => (Func<HullSlice, Position?>)(slice => OnSide(slice, side, z)))),
        ];
        return DamageTrack.Merged(ParallelWork.Map(lines, line => DamageTrack.Merged(Along(line))).SelectMany(tracks => tracks));
    }

    /// <summary>The distance from a piece of shell, straight inward, to a rectangle of the section; infinite if it is missed.</summary>
    private static double DepthOf(Interval y, Interval z, Position from, Position to, Position inward)
    {
        const double Inside = 20 * HullSlice.Touch;
        Span<Position> a = stackalloc Position[8], b = stackalloc Position[8];
        (a[0], a[1]) = (new(0, y.Least + Inside, z.Least + Inside), new(0, y.Greatest - Inside, z.Least + Inside));
        (a[2], a[3]) = (new(0, y.Greatest - Inside, z.Greatest - Inside), new(0, y.Least + Inside, z.Greatest - Inside));
        Position along = to - from;
        Func<Position, (Position Normal, double Level), double> beyond = (point, plane) => plane.Normal.Dot(point) - plane.Level;
        Span<Position> kept = ConvexPolygon.Clip(a[..4], b, (along, along.Dot(from)), beyond);
        kept = ConvexPolygon.Clip(kept, a, (-1 * along, -along.Dot(to)), beyond);
        kept = ConvexPolygon.Clip(kept, b, (inward, inward.Dot(from)), beyond);
        double depth = double.PositiveInfinity;
        foreach (Position corner in kept)
        {
            depth = Math.Min(depth, inward.Dot(corner - from));
        }

        return depth;
    }

    /// <summary>
    /// Chooses where to draw lines of damage: at even steps; on each boundary of a space; midway between two boundaries, where a short
    /// girth opens both or a narrow space is opened alone; and between neighbouring turns, at which what a line opens changes.
    /// </summary>
    private IEnumerable<double> Places(Interval range, IEnumerable<Interval> cells, IEnumerable<double> turns)
    {
        double[] boundaries = [.. HullSlice.Between(range, cells).Select(band => band.Least), range.Greatest];
        int steps = Math.Max((int)Math.Ceiling(range.Length / (Spacing * girth)), 1);
        return Enumerable.Range(0, steps).Select(n => double.Lerp(range.Least, range.Greatest, (n + 0.5) / steps))
            .Concat(boundaries.SelectMany((a, n) => boundaries.Skip(n).Where(b => b - a < girth).Select(b => (a + b) / 2)))
            .Concat(HullSlice.Between(range, turns.Select(turn => new Interval(turn, turn))).Where(band => band.Length > Scratch)
                .Select(band => band.Middle))
            .Select(place => Math.Max(Math.Min(place, range.Greatest - HullSlice.Touch), range.Least + HullSlice.Touch)).Distinct();
    }

    private Position? OnBottom(HullSlice slice, double y)
    {
        double z = slice.AtBreadth(y).DefaultIfEmpty(double.NaN).Min();
        return heights(slice.X.Middle).Contains(z) ? new Position(0, y, z) : null;
    }

    private Position? OnSide(HullSlice slice, Side side, double z) => !heights(slice.X.Middle).Contains(z) ? null : slice.AtHeight(z)
        .Where(y => y >= hull.Across.Least - HullSlice.Touch && y <= hull.Across.Greatest + HullSlice.Touch)
        .Select(y => (Position?)new Position(0, y, z)).MaxBy(point => side.Sign() * point!.Value.Y);

    private IEnumerable<DamageTrack> Along(Func<HullSlice, Position?> line)
    {
        Position?[] middles = [.. slices.Select(line)];
        double[] across = [.. middles.OfType<Position>().Select(middle => middle.Y)];
        return across.Length == 0 ? [] : LesserGirths.SelectMany(share => DamageTrack.Deepening(
            [.. slices.Zip(middles, (slice, middle) => middle is { } at ? Hits(slice, at, Math.Max(share * girth, Scratch) / 2) : [])],
            new Interval(Math.Max(across.Min() - (share * girth / 2), hull.Across.Least), Math.Min(
                across.Max() + (share * girth / 2), hull.Across.Greatest))));
    }

    /// <summary>Finds the spaces opened by holing all shell within a radius of a point: a girth of at least twice the radius.</summary>
    private List<SpaceHit> Hits(HullSlice slice, Position middle, double reach)
    {
        var hits = new List<SpaceHit>();
        Interval allowed = heights(slice.X.Middle);
        foreach (SectionEdge edge in slice.Shell)
        {
            (Position from, Position to) = (edge.From with { X = 0 }, edge.To with { X = 0 });
            double square = (to - from).Dot(to - from), nearest = (middle - from).Dot(to - from) / square;
            Position aside = from.Toward(to, nearest) - middle;
            if (!(aside.Dot(aside) < reach * reach))
            {
                continue;
            }

            double half = Math.Sqrt(((reach * reach) - aside.Dot(aside)) / square);
            Interval shares = HullSlice.Within(new(Math.Max(nearest - half, 0), Math.Min(nearest + half, 1)), from.Z, to.Z, allowed);
            if (shares.Length * Math.Sqrt(square) < HullSlice.Touch)
            {
                continue;
            }

            // Where the shell also slopes fore and aft, a depth normal to it shows longer in the section.
            Position outward = edge.Outward with { X = 0 };
            double slant = Math.Max(outward.Length() / edge.Outward.Length(), 0.5);
            foreach (SectionCell cell in slice.Cells.Where(cell => !capped || cell.Z.Least < allowed.Greatest))
            {
                Interval z = capped ? cell.Z with { Greatest = Math.Min(cell.Z.Greatest, allowed.Greatest) } : cell.Z;
                double depth = slant * DepthOf(
                    cell.Y, z, from.Toward(to, shares.Least), from.Toward(to, shares.Greatest), -1 / outward.Length() * outward);
                if (depth < penetration)
                {
                    hits.Add(new SpaceHit(cell.Space, depth));
                }
            }
        }

        return hits;
    }
}
