namespace BookletGen.Input.Hulls.Mending;

/// <summary>Divides a ring of points into triangles whose rim is exactly that ring.</summary>
internal static class Polygons
{
    /// <summary>Adds the triangles of a nearly flat polygon, which may be concave, by ear clipping. The ring is consumed.</summary>
    public static void Face(List<Position> ring, List<Triangle> faces)
    {
        Position normal = default;
        for (int n = 2; n < ring.Count && ring.Count > 3; n++)
        {
            normal += new Triangle(ring[0], ring[n - 1], ring[n]).Normal;
        }

        for ((int n, int tried) = (1, 0); ring.Count > 3; n %= ring.Count)
        {
            var ear = new Triangle(ring[(n + ring.Count - 1) % ring.Count], ring[n], ring[(n + 1) % ring.Count]);

            // A ring that crosses itself has no true ear; any corner will then keep the surface closed.
            if (++tried > ring.Count || (ear.Normal.Dot(normal) > 0 && !HoldsAny(ear, ring, normal)))
            {
                faces.Add(ear);
                ring.RemoveAt(n);
                tried = tried > ring.Count + 1 ? tried : 0;
            }
            else
            {
                n++;
            }
        }

        faces.Add(new Triangle(ring[0], ring[1], ring[2]));
    }

    /// <summary>Returns triangles that close a hole of any shape. The shortest span is bridged first, which zips up a crack.</summary>
    public static List<Triangle> Patch(IReadOnlyList<Position> ring)
    {
        int count = ring.Count;
        int[] before = [.. Enumerable.Range(0, count).Select(n => (n + count - 1) % count)];
        int[] after = [.. Enumerable.Range(0, count).Select(n => (n + 1) % count)];
        var ears = new PriorityQueue<(int Before, int At, int After), (double Span, int At)>();
        void Offer(int n) => ears.Enqueue((before[n], n, after[n]), ((ring[after[n]] - ring[before[n]]).Length(), n));

        for (int n = 0; n < count; n++)
        {
            Offer(n);
        }

        var faces = new List<Triangle>();
        while (faces.Count < count - 2)
        {
            (int a, int b, int c) = ears.Dequeue();
            if (before[b] == a && after[b] == c)
            {
                faces.Add(new Triangle(ring[a], ring[b], ring[c]));
                (after[a], before[c], before[b]) = (c, a, -1);
                Offer(a);
                Offer(c);
            }
        }

        return faces;
    }

    private static bool HoldsAny(Triangle ear, List<Position> ring, Position normal)
    {
        (Position a, Position b, Position c) = ear;
        return ring.Exists(p => p != a && p != b && p != c
            && (b - a).Cross(p - a).Dot(normal) >= 0 && (c - b).Cross(p - b).Dot(normal) >= 0 && (a - c).Cross(p - c).Dot(normal) >= 0);
    }
}
