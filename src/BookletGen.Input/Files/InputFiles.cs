using System.Security.Cryptography;
using System.Text;

namespace BookletGen.Input.Files;

/// <summary>Opens each of a vessel's files once and keeps them all, since they are the evidence for her booklet.</summary>
internal sealed class InputFiles(IFileSource source, DiagnosticList diagnostics)
{
    private const int Megabyte = 1 << 20;

    private readonly SortedDictionary<string, InputFile> read = new(StringComparer.Ordinal);

    /// <summary>Every file read so far, in order of path.</summary>
    public IReadOnlyList<InputFile> All => [.. read.Values];

    /// <summary>Returns the fingerprint of a set of files: twelve hexadecimal digits of a SHA-256 over their paths and digests.</summary>
    public static string Fingerprint(IEnumerable<(string Path, string Sha256)> files)
    {
        string listing = string.Concat(
            files.OrderBy(file => file.Path, StringComparer.Ordinal).Select(file => $"{file.Sha256}  {file.Path}\n"));
        return Sha256(Encoding.UTF8.GetBytes(listing))[..12];
    }

    public static string Fingerprint(IEnumerable<InputFile> files) => Fingerprint(files.Select(file => (file.Path, Sha256(file.Content))));

    public static string Sha256(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(SHA256.HashData(content));

    /// <summary>Returns the size limit for a kind of file. Each limit is far above real use.</summary>
    public static long MostBytes(FileRole role) => role switch
    {
        FileRole.Hull => 512 * Megabyte,
        FileRole.Drawing => 64 * Megabyte,
        FileRole.Table => 16 * Megabyte,
        _ => 2 * Megabyte,
    };

    public static Refusal TooLarge(string path, long bytes, long mostBytes) => new(
        $"'{path}' is {(double)bytes / Megabyte:0.#} MB, over the limit of {mostBytes / Megabyte} MB for a file of its kind",
        "check that it is the right file, and remove what is not needed from it");

    /// <summary>Converts a path that is relative to the file it is written in to a path relative to the vessel's folder.</summary>
    public static string Resolve(string written, string writtenIn)
    {
        string path = written.Replace('\\', '/');
        if (Path.IsPathRooted(path))
        {
            return path;
        }

        var parts = new List<string>(writtenIn.Split('/')[..^1]);
        foreach (string part in path.Split('/').Where(part => part is not ("" or ".")))
        {
            if (part == ".." && parts is [.., not (".." or "")])
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else
            {
                parts.Add(part);
            }
        }

        return string.Join('/', parts);
    }

    /// <summary>Opens a file. Returns null, with an error at the place that names the file, if it cannot be read.</summary>
    public InputFile? Open(string written, FileRole role, Source namedAt)
    {
        string path = Resolve(written, namedAt.File);
        if (read.TryGetValue(path, out InputFile? known))
        {
            return known;
        }

        Answer<byte[]> content = source.Read(path, MostBytes(role));
        if (content.Refused)
        {
            bool misplaced = namedAt.Line > 0 && content.Refusal is MissingFile;
            diagnostics.Error(
                namedAt, content.Refusal.Cause, misplaced ? "a path is relative to the file that gives it" : content.Refusal.Remedy);
            return null;
        }

        return read[path] = new InputFile(path, role, content.Value);
    }

    public IReadOnlyList<string> List(string writtenFolder, Source namedAt) => source.List(Resolve(writtenFolder, namedAt.File));
}

/// <summary>One of a vessel's files as it was read. The path is relative to the main file's folder, with forward slashes.</summary>
internal sealed record InputFile(string Path, FileRole Role, byte[] Content)
{
    public Source Source => new(Path);
}

internal enum FileRole
{
    /// <summary>A YAML file: the vessel, an inclining record, a rule set.</summary>
    Record,
    Table,
    Hull,
    Drawing,
    Template,
}
