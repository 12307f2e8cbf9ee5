using BookletGen.Stability.Hulls;
using BookletGen.Stability.Hulls.Geometry;

namespace BookletGen.Input.Hulls.Mending;

/// <summary>A gap in a surface, in the file's own units.</summary>
/// <param name="Rim">The points round it.</param>
/// <param name="Area">Of the patch that would close it.</param>
internal sealed record Hole(IReadOnlyList<Position> Rim, double Area)
{
    public Box Bounds => VectorAlgebra.Around(Rim);
}

/// <summary>A mesh made into closed shells, and what that took. Every hole is patched: the caller judges whether it may be.</summary>
internal sealed record MendedMesh(IReadOnlyList<Solid> Shells, IReadOnlyList<Hole> Holes)
{
    /// <summary>Vertices moved onto a neighbour.</summary>
    public int Welded { get; init; }

    /// <summary>Faces dropped as copies of another.</summary>
    public int Repeats { get; init; }

    /// <summary>Faces that looked inward.</summary>
    public int Reversed { get; init; }

    /// <summary>Faces dropped because they were loose and enclosed nothing.</summary>
    public int Strays { get; init; }
}

/// <summary>Makes closed, outward-facing shells of the faces in a file.</summary>
internal static class MeshMender
{
    /// <summary>Open edges nearer than this share of the model's size are one seam: 0.4 mm on a 40 m yacht.</summary>
    private const double WeldDistance = 1e-5;

    public static MendedMesh Mend(List<Triangle> faces)
    {
        var mesh = Mesh.Of(faces);
        (int welded, int repeats, int reversed, int strays) = (0, 0, 0, 0);
        if (mesh.Irregular.Count > 0)
        {
            (mesh, welded) = Seams.Weld(mesh, Math.Max(WeldDistance * new Solid(faces).Bounds.Size().Length(), 1e-9));
            (mesh, repeats, strays) = Seams.DropDoubles(mesh);
        }

        var patches = new Patches(mesh);
        if (patches.IsSound && welded == 0 && mesh.FaceCount == faces.Count
            && new Solid(faces) is { Volume: > 0 } whole && Encloses(whole))
        {
            return new MendedMesh([whole], []);
        }

        ILookup<int, (int From, int To)> rims = patches.Rims();
        var shells = new List<Solid>();
        var holes = new List<Hole>();
        foreach (int[] joined in Joined(patches.Faces.Count, rims))
        {
            var skin = new List<Triangle>(joined.Sum(patch => patches.Faces[patch].Count));
            int turned = 0;
            foreach (int face in joined.SelectMany(patch => patches.Faces[patch]))
            {
                skin.Add(patches.IsTurned(face) ? mesh.Face(face).Reversed : mesh.Face(face));
                turned += patches.IsTurned(face) ? 1 : 0;
            }

            int own = skin.Count;
            foreach (List<int> ring in Seams.Rings([.. Patches.Net(joined.SelectMany(patch => rims[patch]))], mesh.Points))
            {
                Position[] rim = [.. ring.Select(point => mesh.Points[point]).Reverse()];
                List<Triangle> patch = Polygons.Patch(rim);
                holes.Add(new Hole(rim, patch.Sum(face => face.Area)));
                skin.AddRange(patch);
            }

            var shell = new Solid(skin);
            if (!Encloses(shell))
            {
                strays += own;
                continue;
            }

            reversed += shell.Volume > 0 ? turned : own - turned;
            shells.Add(shell.Volume > 0 ? shell : new Solid(skin.ConvertAll(face => face.Reversed)));
        }

        return new MendedMesh(shells, holes) { Welded = welded, Repeats = repeats, Reversed = reversed, Strays = strays };
    }

    private static bool Encloses(Solid shell) => Math.Abs(shell.Volume) > 1e-9 * Math.Pow(shell.Bounds.Size().Length(), 3);

    /// <summary>Each closed patch alone, and the open ones in sets whose rims touch.</summary>
    private static IEnumerable<int[]> Joined(int count, ILookup<int, (int From, int To)> rims)
    {
        var sets = new DisjointSets(count);
        var firstAt = new Dictionary<int, int>();
        foreach ((int patch, int point) in rims.SelectMany(rim => rim.Select(edge => (rim.Key, edge.From))))
        {
            if (!firstAt.TryAdd(point, patch))
            {
                sets.Join(patch, firstAt[point]);
            }
        }

        return Enumerable.Range(0, count).GroupBy(sets.Leader).Select(set => set.ToArray());
    }
}
