namespace BookletGen.Input.Files;

/// <summary>A vessel's files as they were at a git revision. A file outside the repository is read from the disk.</summary>
/// <remarks>The vessel's <paramref name="folder"/> is relative to the root of the repository, with forward slashes.</remarks>
internal sealed class GitSource(string root, string commit, string folder) : IFileSource
{
    private readonly Git git = new(root);

    /// <summary>The name of the file that the user's path leads to; null if the path leads to a folder.</summary>
    public string? File { get; private init; }

    /// <summary>Splits <c>HEAD~1:vessels/halcyon</c> into revision and path; null for a plain path, such as <c>C:\boats</c>.</summary>
    public static (string Revision, string Path)? Split(string name)
    {
        // A date in braces, as in main@{2026-03-02 12:00}, may hold colons of its own.
        int colon = name.IndexOf(':', name.Contains("@{", StringComparison.Ordinal) ? name.IndexOf('}', StringComparison.Ordinal) + 1 : 0);
        bool drive = colon == 1 && char.IsAsciiLetter(name[0]) && name is [_, _, '/' or '\\', ..];
        return colon < 1 || drive || name[0] is '/' or '\\' || Path.Exists(name) ? null : (name[..colon], name[(colon + 1)..]);
    }

    /// <summary>Opens a path at a revision. It is relative to the working folder or its repository, and need no longer exist.</summary>
    public static Answer<GitSource> Open(string revision, string path)
    {
        string full = Path.GetFullPath(path.Length == 0 ? "." : path), near = full;
        while (!Directory.Exists(near) && Path.GetDirectoryName(near) is { } above)
        {
            near = above;
        }

        var git = new Git(near);
        return git.Ask("rev-parse", "--show-toplevel").Then(root => git.Ask("rev-parse", "--show-prefix").Then<GitSource>(prefix =>
        {
            if (revision.StartsWith('-') || git.Ask("rev-parse", "--verify", "--quiet", $"{revision}^{{commit}}").Value is not { } commit)
            {
                return new Refusal(
                    $"there is no git revision '{revision}'", "`git log --oneline` lists them; write it as in HEAD~1:vessels/halcyon");
            }

            string[] places = [InputFiles.Resolve(Path.GetRelativePath(near, full), prefix), InputFiles.Resolve(path, "")];
            foreach (string place in places.Where(IsInside))
            {
                if (git.Ask("cat-file", "-t", $"{commit}:{place}").Value is { } kind)
                {
                    string[] parts = place.Split('/');
                    return kind == "tree"
                        ? new GitSource(root, commit, place)
                        : new GitSource(root, commit, string.Join('/', parts[..^1])) { File = parts[^1] };
                }
            }

            return new Refusal($"there is no '{path}' at revision '{revision}'", "check the path, and that it had been committed by then");
        }));
    }

    public Answer<byte[]> Read(string path, long mostBytes) =>
        PathInRepository(path) is { } place ? git.Read($"{commit}:{place}", path, mostBytes) : Disk.Read(path, mostBytes);

    public IReadOnlyList<string> List(string folder)
    {
        if (PathInRepository(folder) is not { } place)
        {
            return Disk.List(folder);
        }

        string listing = git.Ask("ls-tree", "-z", $"{commit}:{place}").Value ?? "";
        IEnumerable<string[]> files = listing.Split('\0').Select(entry => entry.Split('\t', 2))
            .Where(entry => entry.Length == 2 && entry[0].Contains(" blob ", StringComparison.Ordinal));
        return [.. files.Select(entry => entry[1]).Order(StringComparer.Ordinal)];
    }

    private FolderSource Disk => new(Path.Combine(root, folder));

    private static bool IsInside(string place) => !Path.IsPathRooted(place) && place.Split('/')[0] != "..";

    /// <summary>Returns a path relative to the root of the repository; null for a file outside the repository.</summary>
    private string? PathInRepository(string path)
    {
        string place = Path.IsPathRooted(path)
            ? InputFiles.Resolve(Path.GetRelativePath(root, path), "")
            : InputFiles.Resolve(path, folder.Length == 0 ? "" : $"{folder}/");
        return IsInside(place) ? place : null;
    }
}
