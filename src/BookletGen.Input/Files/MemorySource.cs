namespace BookletGen.Input.Files;

/// <summary>A vessel's files as a booklet carries them, by their original paths. Nothing outside the booklet can be read.</summary>
internal sealed class MemorySource(IReadOnlyDictionary<string, byte[]> files) : IFileSource
{
    public Answer<byte[]> Read(string path, long mostBytes)
    {
        if (!files.TryGetValue(path, out byte[]? content))
        {
            return new Refusal($"the booklet does not carry '{path}'", "ask for the booklet as it was built");
        }

        return content.Length > mostBytes ? InputFiles.TooLarge(path, content.Length, mostBytes) : content;
    }

    public IReadOnlyList<string> List(string folder)
    {
        string prefix = folder.Length == 0 ? "" : folder.TrimEnd('/') + "/";
        IEnumerable<string> below = files.Keys.Where(path => path.StartsWith(prefix, StringComparison.Ordinal))
            .Select(path => path[prefix.Length..].TrimStart('/'));
        return [.. below.Where(name => !name.Contains('/', StringComparison.Ordinal)).Order(StringComparer.Ordinal)];
    }
}
