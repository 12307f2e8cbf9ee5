namespace BookletGen.Input.Files;

/// <summary>A vessel's files on disk.</summary>
internal sealed class FolderSource(string folder) : IFileSource
{
    private readonly string root = folder.Length == 0 ? "." : folder;

    public Answer<byte[]> Read(string path, long mostBytes)
    {
        try
        {
            string full = Path.GetFullPath(Path.Combine(root, path));
            if (Directory.Exists(full))
            {
                return new Refusal($"'{path}' is a folder", "name a file");
            }

            if (!File.Exists(full))
            {
                string? near = Spelling.Nearest(Path.GetFileName(path), List(Path.GetDirectoryName(path) ?? ""));
                var missing = new MissingFile(path);
                return near is null ? missing : new Refusal(missing.Cause, $"did you mean '{near}'?");
            }

            // A spreadsheet program keeps its files open for writing.
            using var stream = new FileStream(full, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (stream.Length > mostBytes)
            {
                return InputFiles.TooLarge(path, stream.Length, mostBytes);
            }

            byte[] content = new byte[stream.Length];
            stream.ReadExactly(content);
            return content;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return new Refusal(
                $"'{path}' cannot be read: {e.Message.TrimEnd('.')}", "check its permissions, and close any program that holds it");
        }
    }

    public IReadOnlyList<string> List(string folder)
    {
        try
        {
            IEnumerable<string> paths = Directory.EnumerateFiles(Path.Combine(root, folder));
            return [.. paths.Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }
}
