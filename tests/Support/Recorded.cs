namespace BookletGen.Tests.Support;

/// <summary>Files in the checkout that are made from the code. With BOOKLETGEN_RECORD set, a test brings its file up to date.</summary>
internal static class Recorded
{
    private static bool Recording => Environment.GetEnvironmentVariable("BOOKLETGEN_RECORD") is not null;

    /// <summary>Fails unless a file of the checkout holds exactly the given text.</summary>
    public static void AssertCurrent(string name, string text)
    {
        string path = Repository.File(name);
        if (Recording)
        {
            File.WriteAllText(path, text);
        }

        Assert.True(File.Exists(path) && File.ReadAllText(path) == text, $"{name} is out of date. Run this test with BOOKLETGEN_RECORD=1.");
    }

    /// <summary>Fails if a file under <c>tests/Promises</c> is out of date. Recording may add lines, but never removes one.</summary>
    public static void AssertPromiseKept(string name, IEnumerable<string> present)
    {
        string path = Repository.File($"tests/Promises/{name}");
        string[] now = [.. present.Distinct().Order(StringComparer.Ordinal)];
        string[] gone = [.. (File.Exists(path) ? File.ReadAllLines(path) : []).Except(now)];
        Assert.True(gone.Length == 0, $"Users rely on these, and they are gone:\n{string.Join('\n', gone)}");
        AssertCurrent($"tests/Promises/{name}", string.Concat(now.Select(line => line + "\n")));
    }
}
