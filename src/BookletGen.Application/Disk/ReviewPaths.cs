using BookletGen.Application.Common;
using BookletGen.Application.Jobs;
using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Review.Comparing;
using BookletGen.Review.Evidence;

namespace BookletGen.Application.Disk;

/// <summary>Runs the reviewer's jobs on paths. <c>with</c> names the files or folders that hold what a booklet withholds.</summary>
internal static class ReviewPaths
{
    public static RevisionComparison? Compare(string oldPath, string newPath, IReadOnlyList<string> with, JobContext job)
    {
        if (job.Refuses(CheckExist(with)))
        {
            return null;
        }

        (RevisionSource? old, RevisionSource? now) = (job.Accept(Locate(oldPath)), job.Accept(Locate(newPath)));
        return old is null || now is null ? null : CompareJob.Run(old, now, Read(with), job);
    }

    /// <summary>Verifies a booklet's PDF, or the booklet.pdf in a folder.</summary>
    public static Verification? Verify(string path, IReadOnlyList<string> with, JobContext job)
    {
        string file = Directory.Exists(path) ? Path.Combine(path, BookletFiles.PdfName) : path;
        return job.Accept(CheckExist(with) ?? ReadBooklet(file)) is { } pdf ? VerifyJob.Run(pdf, file, Read(with), job) : null;
    }

    public static ExtractResult? Extract(string path, IReadOnlyList<string> with, JobContext job) =>
        job.Accept(CheckExist(with) ?? ReadBooklet(path)) is { } pdf ? ExtractJob.Run(pdf, path, Read(with), job) : null;

    /// <summary>Finds the revision that a name stands for: a path on disk, or a path at a git revision such as HEAD~1:my-yacht.</summary>
    public static Answer<RevisionSource> Locate(string name)
    {
        if (GitSource.Split(name) is not var (revision, path))
        {
            var vessel = VesselLocation.Of(name);
            bool isPlainFolder = Directory.Exists(name) && vessel.MainFile == VesselReader.MainFile;
            return new RevisionSource(name, vessel, isPlainFolder ? null : vessel.MainFile) { Shown = vessel.Shown };
        }

        return GitSource.Open(revision, path).Then<RevisionSource>(git =>
        {
            string folder = git.File is null ? path : Path.GetDirectoryName(path) ?? "";
            return new RevisionSource(name, git, git.File) { Shown = file => $"{revision}:{Path.Combine(folder, file)}" };
        });
    }

    private static Answer<byte[]> ReadBooklet(string path)
    {
        Answer<byte[]> pdf = new FolderSource("").Read(path, IssuedBooklet.MostBytes);
        return pdf.Refused && !File.Exists(path) ? pdf.Refusal with { Remedy = "name a booklet.pdf that `build` wrote" } : pdf;
    }

    private static Refusal? CheckExist(IReadOnlyList<string> paths) => paths.FirstOrDefault(path => !Path.Exists(path)) is { } missing
        ? new Refusal(
            $"there is no file or folder '{missing}'", "give --with the file that the booklet withholds, or the folder that it is in")
        : null;

    /// <summary>Returns the contents of the given files and of the files in the given folders, reading each only when reached.</summary>
    private static IEnumerable<byte[]> Read(IReadOnlyList<string> paths)
    {
        var disk = new FolderSource("");
        return paths.SelectMany(path => Directory.Exists(path) ? disk.List(path).Select(name => Path.Combine(path, name)) : [path])
            .Select(path => disk.Read(path, InputFiles.MostBytes(FileRole.Hull)).Value).OfType<byte[]>();
    }
}
