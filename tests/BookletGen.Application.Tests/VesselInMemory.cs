using BookletGen.Application.Common;
using BookletGen.Application.Jobs;
using BookletGen.Input.Files;
using BookletGen.Review.Evidence;
using BookletGen.Review.Text;

namespace BookletGen.Application.Tests;

/// <summary>A vessel's files in memory, with the ways in which the tests run jobs on them.</summary>
internal sealed record VesselInMemory(IReadOnlyDictionary<string, byte[]> Files, string MainFile = "vessel.yaml")
{
    public static VesselInMemory Halcyon { get; } = Sample("halcyon");

    public static VesselInMemory Inclined { get; } = Halcyon with { MainFile = "vessel-inclined.yaml" };

    /// <summary>The booklet of Halcyon's first revision, built once for all the tests.</summary>
    public static byte[] PdfA => field ??= Halcyon.Pdf();

    /// <summary>The booklet of Halcyon after her inclining, built once for all the tests.</summary>
    public static byte[] PdfB => field ??= Inclined.Pdf();

    public VesselSource Source => new(new MemorySource(Files), MainFile);

    public RevisionSource Revision => new(MainFile, new MemorySource(Files), MainFile);

    public static VesselInMemory Sample(string name) => Read(Repository.File($"vessels/{name}"));

    public static VesselInMemory Barge()
    {
        using ScratchFolder folder = BargeFiles.Write();
        return Read(folder.Root);
    }

    /// <summary>Returns a lone file, such as a booklet's PDF, as one side of a comparison.</summary>
    public static RevisionSource RevisionOf(byte[] content, string name = "booklet.pdf") =>
        new(name, new MemorySource(new Dictionary<string, byte[]> { [name] = content }));

    public VesselInMemory With(string name, byte[] content) =>
        this with { Files = new Dictionary<string, byte[]>(Files) { [name] = content } };

    /// <summary>Returns the vessel with some text of her main file replaced.</summary>
    public VesselInMemory Edited(string old, string now) => With(MainFile, Files[MainFile].Replacing(old, now));

    /// <summary>Builds the vessel's booklet, and returns its PDF.</summary>
    public byte[] Pdf(RevisionSource? since = null, string[]? withheld = null, JobContext? job = null)
    {
        job ??= new JobContext();
        Baseline? baseline = since is null ? null : OpenedRevision.Open(since, job)!.AsBaseline(job);
        BuildResult? built = BuildJob.Run(Source, new Edition(withheld ?? [], baseline), job);
        Assert.True(built is not null, string.Join('\n', job.Diagnostics));
        return built.Files.Single(file => file.Name == "booklet.pdf").Content;
    }

    private static VesselInMemory Read(string folder) => new(Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
        .ToDictionary(file => Path.GetRelativePath(folder, file).Replace('\\', '/'), File.ReadAllBytes));
}
