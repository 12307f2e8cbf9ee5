namespace BookletGen.Input.Hulls.Formats;

/// <summary>Stretches a skin over transverse sections, straight from each to the next, and closes it flat at both ends.</summary>
internal static class Loft
{
    /// <summary>Lofts a symmetric body.</summary>
    /// <param name="halves">The starboard half of each section, from the centreline at the keel to the centreline at the deck.</param>
    /// <param name="paired">Whether all halves have as many points, and the nth point of each lies on one line of the hull.</param>
    public static Solid Symmetric(IReadOnlyList<Position[]> halves, bool paired)
    {
        List<Triangle> faces = Skin(halves, paired);
        faces.RemoveAll(face => face is { A.Y: 0, B.Y: 0, C.Y: 0 });
        return new Solid([.. faces, .. new Solid(faces).Mirrored().Faces]);
    }

    /// <summary>Lofts a body from whole sections, each an outline that closes on itself, drawn either way round.</summary>
    public static Solid Whole(IReadOnlyList<Position[]> sections) => new(Skin([.. sections.Select(FromKeel)], paired: false));

    /// <summary>Returns a section, reversed if need be so that it runs up its starboard side.</summary>
    public static Position[] Upward(Position[] section)
    {
        double turning = SectionEdge.Round(section).Sum(edge => edge.From.Cross(edge.To).X);
        bool runsDown = turning == 0 ? section[^1].Z < section[0].Z : turning < 0;
        return runsDown ? [.. Enumerable.Reverse(section)] : section;
    }

    /// <summary>Returns an outline that starts at the bottom of its own middle and runs up the starboard side and back.</summary>
    private static Position[] FromKeel(Position[] section)
    {
        Position[] ring = Upward(section);
        double middle = (ring.Min(p => p.Y) + ring.Max(p => p.Y)) / 2;
        (int after, Position keel) = Enumerable.Range(0, ring.Length)
            .Select(n => (After: n + 1, From: ring[n], To: ring[(n + 1) % ring.Length]))
            .Where(edge => edge.From.Y <= middle && edge.To.Y > middle)
            .Select(edge => (edge.After, At: edge.From.Toward(edge.To, (middle - edge.From.Y) / (edge.To.Y - edge.From.Y))))
            .DefaultIfEmpty((After: 1, At: ring[0]))
            .MinBy(crossing => crossing.At.Z);
        Position[] path = [keel, .. ring[after..], .. ring[..after], keel];
        return [.. path.Where((point, n) => n == 0 || point != path[n - 1])];
    }

    private static List<Triangle> Skin(IReadOnlyList<Position[]> listed, bool paired)
    {
        // Two sections at one x make a step, and must keep their places between their neighbours.
        Position[][] sections = [.. (listed[0][0].X > listed[^1][0].X ? listed.Reverse() : listed).OrderBy(section => section[0].X)];
        var faces = new List<Triangle>();
        for (int n = 1; n < sections.Length; n++)
        {
            (Position[] aft, Position[] forward) = (sections[n - 1], sections[n]);
            List<(int Aft, int Forward)> rungs = paired ? [.. aft.Select((_, k) => (k, k))] : Rungs(aft, forward);
            for (int k = 1; k < rungs.Count; k++)
            {
                Panel(aft[rungs[k - 1].Aft], aft[rungs[k].Aft], forward[rungs[k].Forward], forward[rungs[k - 1].Forward], faces);
            }
        }

        faces.AddRange(End(sections[0]).Select(face => face.Reversed));
        faces.AddRange(End(sections[^1]));
        return faces;
    }

    /// <summary>Adds a four-cornered panel. If twisted, it is divided about its middle: a diagonal would bias the volume.</summary>
    private static void Panel(Position a, Position b, Position c, Position d, List<Triangle> faces)
    {
        bool isFlat = a == b || c == d || (b - a).Cross(c - a).Dot(d - a) == 0;
        Triangle.Fan(isFlat ? [a, b, c, d] : [0.25 * (a + c + (b + d)), a, b, c, d, a], faces);
    }

    /// <summary>Returns the triangles that close a section flat, facing toward greater x.</summary>
    private static IEnumerable<Triangle> End(Position[] section) =>
        Strips.Fill(SectionEdge.Round(section).Select(edge => edge.Flat(1, 2)), Interval.Unbounded)
            .SelectMany(strip => strip.Faces((y, z) => new Position(section[0].X, y, z)));

    /// <summary>Pairs the points of two sections, from first to last, so as to stretch the skin between them least.</summary>
    private static List<(int Aft, int Forward)> Rungs(Position[] aft, Position[] forward)
    {
        double Gap(int i, int j) => double.Hypot(aft[i].Y - forward[j].Y, aft[i].Z - forward[j].Z);
        double Cost(int i, int j, int di, int dj) => (Gap(i, j) + Gap(i - di, j - dj))
            * ((aft[i] - aft[i - di]).Length() + (forward[j] - forward[j - dj]).Length());

        (int Di, int Dj)[] moves = [(1, 1), (1, 0), (0, 1)];
        var best = new (double Cost, int Move)[aft.Length, forward.Length];
        for (int i = 0; i < aft.Length; i++)
        {
            for (int j = i == 0 ? 1 : 0; j < forward.Length; j++)
            {
                best[i, j].Cost = double.PositiveInfinity;
                for (int move = 0; move < moves.Length; move++)
                {
                    (int di, int dj) = moves[move];
                    double cost = i >= di && j >= dj ? best[i - di, j - dj].Cost + Cost(i, j, di, dj) : double.PositiveInfinity;
                    if (cost < best[i, j].Cost * (1 - 1e-12))
                    {
                        best[i, j] = (cost, move);
                    }
                }
            }
        }

        List<(int Aft, int Forward)> rungs = [(aft.Length - 1, forward.Length - 1)];
        while (rungs[^1] is not (0, 0) and var (i, j))
        {
            rungs.Add((i - moves[best[i, j].Move].Di, j - moves[best[i, j].Move].Dj));
        }

        rungs.Reverse();
        return rungs;
    }
}
