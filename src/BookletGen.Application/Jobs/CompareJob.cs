using BookletGen.Application.Common;
using BookletGen.Booklet.Results;
using BookletGen.Review.Comparing;
using BookletGen.Review.Report;

namespace BookletGen.Application.Jobs;

/// <summary>Compares two revisions: what changed, why, and whether it matters.</summary>
internal static class CompareJob
{
    /// <summary>Opens and compares two revisions. The files in <c>with</c> fill in whatever a booklet withholds.</summary>
    public static RevisionComparison? Run(RevisionSource old, RevisionSource now, IEnumerable<byte[]> with, JobContext job) => job.Run(() =>
    {
        var before = OpenedRevision.Open(old, job.Step(0, 0.2));
        var after = OpenedRevision.Open(now, job.Step(0.2, 0.4));
        if (before is null || after is null)
        {
            return null;
        }

        IEnumerable<byte[]> files = before.Inputs.Concat(after.Inputs).Concat(with);
        return Compare(before.AsRevision(files, job.Step(0.4, 0.6)), after.AsRevision(files, job.Step(0.6, 0.8)));
    });

    /// <summary>Compares a vessel as she was last built with the vessel as she has just been saved.</summary>
    public static RevisionComparison SinceLastBuild(AssessedVessel last, AssessedVessel saved, JobContext job) =>
        job.Run(() => Compare(last.AsRevision("as last built"), saved.AsRevision("as saved")));

    public static byte[] AsJson(RevisionComparison comparison) => Json.Bytes(ComparisonJson.Of(comparison));

    /// <summary>Returns the report of a comparison as PDF, workbook, Markdown and JSON.</summary>
    public static IReadOnlyList<OutputFile> Report(RevisionComparison comparison, JobContext job) => job.Run<OutputFile[]>(() =>
        [.. BookletFiles.Of("comparison", ComparisonReport.Compose(comparison)), new("comparison.json", AsJson(comparison))]);

    private static RevisionComparison Compare(Revision old, Revision now)
    {
        var comparison = new RevisionComparison(old, now);

        // A comparison works out its causes, wording and alerts when first asked. Asking here keeps that work where it can be cancelled.
        _ = (comparison.Causes, comparison.Wording, comparison.Alerts);
        return comparison;
    }
}
