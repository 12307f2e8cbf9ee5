namespace BookletGen.Tests.Support;

/// <summary>Where the checkout and the reference material beside it lie.</summary>
internal static class Repository
{
    /// <summary>Whether <c>.ci/run</c> is running the tests. Then none is skipped for being slow or for want of a program.</summary>
    public static bool IsUnderCi { get; } = Environment.GetEnvironmentVariable("BOOKLETGEN_CI") is not null;

    public static string Root { get; } = FindRoot();

    /// <summary>A path in the checkout, given with forward slashes.</summary>
    public static string File(string path) => Path.GetFullPath(Path.Combine(Root, path));

    /// <summary>A path under <c>../shared</c>, which holds other people's data. Skips the calling test where it is absent.</summary>
    public static string Shared(string path)
    {
        string folder = File("../shared");
        Assert.SkipUnless(Directory.Exists(folder), "needs the reference data in ../shared");
        return Path.GetFullPath(Path.Combine(folder, path));
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(folder.FullName, "BookletGen.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run from inside the checkout.");
        }

        return folder.FullName;
    }
}
