using System.Runtime.CompilerServices;

namespace BookletGen.Stability.Geometry;

/// <summary>Cuts a closed surface down to a box, and closes it again on each side of the box.</summary>
internal static class BoxCut
{
    public static Triangle[] Of(IReadOnlyList<Triangle> faces, Box bounds, Box box)
    {
        Box common = bounds.Common(box);
        foreach (int axis in Enumerable.Range(0, 3).OrderBy(axis => common.Along(axis).Length / bounds.Along(axis).Length))
        {
            (Interval wanted, Interval had) = (box.Along(axis), bounds.Along(axis));
            faces = wanted.Least > had.Least && wanted.Greatest < had.Greatest ? Reaching(faces, axis, wanted) : faces;
            faces = wanted.Least > had.Least ? Halve(faces, axis, wanted.Least, -1) : faces;
            faces = wanted.Greatest < had.Greatest ? Halve(faces, axis, wanted.Greatest, 1) : faces;
        }

        return [.. faces];
    }

    /// <summary>Returns the faces that reach into a slice. They are not closed, but are all that the slice's two cuts need.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Triangle> Reaching(IReadOnlyList<Triangle> faces, int axis, Interval slice)
    {
        (double least, double greatest) = slice;
        var kept = new List<Triangle>();
        foreach (ref readonly Triangle face in Triangle.All(faces))
        {
            (double a, double b, double c) = (face.A.Along(axis), face.B.Along(axis), face.C.Along(axis));
            if ((a >= least || b >= least || c >= least) && (a <= greatest || b <= greatest || c <= greatest))
            {
                kept.Add(face);
            }
        }

        return kept;
    }

    /// <summary>Cuts a closed surface at a plane, and puts a lid on the cut. A face that lies in the plane gives way to the lid.</summary>
    private static List<Triangle> Halve(IReadOnlyList<Triangle> faces, int axis, double limit, int outward)
    {
        // Level strips, where the lid is upright: few of them then cross a waterline.
        (int u, int v) = axis == 2 ? (0, 1) : (2, 1 - axis);
        var kept = new List<Triangle>(faces.Count);
        var rim = new List<FlatEdge>();

        bool Inside(Position p) => outward * (p.Along(axis) - limit) < 0;
        Position Crossing(Position inside, Position outside) => outside.Along(axis) == limit
            ? outside
            : inside.Toward(outside, (limit - inside.Along(axis)) / (outside.Along(axis) - inside.Along(axis))).With(axis, limit);
        void Rim(Position from, Position to) => rim.Add(new FlatEdge(from.Along(u), from.Along(v), to.Along(u), to.Along(v)));

        foreach (ref readonly Triangle face in Triangle.All(faces))
        {
            (bool a, bool b, bool c) = (Inside(face.A), Inside(face.B), Inside(face.C));
            if (a == b && b == c)
            {
                if (a)
                {
                    kept.Add(face);
                }

                continue;
            }

            (Position lone, Position second, Position third) = face.FromOddCorner(a, b, c);
            if (Inside(lone))
            {
                (Position leaves, Position returns) = (Crossing(lone, second), Crossing(lone, third));
                Triangle.Fan([lone, leaves, returns], kept);
                Rim(returns, leaves);
            }
            else
            {
                (Position leaves, Position returns) = (Crossing(third, lone), Crossing(second, lone));
                Triangle.Fan([second, third, leaves, returns], kept);
                Rim(returns, leaves);
            }
        }

        Position OnCut(double atU, double atV) => default(Position).With(axis, limit).With(u, atU).With(v, atV);
        kept.AddRange(Strips.Fill(Straightened(rim), Interval.Unbounded).SelectMany(strip => strip.Faces(OnCut)));
        return kept;
    }

    /// <summary>Joins the edges that an earlier lid leaves end to end in one line; each would otherwise start a strip of its own.</summary>
    private static List<FlatEdge> Straightened(List<FlatEdge> rim)
    {
        List<FlatEdge> edges = [.. rim.Where(edge => edge.V0 != edge.V1)];
        foreach (var line in rim.Where(edge => edge.V0 == edge.V1).GroupBy(edge => (V: edge.V0, Forward: edge.U1 > edge.U0)))
        {
            int first = edges.Count;
            foreach (FlatEdge edge in line.OrderBy(edge => line.Key.Forward ? edge.U0 : -edge.U0))
            {
                if (edges.Count > first && Math.Abs(edges[^1].U1 - edge.U0) < Strips.Narrowest)
                {
                    edges[^1] = edges[^1] with { U1 = edge.U1 };
                }
                else
                {
                    edges.Add(edge);
                }
            }
        }

        return edges;
    }
}
