namespace BookletGen.Cli.Tests;

/// <summary>Halcyon's booklet, built once for the tests that only read it.</summary>
public sealed class BuiltHalcyon : IDisposable
{
    public BuiltHalcyon()
    {
        Run = Run.Of("build", Repository.File("vessels/halcyon"), "-o", Folder.Root);
        Pages = PagesOf(Folder["booklet.pdf"]);
    }

    internal ScratchFolder Folder { get; } = new();

    internal Run Run { get; }

    internal IReadOnlyList<string> Pages { get; }

    /// <summary>The words of each page of a PDF file, parted by single spaces.</summary>
    internal static IReadOnlyList<string> PagesOf(string pdf) => Composed.PagesOf(File.ReadAllBytes(pdf));

    public void Dispose() => Folder.Dispose();
}
