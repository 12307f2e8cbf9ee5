using BookletGen.Application.Common;
using BookletGen.Application.Disk;
using BookletGen.Application.Jobs;

namespace BookletGen;

/// <summary>
/// Builds, compares and verifies booklets, as the <c>bookletgen</c> command does. Each method reports its progress from 0 to 1, from any
/// thread, and throws <see cref="OperationCanceledException"/> if it is cancelled. None writes a file.
/// </summary>
public static class Booklets
{
    /// <summary>Builds a vessel's booklet in memory. A vessel that does not comply still gets her booklet.</summary>
    /// <param name="path">The vessel's YAML file, or a folder that holds <c>vessel.yaml</c>.</param>
    /// <param name="options">Templates, change bars and withheld files; null for none.</param>
    /// <param name="progress">Told the share of the work that is done.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="VesselInputException">The vessel's files or the options have errors.</exception>
    public static BuiltBooklet Build(
        string path, BuildOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        options ??= new BuildOptions();
        var job = new JobContext(progress, cancellation);
        double sinceShare = options.Since is null ? 0 : 0.3;
        BuildChoices choices = Required(BuildChoices.Of(options.Templates, options.Withhold, options.Since, job.Step(0, sinceShare)), job);
        VesselLocation vessel = choices.Locate(path);
        BuildResult built = Required(BuildJob.Run(vessel.Source, vessel.Edition, job.Step(sinceShare, 1)), job);
        return new BuiltBooklet(built, job.Diagnostics, folder => choices.Into(folder, vessel).Write(built));
    }

    /// <summary>Compares two revisions. Each is a vessel, a booklet's PDF or a results.json, on disk or at a git revision.</summary>
    /// <param name="oldPath">The earlier revision, such as <c>issued/booklet.pdf</c> or <c>HEAD~1:my-yacht</c>.</param>
    /// <param name="newPath">The later revision.</param>
    /// <param name="with">The files, or folders of files, that a booklet withholds.</param>
    /// <param name="progress">Told the share of the work that is done.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="VesselInputException">A revision cannot be read.</exception>
    public static BookletComparison Compare(
        string oldPath, string newPath, IEnumerable<string>? with = null, IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(oldPath);
        ArgumentException.ThrowIfNullOrEmpty(newPath);
        var job = new JobContext(progress, cancellation);
        return new BookletComparison(Required(ReviewPaths.Compare(oldPath, newPath, [.. with ?? []], job), job), job.Diagnostics);
    }

    /// <summary>Checks that a booklet's results and pages are what the inputs that it carries give. This is not a signature.</summary>
    /// <param name="path">The booklet's PDF, or the folder that holds <c>booklet.pdf</c>.</param>
    /// <param name="with">The files, or folders of files, that the booklet withholds.</param>
    /// <param name="progress">Told the share of the work that is done.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="VesselInputException">The file is missing, damaged or not a booklet.</exception>
    public static BookletVerification Verify(
        string path, IEnumerable<string>? with = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var job = new JobContext(progress, cancellation);
        return new BookletVerification(Required(ReviewPaths.Verify(path, [.. with ?? []], job), job), job.Diagnostics);
    }

    private static T Required<T>(T? result, JobContext job)
        where T : class => result ?? throw new VesselInputException(job.Diagnostics);
}

/// <summary>The choices for one build, beyond the vessel's own files.</summary>
public sealed class BuildOptions
{
    /// <summary>A folder of templates that override the built-in ones.</summary>
    public string? Templates { get; init; }

    /// <summary>An earlier booklet, vessel or git revision. The new booklet has change bars beside whatever differs from it.</summary>
    public string? Since { get; init; }

    /// <summary>The inputs of which the PDF carries only the hash: "hull", "drawings", or the names of such files.</summary>
    public IReadOnlyList<string> Withhold { get; init; } = [];
}
