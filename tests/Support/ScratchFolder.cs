namespace BookletGen.Tests.Support;

/// <summary>An empty folder that lasts as long as the test.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("bookletgen-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    /// <summary>A scratch copy of a folder and all that is under it.</summary>
    public static ScratchFolder CopyOf(string folder, string into = "")
    {
        var scratch = new ScratchFolder();
        foreach (string file in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
        {
            scratch.Write(Path.Combine(into, Path.GetRelativePath(folder, file)), File.ReadAllBytes(file));
        }

        return scratch;
    }

    /// <summary>A scratch copy of one of the fictional vessels under <c>tests/Cases</c>.</summary>
    public static ScratchFolder CopyOfCase(string name) => CopyOf(Repository.File($"tests/Cases/{name}"));

    /// <summary>Writes a file and returns its full path.</summary>
    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    /// <summary>Writes a file and returns its full path.</summary>
    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    /// <summary>Replaces text in a file, and fails if the text is not there.</summary>
    public void Edit(string name, string oldText, string newText)
    {
        string text = File.ReadAllText(this[name]);
        Assert.Contains(oldText, text, StringComparison.Ordinal);
        Write(name, text.Replace(oldText, newText, StringComparison.Ordinal));
    }

    /// <summary>Rewrites the lines of a table, its header first. Comments and blank lines are dropped.</summary>
    public void EditLines(string name, Func<string[], IEnumerable<string>> edit)
    {
        string[] lines = [.. File.ReadAllLines(this[name]).Where(line => line.Length > 0 && line[0] != '#')];
        Write(name, string.Join('\n', edit(lines)) + "\n");
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
