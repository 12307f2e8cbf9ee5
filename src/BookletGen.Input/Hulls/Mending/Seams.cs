namespace BookletGen.Input.Hulls.Mending;

/// <summary>Tidies the edges at which a mesh does not simply join two faces.</summary>
internal static class Seams
{
    /// <summary>Welds the ends of open edges that lie within a distance of each other, and counts the points moved.</summary>
    public static (Mesh Mesh, int Moved) Weld(Mesh mesh, double within)
    {
        var cells = new Dictionary<(long X, long Y, long Z), List<int>>();
        var moves = new Dictionary<int, int>();
        IEnumerable<int> loose = mesh.Irregular.Where(sides => sides.Length % 2 == 1)
            .SelectMany(sides => new[] { mesh.From(sides[0]), mesh.To(sides[0]) }).Distinct();
        foreach (int point in loose)
        {
            Position at = mesh.Points[point];
            (long x, long y, long z) = ((long)Math.Floor(at.X / within), (long)Math.Floor(at.Y / within), (long)Math.Floor(at.Z / within));
            (int nearest, double least) = (-1, within);
            for (int n = 0; n < 27; n++)
            {
                List<int>? near = cells.GetValueOrDefault((x + (n % 3) - 1, y + (n / 3 % 3) - 1, z + (n / 9) - 1));
                foreach (int other in near ?? Enumerable.Empty<int>())
                {
                    double distance = (mesh.Points[other] - at).Length();
                    (nearest, least) = distance < least ? (other, distance) : (nearest, least);
                }
            }

            if (nearest >= 0)
            {
                moves[point] = nearest;
            }
            else if (!cells.TryAdd((x, y, z), [point]))
            {
                cells[(x, y, z)].Add(point);
            }
        }

        return moves.Count == 0
            ? (mesh, 0)
            : (Mesh.With(mesh.Points, Array.ConvertAll(mesh.Corners, point => moves.GetValueOrDefault(point, point))), moves.Count);
    }

    /// <summary>Drops repeats of a face, and both of two faces that stand back to back, as where two halves meet.</summary>
    /// <returns>The mesh, the number of repeats, and the number of faces in open two-sided sheets, which vanish.</returns>
    public static (Mesh Mesh, int Repeats, int Strays) DropDoubles(Mesh mesh)
    {
        var dropped = new HashSet<int>();
        int repeats = 0;
        foreach (int[] sides in mesh.Irregular.Where(sides => sides.Length > 2))
        {
            int Apex(int side) => mesh.Corners[side % 3 == 0 ? side + 2 : side - 1];
            foreach (int[] alike in sides.Where(side => !dropped.Contains(side / 3)).GroupBy(Apex).Select(group => group.ToArray()))
            {
                int net = alike.Sum(side => mesh.From(side) < mesh.To(side) ? 1 : -1);
                int kept = alike.FirstOrDefault(side => Math.Sign(net) == (mesh.From(side) < mesh.To(side) ? 1 : -1), -1);
                dropped.UnionWith(alike.Where(side => side != kept).Select(side => side / 3));
                repeats += net == 0 ? 0 : alike.Length - 1;
            }
        }

        if (dropped.Count == 0)
        {
            return (mesh, 0, 0);
        }

        (int[] restored, int strays) = TwoSided.Restore(mesh, dropped);
        int[] left = [.. mesh.Corners.Where((_, corner) => !dropped.Contains(corner / 3)), .. restored];
        return (Mesh.With(mesh.Points, left), repeats + (restored.Length / 3), strays);
    }

    /// <summary>Chains directed edges, as many of which leave each point as reach it, into rings.</summary>
    /// <remarks>At a junction the sharpest turn is taken, so that a crack is followed back along its other lip.</remarks>
    public static List<List<int>> Rings(IReadOnlyList<(int From, int To)> edges, List<Position> points)
    {
        Dictionary<int, List<int>> leaving =
            edges.GroupBy(edge => edge.From, edge => edge.To).ToDictionary(ends => ends.Key, ends => ends.ToList());
        var rings = new List<List<int>>();
        foreach ((int start, int second) in edges)
        {
            bool isUnused = leaving[start].Remove(second);
            if (!isUnused)
            {
                continue;
            }

            List<int> ring = [start];
            for (int at = second; at != start;)
            {
                (Position here, Position back) = (points[at], points[ring[^1]] - points[at]);
                int next = leaving[at].MaxBy(to => back.Dot(points[to] - here) / (points[to] - here).Length());
                leaving[at].Remove(next);
                ring.Add(at);
                at = next;
            }

            rings.Add(ring);
        }

        return rings;
    }
}
