namespace BookletGen.Input.Hulls.Mending;

/// <summary>A hole in a surface: the points round its rim, and the area of a patch over it, in the file's own units.</summary>
internal sealed record Hole(IReadOnlyList<Position> Rim, double Area)
{
    public Box Bounds => VectorAlgebra.Around(Rim);
}

/// <summary>A mesh made into closed shells, with its repairs. Every hole is patched; the caller judges whether that is allowed.</summary>
/// <remarks>The counts are of vertices moved onto a neighbour, and of faces that were copies, faced inward, or enclosed nothing.</remarks>
internal sealed record MendedMesh(
    IReadOnlyList<Solid> Shells, IReadOnlyList<Hole> Holes, int Welded = 0, int Repeats = 0, int Reversed = 0, int Strays = 0);

/// <summary>Makes closed, outward-facing shells of the faces in a file.</summary>
internal static class MeshMender
{
    /// <summary>The gap within which open edges are welded, as a fraction of the model's size: 0.4 mm on a 40 m yacht.</summary>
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

        return new MendedMesh(shells, holes, welded, repeats, reversed, strays);
    }

    private static bool Encloses(Solid shell) => Math.Abs(shell.Volume) > 1e-9 * Math.Pow(shell.Bounds.Size().Length(), 3);

    /// <summary>Groups a mesh's patches into shells: each closed patch alone, and open patches together where their rims touch.</summary>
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
