using BookletGen.Application.Common;
using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Review.Evidence;

namespace BookletGen.Application.Disk;

/// <summary>A vessel on disk: the folder of her main YAML file, empty for the working folder, and that file's name.</summary>
internal sealed record VesselLocation(string Folder, string MainFile) : IFileSource
{
    /// <summary>A folder of templates that stands in for her own <c>house-style</c> folder.</summary>
    public string? Templates { get; init; }

    /// <summary>Whether <c>extract</c> wrote her folder, so that the files she names outside it are stored inside it.</summary>
    private bool IsExtracted { get; init; }

    /// <summary>How her booklet is to be built.</summary>
    public Edition Edition { get; init; } = Edition.Plain;

    /// <summary>Told the path of each file or folder just before it is looked at, whether or not it is there.</summary>
    public Action<string>? BeforeReading { get; init; }

    public VesselSource Source => new(this, MainFile) { Shown = Shown };

    /// <summary>The name of her output folder: <c>halcyon/vessel-inclined.yaml</c> gives "halcyon-inclined".</summary>
    public string Name
    {
        get
        {
            const string Usual = "vessel";
            string stem = Path.GetFileNameWithoutExtension(MainFile);
            string folder = new DirectoryInfo(Folder.Length == 0 ? "." : Folder).Name;
            bool named = stem.StartsWith(Usual, StringComparison.OrdinalIgnoreCase)
                && (stem.Length == Usual.Length || !char.IsLetter(stem[Usual.Length]));
            return named && !Path.IsPathRooted(folder) ? folder + stem[Usual.Length..] : stem;
        }
    }

    /// <summary>Finds the vessel at a path: a YAML file, or a folder that holds <c>vessel.yaml</c>.</summary>
    public static VesselLocation Of(string path)
    {
        (string folder, string file) = VesselReader.Locate(path);
        var files = new FolderSource(folder);
        if (ExtractedFolder.ManifestOf(files) is not { } manifest)
        {
            return new VesselLocation(folder, file);
        }

        string main = Directory.Exists(path) ? manifest.Main : file;
        return new VesselLocation(folder, main) { IsExtracted = true, Edition = ExtractedFolder.EditionOf(files, manifest) };
    }

    public Answer<byte[]> Read(string path, long mostBytes)
    {
        (string folder, string rest) = Redirect(path);
        BeforeReading?.Invoke(Path.Combine(folder, rest));
        return new FolderSource(folder).Read(rest, mostBytes);
    }

    public IReadOnlyList<string> List(string folder)
    {
        (string root, string rest) = Redirect(folder);
        BeforeReading?.Invoke(Path.Combine(root, rest));
        return new FolderSource(root).List(rest);
    }

    /// <summary>Returns the path of one of her files as the user would type it from the working folder.</summary>
    public string Shown(string path)
    {
        (string folder, string rest) = Redirect(path);
        return path.StartsWith('(') ? path : Path.Combine(folder, rest.Replace('/', Path.DirectorySeparatorChar));
    }

    private (string Folder, string Within) Redirect(string path) =>
        Templates is not null && (path + "/").StartsWith(StyleReader.HouseFolder + "/", StringComparison.Ordinal)
            ? (Templates, path[StyleReader.HouseFolder.Length..].TrimStart('/'))
            : (Folder, IsExtracted ? ExtractedFolder.Place(path) : path);
}
