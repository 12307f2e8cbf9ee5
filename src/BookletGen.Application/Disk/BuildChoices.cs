using BookletGen.Application.Common;
using BookletGen.Application.Jobs;
using BookletGen.Input.Files;
using BookletGen.Review.Evidence;
using BookletGen.Review.Text;

namespace BookletGen.Application.Disk;

/// <summary>The options of a build from disk, which apply to every vessel in it.</summary>
/// <param name="Templates">A folder of templates that override the built-in ones.</param>
/// <param name="Withheld">The inputs of which the PDF is to carry only the hash.</param>
/// <param name="Since">The revision that change bars are measured from.</param>
/// <param name="SincePath">The path of that revision's PDF, if it is a booklet.</param>
internal sealed record BuildChoices(string? Templates, IReadOnlyList<string> Withheld, Baseline? Since, string? SincePath)
{
    /// <summary>Returns a build's checked options, with any earlier revision opened; null, with errors, if either is bad.</summary>
    public static BuildChoices? Of(string? templates, IReadOnlyList<string> withheld, string? since, JobContext job)
    {
        if (templates is not null && !Directory.Exists(templates))
        {
            return job.Refuse<BuildChoices>(
                $"there is no folder '{templates}'", $"`bookletgen templates {templates}` writes a set of templates there");
        }

        if (since is null)
        {
            return new BuildChoices(templates, withheld, null, null);
        }

        OpenedRevision? earlier = job.Accept(ReviewPaths.Locate(since)) is { } source ? OpenedRevision.Open(source, job) : null;
        return earlier?.AsBaseline(job) is { } baseline ? new BuildChoices(templates, withheld, baseline, earlier.Booklet?.Name) : null;
    }

    /// <summary>Finds the vessel at a path, and applies these options to her.</summary>
    public VesselLocation Locate(string path)
    {
        var vessel = VesselLocation.Of(path);
        var edition = new Edition([.. vessel.Edition.Withheld, .. Withheld], Since ?? vessel.Edition.Since);
        return vessel with { Templates = Templates, Edition = edition };
    }

    /// <summary>Returns a build into a folder, which keeps a copy of the earlier booklet if it would write over that booklet.</summary>
    public BookletBuild Into(string folder, VesselLocation vessel)
    {
        if (SincePath is null || !OutputFolder.AreOneFile(SincePath, Path.Combine(folder, BookletFiles.PdfName)))
        {
            return new BookletBuild(vessel, folder);
        }

        byte[] earlier = File.ReadAllBytes(SincePath);
        return new BookletBuild(vessel, folder, new OutputFile($"superseded-{InputFiles.Sha256(earlier)[..8]}.pdf", earlier));
    }
}
