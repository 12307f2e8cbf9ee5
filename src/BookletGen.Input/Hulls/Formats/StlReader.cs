using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;

namespace BookletGen.Input.Hulls.Formats;

/// <summary>Reads STL, binary or text. The normals in the file are not trusted, and not needed.</summary>
internal static class StlReader
{
    private const int HeaderBytes = 84;
    private const int FaceBytes = 50;
    private const string ExportAgain = "export the model again";

    /// <summary>Returns the faces of each <c>solid</c> in an STL file; null after an error.</summary>
    public static List<FaceGroup>? Read(HullFile file)
    {
        ReadOnlySpan<byte> content = file.File.Content;
        long count = content.Length < HeaderBytes ? -1 : BinaryPrimitives.ReadUInt32LittleEndian(content[(HeaderBytes - 4)..]);
        long spare = content.Length - HeaderBytes - (count * FaceBytes);

        // Many binary files begin with "solid" too, so the length decides.
        if (count >= 0 && spare is >= 0 and < FaceBytes)
        {
            return count > HullFile.MostFaces ? file.TooManyFaces() : Binary(file, (int)count);
        }

        int held = (content.Length - HeaderBytes) / FaceBytes;
        string cause = count < 0
            ? "this is too short to be an STL file"
            : $"this is not text STL, and as binary STL it promises {count:N0} triangles but holds {held:N0}";
        return IsText(content) ? Text(file) : file.Refuse<List<FaceGroup>>(0, cause, "check that it was copied whole, or " + ExportAgain);
    }

    private static bool IsText(ReadOnlySpan<byte> content)
    {
        for (var lines = new TextLines(content[..Math.Min(content.Length, 4096)]); lines.Next();)
        {
            if (Ascii.EqualsIgnoreCase(lines.Word(), "facet"u8))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<FaceGroup>? Binary(HullFile file, int count)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Position Corner(ReadOnlySpan<byte> bytes) => new(
            BinaryPrimitives.ReadSingleLittleEndian(bytes), BinaryPrimitives.ReadSingleLittleEndian(bytes[4..]),
            BinaryPrimitives.ReadSingleLittleEndian(bytes[8..]));

        var faces = new List<Triangle>(count);
        double largest = Bounds.Any.Greatest * Bounds.Any.Greatest;
        for (int n = 0; n < count; n++)
        {
            ReadOnlySpan<byte> record = file.File.Content.AsSpan(HeaderBytes + (n * FaceBytes), FaceBytes);
            (Position a, Position b, Position c) = (Corner(record[12..]), Corner(record[24..]), Corner(record[36..]));
            if (!(a.Dot(a) + b.Dot(b) + c.Dot(c) <= largest))
            {
                return file.Refuse<List<FaceGroup>>(0, $"triangle {n + 1} has a corner that is not a number of ordinary size", ExportAgain);
            }

            faces.Add(new Triangle(a, b, c));
        }

        file.Note($"binary STL, {count:N0} triangles");
        return [new FaceGroup(file.Name, faces)];
    }

    private static List<FaceGroup>? Text(HullFile file)
    {
        List<FaceGroup> groups = [new FaceGroup(file.Name, [])];
        var corners = new List<Position>();
        int count = 0;
        var lines = new TextLines(file.File.Content);
        while (lines.Next())
        {
            ReadOnlySpan<byte> word = lines.Word();
            if (Ascii.EqualsIgnoreCase(word, "vertex"u8))
            {
                if (lines.Point() is not { } corner)
                {
                    return file.Refuse<List<FaceGroup>>(lines.Number, "a vertex needs three numbers", ExportAgain);
                }

                corners.Add(corner);
            }
            else if (Ascii.EqualsIgnoreCase(word, "endloop"u8))
            {
                if (corners is not [var a, var b, var c])
                {
                    return file.Refuse<List<FaceGroup>>(lines.Number, $"this facet has {corners.Count} vertices, not 3", ExportAgain);
                }

                if (++count > HullFile.MostFaces)
                {
                    return file.TooManyFaces();
                }

                groups[^1].Faces.Add(new Triangle(a, b, c));
                corners.Clear();
            }
            else if (Ascii.EqualsIgnoreCase(word, "solid"u8))
            {
                groups.Add(new FaceGroup(lines.Remainder() is { Length: > 0 } name ? name : file.Name, []));
            }
        }

        file.Note($"text STL, {count:N0} triangles");
        return corners.Count == 0
            ? groups
            : file.Refuse<List<FaceGroup>>(lines.Number, "the file ends in the middle of a facet", "check that it was copied whole");
    }
}
