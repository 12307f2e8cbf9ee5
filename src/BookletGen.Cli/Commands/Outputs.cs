namespace BookletGen.Cli.Commands;

/// <summary>Where the commands write, and how they say so.</summary>
internal static class Outputs
{
    private const int MostLinks = 40;

    /// <summary>A folder under the one that is used where no <c>-o</c> is given.</summary>
    public static string Usual(params string[] within) => Path.Combine(["output", .. within]);

    public static string Wrote(IEnumerable<OutputFile> files, string folder) =>
        $"Wrote {string.Join(", ", files.Select(file => file.Name))} to {folder}";

    /// <summary>Whether two paths lead to one file, through any links.</summary>
    public static bool AreOneFile(string a, string b) => File.Exists(a) && File.Exists(b) && string.Equals(
        Resolved(Path.GetFullPath(a), MostLinks), Resolved(Path.GetFullPath(b), MostLinks),
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string Resolved(string path, int links)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        string folder = Resolved(parent, links), here = Path.Combine(folder, Path.GetFileName(path));
        return links > 0 && new FileInfo(here).LinkTarget is { } target
            ? Resolved(Path.TrimEndingDirectorySeparator(Path.GetFullPath(target, folder)), links - 1)
            : here;
    }
}
