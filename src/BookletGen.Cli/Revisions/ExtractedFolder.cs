using BookletGen.Input.Files;
using BookletGen.Review.Text;

namespace BookletGen.Cli.Revisions;

/// <summary>
/// A folder that <c>extract</c> wrote. Her files must stay the same to the byte, so those that they name outside her folder are kept
/// inside it, beside the rest of the evidence, and every command reads them from there.
/// </summary>
internal static class ExtractedFolder
{
    public const string Records = "booklet-evidence";

    /// <summary>The manifest of the booklet that a folder came from; null if it is no such folder.</summary>
    public static Manifest? ManifestOf(string folder) =>
        File.Exists(Path.Combine(folder, Records, Manifest.Name)) && Record(folder, Manifest.Name) is { } content
        && Manifest.Parse(content).Value is { } manifest && IsSound(manifest.Main, isMain: true) ? manifest : null;

    /// <summary>What that booklet was built with.</summary>
    public static Edition EditionOf(string folder, Manifest manifest) => new(
        [.. manifest.Files.Where(file => file.Attachment is null).Select(file => file.Path)],
        manifest.Since is { } since && Record(folder, Evidence.EarlierTextName) is { } content && Transcript.Parse(content) is { } text
            ? new Baseline(since.Revision, since.Fingerprint, text)
            : null);

    /// <summary>Where a file is kept: <c>../style/cover.md</c> as <c>booklet-evidence/outside/up-1/style/cover.md</c>.</summary>
    public static string Place(string path)
    {
        if (path is ['/', ..] or [_, ':', ..])
        {
            string[] names =
            [
                .. path.Split('/').Where(part => part is not ("" or ".")).Select(part => part == ".." ? "up" : part.TrimEnd(':')),
            ];
            return string.Join('/', [Records, "outside", "root", .. names]);
        }

        string[] parts = path.Split('/');
        int ups = parts.TakeWhile(part => part == "..").Count();
        return ups == 0 ? path : string.Join('/', [Records, "outside", $"up-{ups}", .. parts[ups..]]);
    }

    /// <summary>
    /// Whether a relative path stays under its folder on every system, and clear of git's own files, which git would act on.
    /// </summary>
    public static bool IsPlain(string path) => path is not [_, ':', ..] && !path.Any(c => char.IsControl(c) || c == '\\')
        && path.Split('/')
            .All(part => part.Trim(' ', '.').Length > 0 && !part.TrimEnd(' ', '.').Equals(".git", StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether a path is one that a build could have recorded.</summary>
    public static bool IsSound(string path, bool isMain) =>
        IsPlain(Place(path)) && !(isMain && path.Contains('/', StringComparison.Ordinal));

    /// <summary>
    /// Refused if two of them would fall on one name, on a system that ignores case too, or a name cannot be had on this one.
    /// </summary>
    public static Answer<OutputFile[]> Files(Evidence evidence)
    {
        OutputFile[] files =
        [
            .. evidence.Files.Select(file => new OutputFile(Place(file.Key), file.Value))
                .DistinctBy(file => (file.Name, InputFiles.Sha256(file.Content))),
            .. evidence.Records.Select(record => new OutputFile($"{Records}/{record.Name}", record.Content)),
        ];
        bool Clashes(OutputFile file) => file.Name.Split('/').Any(part => part.IndexOfAny(Path.GetInvalidFileNameChars()) >= 0)
            || files.Any(
                other => !ReferenceEquals(other, file) && $"{other.Name}/".StartsWith($"{file.Name}/", StringComparison.OrdinalIgnoreCase));

        return files.FirstOrDefault(Clashes) is { } clash
            ? new Refusal(
                $"the booklet's '{clash.Name}' cannot be given its own name in a folder",
                "save its attachments one by one from a PDF viewer")
            : files;
    }

    private static byte[]? Record(string folder, string name) =>
        new FolderSource(folder).Read($"{Records}/{name}", IssuedBooklet.LargestRecord).Value;
}
