using BookletGen.Application.Common;
using BookletGen.Application.Jobs;

namespace BookletGen.Application.Disk;

/// <summary>Writes a set of files so that each appears whole or not at all, and none is replaced until all are ready.</summary>
internal static class OutputFolder
{
    private const int MostLinks = 40;

    /// <summary>Returns the name under which a file is written before it takes its place. A later run reuses a leftover.</summary>
    public static string Unfinished(string target) => Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetFileName(target)}.partial");

    /// <summary>Writes the files. Returns null once all are in place, or else what prevented that.</summary>
    public static Refusal? Write(string folder, IReadOnlyList<OutputFile> files)
    {
        var started = new List<string>();
        string target = folder;
        try
        {
            foreach (OutputFile file in files)
            {
                target = Path.Combine(folder, file.Name);
                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(target))!);
                CheckReplaceable(target);
                using var stream = new FileStream(Unfinished(target), FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0);
                started.Add(Unfinished(target));
                stream.Write(file.Content);
                stream.Flush(flushToDisk: true);
            }

            foreach (OutputFile file in files)
            {
                target = Path.Combine(folder, file.Name);
                File.Move(Unfinished(target), target, overwrite: true);
            }

            return null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            started.ForEach(Discard);
            return new Refusal(
                $"'{target}' cannot be written: {e.Message.TrimEnd('.')}",
                "close it if it is open in Excel or a PDF viewer, and check the folder's permissions and free space; "
                    + "earlier files are whole");
        }
    }

    /// <summary>Writes into a new or empty folder only, so that names chosen by a booklet replace no file and follow no link.</summary>
    public static Refusal? WriteIntoEmpty(string folder, IReadOnlyList<OutputFile> files)
    {
        try
        {
            return folder.Length == 0 || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
                ? new Refusal($"'{folder}' is not empty", "name a new folder with -o: nothing is written over")
                : Write(folder, files);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return new Refusal($"'{folder}' cannot be read: {e.Message.TrimEnd('.')}", "name a new folder with -o");
        }
    }

    /// <summary>Writes files only if none of them exists yet.</summary>
    public static Refusal? WriteNew(string folder, IReadOnlyList<OutputFile> files) =>
        files.Select(file => Path.Combine(folder, file.Name)).FirstOrDefault(Path.Exists) is { } taken
            ? new Refusal($"'{taken}' is already there", "name a new folder: nothing is overwritten")
            : Write(folder, files);

    /// <summary>Writes a vessel's tables and returns them. Her own openings file is left alone, and any other clash is refused.</summary>
    public static Answer<OutputFile[]> WriteTables(string folder, TablesResult tables, VesselLocation vessel)
    {
        var inputs = tables.Inputs.Select(path => Path.GetFullPath(vessel.Shown(path))).ToHashSet(StringComparer.OrdinalIgnoreCase);
        bool IsInput(OutputFile file) => folder.Length > 0 && inputs.Contains(Path.GetFullPath(Path.Combine(folder, file.Name)));

        OutputFile[] files = [.. tables.Files.Where(file => !(file.Name == TableCsv.Openings && IsInput(file)))];
        Refusal? refusal = files.FirstOrDefault(IsInput) is { } clash
            ? new Refusal($"'{Path.Combine(folder, clash.Name)}' is one of her own files, and would be lost", "write to another folder")
            : Write(folder, files);
        return refusal is null ? files : refusal;
    }

    /// <summary>Whether two paths lead to one file, through any links.</summary>
    public static bool AreOneFile(string a, string b) => File.Exists(a) && File.Exists(b) && string.Equals(
        FollowLinks(Path.GetFullPath(a), MostLinks), FollowLinks(Path.GetFullPath(b), MostLinks),
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string FollowLinks(string path, int links)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        string folder = FollowLinks(parent, links), here = Path.Combine(folder, Path.GetFileName(path));
        return links > 0 && new FileInfo(here).LinkTarget is { } target
            ? FollowLinks(Path.TrimEndingDirectorySeparator(Path.GetFullPath(target, folder)), links - 1)
            : here;
    }

    /// <summary>Throws if a file cannot be replaced, as when another program holds it, before any file has been.</summary>
    private static void CheckReplaceable(string target)
    {
        if (Directory.Exists(target))
        {
            throw new IOException("a folder has that name");
        }

        if (File.Exists(target))
        {
            File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
        }
    }

    private static void Discard(string unfinished)
    {
        try
        {
            File.Delete(unfinished);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // The next run writes over the unfinished file.
        }
    }
}
