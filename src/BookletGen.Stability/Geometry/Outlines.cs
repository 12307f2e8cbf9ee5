using Clipper2Lib;

namespace BookletGen.Stability.Geometry;

/// <summary>
/// A solid as a drawing shows it, to about a millimetre. Each outline closes on itself, and a hole runs the other way round from
/// the outline that holds it. The coordinate that a view does not show is that of its plane.
/// </summary>
internal static class Outlines
{
    /// <summary>The steps to the metre of the integer grid on which outlines are drawn.</summary>
    private const double Grid = 1e5;

    /// <summary>Corners of an outline that stand out less than this many steps of the grid are dropped.</summary>
    private const double Detail = 100;

    /// <summary>Returns the outlines of a solid seen from the side.</summary>
    public static IReadOnlyList<Position[]> Profile(Solid solid) => Filled(solid.Faces.Where(face => face.Normal.Y > 0), (0, 2));

    /// <summary>Returns the outlines of a solid seen from above.</summary>
    public static IReadOnlyList<Position[]> Plan(Solid solid) => Filled(solid.Faces.Where(face => face.Normal.Z > 0), (0, 1));

    /// <summary>The transverse section at a distance forward of the aft perpendicular.</summary>
    public static IReadOnlyList<Position[]> Section(Solid solid, double x) => Filled(
        Strips.Fill(solid.Station(x).Select(edge => edge.Flat(1, 2)), Interval.Unbounded)
            .SelectMany(strip => strip.Faces((y, z) => new Position(x, y, z))),
        (1, 2),
        new Position(x, 0, 0));

    /// <summary>Returns the part of a section's outlines that lies under z = 0.</summary>
    public static IReadOnlyList<Position[]> UnderZero(IReadOnlyList<Position[]> section) => Filled(
        Strips.Fill(section.SelectMany(ring => SectionEdge.Round(ring).Select(edge => edge.Flat(2, 1))), new(double.NegativeInfinity, 0))
            .SelectMany(strip => strip.Faces((z, y) => new Position(0, y, z))),
        (1, 2));

    /// <summary>Returns the outlines of some faces in a view. Shared edges cancel first, which leaves Clipper little to do.</summary>
    private static Position[][] Filled(IEnumerable<Triangle> faces, (int U, int V) view, Position plane = default)
    {
        var edges = new Dictionary<(Spot From, Spot To), int>();
        Spot At(Position p) => new((long)Math.Round(p.Along(view.U) * Grid), (long)Math.Round(p.Along(view.V) * Grid));
        void Add(Spot from, Spot to)
        {
            if (!edges.Remove((to, from), out int opposed))
            {
                edges[(from, to)] = edges.GetValueOrDefault((from, to)) + 1;
            }
            else if (opposed > 1)
            {
                edges[(to, from)] = opposed - 1;
            }
        }

        foreach ((Position a, Position b, Position c) in faces)
        {
            Add(At(a), At(b));
            Add(At(b), At(c));
            Add(At(c), At(a));
        }

        // Growing the shape by a hair closes the cracks that rounding leaves between faces that do not share their corners.
        Paths64 whole = Clipper.InflatePaths(Clipper.Union(Rings(edges), FillRule.NonZero), 2, JoinType.Miter, EndType.Polygon);
        return
        [
            .. Clipper.SimplifyPaths(whole, Detail).Where(path => path.Count > 2 && Math.Abs(Clipper.Area(path)) > 100 * Detail * Detail)
                .Select(path => path.Select(point => plane.With(view.U, point.X / Grid).With(view.V, point.Y / Grid)).ToArray()),
        ];
    }

    private static Paths64 Rings(Dictionary<(Spot From, Spot To), int> edges)
    {
        Dictionary<Spot, Stack<Spot>> leaving = edges.SelectMany(edge => Enumerable.Repeat(edge.Key, edge.Value))
            .GroupBy(edge => edge.From, edge => edge.To).ToDictionary(ends => ends.Key, ends => new Stack<Spot>(ends));
        var rings = new Paths64();
        foreach (Spot start in leaving.Keys.Where(spot => leaving[spot].Count > 0))
        {
            var ring = new Path64();
            for (Spot at = start; leaving[at].TryPop(out Spot next); at = next)
            {
                ring.Add(new Point64(at.U, at.V));
            }

            rings.Add(ring);
        }

        return rings;
    }

    private readonly record struct Spot(long U, long V);
}
