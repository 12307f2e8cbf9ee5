using System.Runtime.CompilerServices;

namespace BookletGen.Input.Hulls.Mending;

/// <summary>Divides a mesh into patches, where every edge joins two faces, and turns each face to agree with most of its patch.</summary>
internal sealed class Patches
{
    private readonly Mesh mesh;
    private readonly int[] patchOf;
    private readonly bool[] turned;
    private readonly List<int> unmatched = [];

    public Patches(Mesh mesh)
    {
        this.mesh = mesh;
        patchOf = new int[mesh.FaceCount];
        turned = new bool[mesh.FaceCount];
        Array.Fill(patchOf, -1);
        for (int face = 0; face < patchOf.Length; face++)
        {
            if (patchOf[face] < 0)
            {
                Faces.Add(Spread(face, Faces.Count));
            }
        }
    }

    /// <summary>The faces of each patch.</summary>
    public List<List<int>> Faces { get; } = [];

    /// <summary>Whether the mesh is one closed shell whose faces all agree.</summary>
    public bool IsSound => Faces.Count == 1 && unmatched.Count == 0 && !turned.AsSpan().Contains(true);

    /// <summary>Whether a face must be reversed to agree with its patch.</summary>
    public bool IsTurned(int face) => turned[face];

    /// <summary>Returns each patch's rim: the directed edges that none of its faces runs back along. A closed patch has none.</summary>
    public ILookup<int, (int From, int To)> Rims()
    {
        (int, int) Edge(int side) => turned[side / 3] ? (mesh.To(side), mesh.From(side)) : (mesh.From(side), mesh.To(side));

        return unmatched.GroupBy(side => patchOf[side / 3], Edge)
            .SelectMany(patch => Net(patch).Select(edge => (patch.Key, Edge: edge)))
            .ToLookup(rim => rim.Key, rim => rim.Edge);
    }

    /// <summary>Returns the directed edges that remain when those running opposite ways have cancelled.</summary>
    public static IEnumerable<(int From, int To)> Net(IEnumerable<(int From, int To)> edges) => edges
        .GroupBy(edge => (Low: Math.Min(edge.From, edge.To), High: Math.Max(edge.From, edge.To)), edge => edge.From < edge.To ? 1 : -1)
        .SelectMany(along => Enumerable.Repeat(along.Sum() > 0 ? along.Key : (along.Key.High, along.Key.Low), Math.Abs(along.Sum())));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> Spread(int seed, int patch)
    {
        List<int> faces = [seed];
        patchOf[seed] = patch;
        bool mixed = false;
        for (int n = 0; n < faces.Count; n++)
        {
            int face = faces[n];
            for (int side = 3 * face; side < (3 * face) + 3; side++)
            {
                int other = mesh.Across[side];
                bool mustTurn = other >= 0 && turned[face] != (mesh.From(side) == mesh.From(other));
                if (other >= 0 && patchOf[other / 3] < 0)
                {
                    (patchOf[other / 3], turned[other / 3], mixed) = (patch, mustTurn, mixed || mustTurn);
                    faces.Add(other / 3);
                }
                else if (other < 0 || turned[other / 3] != mustTurn)
                {
                    unmatched.Add(side);
                }
            }
        }

        if (mixed && faces.Sum(face => turned[face] ? mesh.Face(face).Area : -mesh.Face(face).Area) > 0)
        {
            foreach (int face in faces)
            {
                turned[face] = !turned[face];
            }
        }

        return faces;
    }
}
