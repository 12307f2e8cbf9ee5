namespace BookletGen.Input.Hulls.Mending;

/// <summary>Restores a body whose faces were all exported from both sides.</summary>
/// <remarks>Faces back to back cancel, as the walls of two touching bodies must, so the body would otherwise vanish.</remarks>
internal static class TwoSided
{
    /// <summary>Finds each connected piece of a mesh whose faces are all among the <paramref name="dropped"/>.</summary>
    /// <returns>The corners of one copy of each face of the closed pieces, and the number of faces in the open pieces.</returns>
    public static (int[] Corners, int Strays) Restore(Mesh mesh, HashSet<int> dropped)
    {
        var pieces = new DisjointSets(mesh.Points.Count);
        for (int side = 0; side < mesh.Corners.Length; side++)
        {
            pieces.Join(mesh.From(side), mesh.To(side));
        }

        int PieceOf(int face) => pieces.Leader(mesh.Corners[3 * face]);

        HashSet<int> surviving = [.. Enumerable.Range(0, mesh.FaceCount).Where(face => !dropped.Contains(face)).Select(PieceOf)];
        var restored = new List<int>();
        int strays = 0;
        foreach (IGrouping<int, int> lost in dropped.Order().GroupBy(PieceOf).Where(piece => !surviving.Contains(piece.Key)))
        {
            IEnumerable<int[]> faces = lost.Select(face => mesh.Corners[(3 * face)..(3 * (face + 1))]);
            int[] once = [.. faces.DistinctBy(Unordered).SelectMany(face => face)];
            bool isClosed = Enumerable.Range(0, once.Length)
                .Select(side => (From: once[side], To: once[side % 3 == 2 ? side - 2 : side + 1]))
                .CountBy(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To)))
                .All(edge => edge.Value % 2 == 0);
            if (isClosed)
            {
                restored.AddRange(once);
            }
            else
            {
                strays += lost.Count();
            }
        }

        return ([.. restored], strays);
    }

    private static (int, int, int) Unordered(int[] corners) =>
        (corners.Min(), corners.Sum() - corners.Min() - corners.Max(), corners.Max());
}
