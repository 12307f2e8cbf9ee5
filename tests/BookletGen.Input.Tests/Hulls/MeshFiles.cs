using System.Text;
using BookletGen.Stability.Geometry;

namespace BookletGen.Input.Tests.Hulls;

/// <summary>Writes faces as other programs do.</summary>
internal static class MeshFiles
{
    /// <summary>Writes a binary STL whose header begins with "solid", as the headers of several modellers do.</summary>
    public static byte[] BinaryStl(IReadOnlyList<Triangle> faces)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(Encoding.ASCII.GetBytes("solid hull".PadRight(80)));
        writer.Write(faces.Count);
        foreach (Triangle face in faces)
        {
            foreach (Position point in (ReadOnlySpan<Position>)[default, face.A, face.B, face.C])
            {
                writer.Write((float)point.X);
                writer.Write((float)point.Y);
                writer.Write((float)point.Z);
            }

            writer.Write((short)0);
        }

        return stream.ToArray();
    }

    public static string TextStl(IEnumerable<Triangle> faces, string name = "hull") => string.Concat(
    [
        $"solid {name}\n",
        .. faces.Select(f => $"facet normal 0 0 0\n outer loop\n{Vertices(f, "  vertex")} endloop\nendfacet\n"),
        $"endsolid {name}\n",
    ]);

    public static string Obj(IEnumerable<Triangle> faces, string name) =>
        $"o {name}\n{string.Concat(faces.Select(face => $"{Vertices(face, "v")}f -3 -2 -1\n"))}";

    private static string Vertices(Triangle face, string word) =>
        string.Concat(new[] { face.A, face.B, face.C }.Select(p => $"{word} {p.X} {p.Y} {p.Z}\n"));
}
