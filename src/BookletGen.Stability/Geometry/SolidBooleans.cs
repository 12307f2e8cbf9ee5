namespace BookletGen.Stability.Geometry;

/// <summary>Adds and subtracts solids that touch or overlap, keeping of each face what lies outside, or inside, the others.</summary>
internal static class SolidBooleans
{
    /// <summary>Faces nearer to each other than this, in metres, lie in one another.</summary>
    private const double Touching = 1e-9;

    /// <summary>A piece of a face smaller than this, in m², is dropped: it comes of testing just before and just behind the face.</summary>
    private const double Shaving = 1e-14;

    /// <summary>Returns the faces of a union of solids. Where two skins coincide and face alike, the earlier solid's is kept.</summary>
    public static List<Triangle> Union(IReadOnlyList<Solid> solids)
    {
        Cutter[] CuttersOf(int own) =>
        [
            .. solids.Where((_, n) => n != own).Select(other => new Cutter(other, Touching, KeepsInside: false)),
            .. solids.Take(own).Select(other => new Cutter(other, -Touching, KeepsInside: false)),
        ];
        return [.. solids.SelectMany((solid, own) => Trimmed(solid, CuttersOf(own)))];
    }

    public static List<Triangle> Difference(Solid solid, Solid hollow) =>
    [
        .. Trimmed(solid, [new Cutter(hollow, -Touching, KeepsInside: false)]),
        .. Trimmed(hollow, [new Cutter(solid, Touching, KeepsInside: true), new Cutter(solid, -Touching, KeepsInside: true)])
            .Select(face => face.Reversed),
    ];

    private static IEnumerable<Triangle> Trimmed(Solid solid, Cutter[] all)
    {
        Cutter[] cutters = [.. all.Where(cutter => cutter.KeepsInside || cutter.Solid.Bounds.Meets(solid.Bounds, Touching))];
        return cutters.Length == 0
            ? solid.Faces
            : solid.Faces.Chunk(1024).AsParallel().AsOrdered().Select(Trim).ToList().SelectMany(run => run);

        List<Triangle> Trim(Triangle[] faces)
        {
            var kept = new List<Triangle>(faces.Length);
            foreach (Triangle face in faces)
            {
                List<Triangle> pieces = [face];
                foreach (Cutter cutter in cutters)
                {
                    if (cutter.Solid.Bounds.Meets(face.Bounds, Touching))
                    {
                        pieces = Kept(pieces, face, cutter);
                    }
                    else if (cutter.KeepsInside)
                    {
                        pieces = [];
                    }
                }

                kept.AddRange(pieces);
            }

            return kept;
        }
    }

    private static List<Triangle> Kept(List<Triangle> pieces, Triangle face, Cutter cutter)
    {
        (Solid other, double offset, bool keepsInside) = cutter;
        if (pieces.Count == 0 || face.Area < Shaving)
        {
            return [];
        }

        Position normal = 1 / face.Normal.Length() * face.Normal;
        int across = Enumerable.Range(0, 3).MaxBy(axis => Math.Abs(normal.Along(axis)));
        (int u, int v) = normal.Along(across) > 0 ? ((across + 1) % 3, (across + 2) % 3) : ((across + 2) % 3, (across + 1) % 3);
        Box slice = VectorAlgebra.Everywhere.With(u, face.Bounds.Along(u));
        FlatEdge[] section = [.. other.Section(normal, normal.Dot(face.A) + offset, slice).Select(edge => edge.Flat(u, v))];
        Interval far = other.Bounds.Join(face.Bounds).Along(v);

        var left = new List<Triangle>();
        Span<Position> a = stackalloc Position[ConvexPolygon.MostCorners], b = stackalloc Position[ConvexPolygon.MostCorners];
        foreach (Triangle piece in pieces)
        {
            (Interval span, Interval height) = (piece.Bounds.Along(u), piece.Bounds.Along(v));
            FlatEdge[] edges = [.. section.Where(edge => edge.End >= span.Least && edge.Start <= span.Greatest)];
            if (edges.All(edge => Math.Max(edge.V0, edge.V1) < height.Least || Math.Min(edge.V0, edge.V1) > height.Greatest))
            {
                double middle = double.Lerp(span.Least, span.Greatest, 0.382);
                int winding = edges.Where(e => e.Start <= middle && middle < e.End && e.V0 < height.Least).Sum(e => e.U1 > e.U0 ? 1 : -1);
                if (winding > 0 == keepsInside)
                {
                    left.Add(piece);
                }

                continue;
            }

            // A clockwise frame round the section turns its outside into strips.
            FlatEdge floor = new(span.Greatest, far.Least - 1, span.Least, far.Least - 1);
            FlatEdge ceiling = new(span.Least, far.Greatest + 1, span.Greatest, far.Greatest + 1);
            List<Strip> strips = Strips.Fill(keepsInside ? edges : [.. edges, floor, ceiling], span);
            foreach (Strip strip in strips.Where(strip => strip.Winding > 0 == keepsInside))
            {
                Span<Position> polygon = ConvexPolygon.Clip([piece.A, piece.B, piece.C], a, strip, (p, s) => p.Along(u) - s.From);
                polygon = ConvexPolygon.Clip(polygon, b, strip, (p, s) => s.To - p.Along(u));
                polygon = ConvexPolygon.Clip(polygon, a, strip, (p, s) => p.Along(v) - s.Low.At(Math.Clamp(p.Along(u), s.From, s.To)));
                polygon = ConvexPolygon.Clip(polygon, b, strip, (p, s) => s.High.At(Math.Clamp(p.Along(u), s.From, s.To)) - p.Along(v));
                Triangle.Fan(polygon, left);
            }
        }

        left.RemoveAll(piece => piece.Area < Shaving);
        return left;
    }

    /// <summary>Trims a face by a solid's section, taken a little before the face or, with a negative offset, behind it.</summary>
    private readonly record struct Cutter(Solid Solid, double Offset, bool KeepsInside);
}
