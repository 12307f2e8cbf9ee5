namespace BookletGen.Cli.Tests.Revisions;

/// <summary>The sample vessel's two revisions, with their booklets built once for all the tests.</summary>
internal static class Halcyon
{
    private static readonly Lazy<byte[]> BookletOfA = new(() => Build(Folder));
    private static readonly Lazy<byte[]> BookletOfB = new(() => Build(Inclined));

    public static string Folder => Repository.File("vessels/halcyon");

    public static string Inclined => Path.Combine(Folder, "vessel-inclined.yaml");

    public static byte[] PdfA => BookletOfA.Value;

    public static byte[] PdfB => BookletOfB.Value;

    public static byte[] Build(params string[] arguments)
    {
        using var scratch = new ScratchFolder();
        Run run = Run.Of(["build", .. arguments, "-o", scratch.Root]);
        Assert.True(run.Status < 2, run.Error);
        return File.ReadAllBytes(scratch["booklet.pdf"]);
    }

    /// <summary>Compares her with a copy that has been edited.</summary>
    public static Run Diff(Action<ScratchFolder> edit, params string[] options)
    {
        using var copy = ScratchFolder.CopyOf(Folder);
        edit(copy);
        return Run.Of(["diff", Folder, copy.Root, .. options]);
    }

    public static string[] Alerts(this Run run) => run.Json.Alerts();
}
