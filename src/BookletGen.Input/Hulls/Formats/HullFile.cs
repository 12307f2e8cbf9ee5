using BookletGen.Input.Common;
using BookletGen.Input.Files;

namespace BookletGen.Input.Hulls.Formats;

/// <summary>Faces as a mesh file lists them, under the name that it gives them; not yet known to enclose anything.</summary>
internal sealed record FaceGroup(string Name, List<Triangle> Faces);

/// <summary>A hull file being read: where to report, and the limits that every format shares.</summary>
internal sealed record HullFile(InputFile File, ReadContext Context)
{
    /// <summary>The limit on triangles in a model: about 1.5 GB of memory, and fifty times what a millimetre's accuracy needs.</summary>
    public const int MostFaces = 4_000_000;

    public const int MostBodies = 500;

    public const int MostStations = 2000;

    public const int MostPointsInSection = 1000;

    /// <summary>The limit on points in all the sections of a file. Each point makes up to eight triangles.</summary>
    public const int MostOffsets = 200_000;

    /// <summary>The file's name without its extension, given to any body that the file does not name.</summary>
    public string Name => Path.GetFileNameWithoutExtension(File.Path);

    /// <summary>Reports an error at a line of the hull file, and returns null for the reader to return in turn.</summary>
    public T? Refuse<T>(int line, string cause, string remedy)
        where T : class
    {
        Context.Diagnostics.Error(File.Source with { Line = line }, cause, remedy);
        return null;
    }

    public List<FaceGroup>? TooManyFaces() =>
        Refuse<List<FaceGroup>>(0, $"the model has more than {MostFaces:N0} triangles", "export it with a coarser mesh");

    public void WarnOfData(int line, string cause, string remedy) =>
        Context.Diagnostics.WarnOfData(File.Source with { Line = line }, cause, remedy);

    public void Note(string understood) => Context.Understanding.Add($"{File.Path}: {understood}");
}
