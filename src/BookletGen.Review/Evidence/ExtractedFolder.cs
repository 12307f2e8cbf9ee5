using BookletGen.Input.Files;
using BookletGen.Review.Text;

namespace BookletGen.Review.Evidence;

/// <summary>
/// The layout of a folder that <c>extract</c> writes. The vessel's files must not change by a byte, so any file that they name outside
/// her folder is stored inside it, beside the rest of the evidence, and every command reads the file from there.
/// </summary>
internal static class ExtractedFolder
{
    public const string Records = "booklet-evidence";

    /// <summary>Returns the manifest of the booklet that a folder was extracted from; null for an ordinary folder.</summary>
    public static Manifest? ManifestOf(IFileSource folder)
    {
        Manifest? manifest = ReadRecord(folder, Manifest.Name) is { } content ? Manifest.Parse(content).Value : null;
        return manifest is not null && IsSound(manifest.Main, isMain: true) ? manifest : null;
    }

    /// <summary>Returns the withheld files and the change-bar baseline of the booklet that a folder was extracted from.</summary>
    public static Edition EditionOf(IFileSource folder, Manifest manifest) => new(
        [.. manifest.Files.Where(file => file.Attachment is null).Select(file => file.Path)],
        manifest.Since is { } since && ReadRecord(folder, BookletEvidence.EarlierTextName) is { } bytes
            && Transcript.Parse(bytes) is { } text
            ? new Baseline(since.Revision, since.Fingerprint, text)
            : null);

    /// <summary>Returns where an input is stored: <c>../style/a.md</c> as <c>booklet-evidence/outside/up-1/style/a.md</c>.</summary>
    public static string Place(string path)
    {
        string[] parts = path.Split('/');
        if (path is ['/', ..] or [_, ':', ..])
        {
            IEnumerable<string> names =
                parts.Where(part => part is not ("" or ".")).Select(part => part == ".." ? "up" : part.TrimEnd(':'));
            return string.Join('/', [Records, "outside", "root", .. names]);
        }

        int ups = parts.TakeWhile(part => part == "..").Count();
        return ups == 0 ? path : string.Join('/', [Records, "outside", $"up-{ups}", .. parts[ups..]]);
    }

    /// <summary>Whether a relative path stays under its folder on every system, and clear of the files that git acts on.</summary>
    public static bool IsPlain(string path) => path is not [_, ':', ..] && !path.Any(c => char.IsControl(c) || c == '\\')
        && path.Split('/')
            .All(part => part.Trim(' ', '.').Length > 0 && !part.TrimEnd(' ', '.').Equals(".git", StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether a build could have recorded a given path for an input. The main file's path has no folder.</summary>
    public static bool IsSound(string path, bool isMain) =>
        IsPlain(Place(path)) && !(isMain && path.Contains('/', StringComparison.Ordinal));

    private static byte[]? ReadRecord(IFileSource folder, string name) =>
        folder.Read($"{Records}/{name}", IssuedBooklet.LargestRecord).Value;
}
