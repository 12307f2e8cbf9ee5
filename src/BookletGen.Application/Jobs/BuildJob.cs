using BookletGen.Application.Common;
using BookletGen.Booklet.Results;
using BookletGen.Input.Files;
using BookletGen.Review.Comparing;
using BookletGen.Review.Evidence;
using BookletGen.Review.Text;

namespace BookletGen.Application.Jobs;

/// <summary>A built booklet: the vessel as assessed, the booklet's four files, and the paths of the inputs that it withholds.</summary>
internal sealed record BuildResult(AssessedVessel Vessel, IReadOnlyList<OutputFile> Files, IReadOnlyList<string> Withheld);

/// <summary>Makes a vessel's booklet as PDF, workbook and Markdown, with her results.json.</summary>
internal static class BuildJob
{
    /// <summary>The share of a build's progress that is given to assessing; the rest is composing and writing.</summary>
    private const double AssessingShare = 0.9;

    public static BuildResult? Run(VesselSource vessel, Edition edition, JobContext job) => job.Run(vessel, diagnostics =>
    {
        AssessedVessel? assessed = AssessedVessel.Of(vessel.Files, vessel.MainFile, diagnostics, job.Step(0, AssessingShare).Progress);
        if (assessed is null || job.Refuses(edition.Check(assessed.Input.Files)))
        {
            return null;
        }

        WarnOfReusedRevision(assessed, edition.Since, diagnostics);
        if (BookletFiles.Compose(assessed, edition.Since, diagnostics) is not { } booklet)
        {
            return null;
        }

        IReadOnlyList<InputFile> inputs = assessed.Input.Files;
        byte[] results = Json.Bytes(ResultsJson.Of(assessed.Assessment));
        byte[] AttachEvidence(byte[] pdf) =>
            BookletEvidence.Of(inputs, assessed.AsRecalculation(), results, Transcript.Of(booklet.Plain), edition).AttachTo(pdf);

        return new BuildResult(
            assessed,
            [.. BookletFiles.Of("booklet", booklet.Printed, AttachEvidence), new OutputFile(BookletEvidence.ResultsName, results)],
            [.. inputs.Where(edition.Withholds).Select(file => file.Path)]);
    });

    private static void WarnOfReusedRevision(AssessedVessel assessed, Baseline? since, DiagnosticList diagnostics)
    {
        var mark = new IssueMark(assessed.Assessment.Vessel.Issue.Revision, assessed.Provenance.Fingerprint);
        if (since is not null && mark.Reuses(new IssueMark(since.Revision, since.Fingerprint)))
        {
            diagnostics.Warn(
                assessed.Assessment.Vessel.Source,
                $"this booklet is revision {mark.Revision}, and so is the different one that its change bars are measured from",
                "raise `booklet.revision`, and list the last one under `earlier_revisions`");
        }
    }
}
