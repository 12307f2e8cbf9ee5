using System.Buffers.Text;
using BookletGen.Input.Hulls.Mending;

namespace BookletGen.Input.Hulls.Formats;

/// <summary>Reads the polygons of a Wavefront OBJ file. Textures, normals and materials are passed over.</summary>
internal static class ObjReader
{
    private const string AsMesh = "export the model again, as a polygon mesh";

    /// <summary>Returns the faces of each object in an OBJ file, or of each <c>g</c> if it has no objects; null after an error.</summary>
    public static List<FaceGroup>? Read(HullFile file)
    {
        List<FaceGroup> groups = [new FaceGroup(file.Name, [])];
        var points = new List<Position>();
        var polygon = new List<Position>();
        (int count, bool hasObjects) = (0, false);
        for (var lines = new TextLines(file.File.Content); lines.Next();)
        {
            ReadOnlySpan<byte> word = lines.Word();
            if (word is [(byte)'v'])
            {
                if (lines.Point() is not { } point)
                {
                    return file.Refuse<List<FaceGroup>>(lines.Number, "a vertex needs three numbers", AsMesh);
                }

                points.Add(point);
            }
            else if (word is [(byte)'f'])
            {
                if (Corners(ref lines, points, polygon) is { } fault)
                {
                    return file.Refuse<List<FaceGroup>>(lines.Number, fault, AsMesh);
                }

                count += polygon.Count - 2;
                if (count > HullFile.MostFaces)
                {
                    return file.TooManyFaces();
                }

                Polygons.Face(polygon, groups[^1].Faces);
            }
            else if (word is [(byte)'o'] || (word is [(byte)'g'] && !hasObjects))
            {
                hasObjects |= word is [(byte)'o'];
                groups.Add(new FaceGroup(lines.Remainder() is { Length: > 0 } name ? name : file.Name, []));
            }
            else if (word.SequenceEqual("surf"u8))
            {
                return file.Refuse<List<FaceGroup>>(lines.Number, "the file holds free-form surfaces, which are not read", AsMesh);
            }
        }

        file.Note($"OBJ, {count:N0} triangles");
        return groups;
    }

    /// <summary>Reads a face's corners, counted from 1 or back from the last vertex. Returns the face's fault, or null.</summary>
    private static string? Corners(ref TextLines lines, List<Position> points, List<Position> polygon)
    {
        polygon.Clear();
        for (ReadOnlySpan<byte> word = lines.Word(); word is not ([] or [(byte)'#', ..]); word = lines.Word())
        {
            if (!Utf8Parser.TryParse(word, out int index, out int used) || word[used..] is not ([] or [(byte)'/', ..]))
            {
                return "a corner of this face is not a vertex number";
            }

            if (index == 0 || index > points.Count || index < -points.Count)
            {
                return $"this face uses vertex {index}, but {points.Count} are listed before it";
            }

            polygon.Add(points[index > 0 ? index - 1 : points.Count + index]);
        }

        return polygon.Count is < 3 or > HullFile.MostPointsInSection
            ? $"this face has {polygon.Count} corners, and must have from 3 to {HullFile.MostPointsInSection}"
            : null;
    }
}
