using BookletGen.Application.Common;
using BookletGen.Input.Files;
using BookletGen.Review.Evidence;
using BookletGen.Review.Pdf;

namespace BookletGen.Application.Jobs;

/// <summary>Builds a booklet again from the inputs that it carries, and compares the two.</summary>
internal static class VerifyJob
{
    /// <summary>Verifies a booklet. The files at hand fill in what it withholds. Returns null only if the PDF is unusable.</summary>
    public static Verification? Run(byte[] pdf, string name, IEnumerable<byte[]> atHand, JobContext job) => job.Run(() =>
    {
        try
        {
            return job.Accept(IssuedBooklet.Open(pdf, name)) is { } booklet ? Verify(booklet, atHand, job) : null;
        }
        catch (UnreadablePdfException e)
        {
            job.Refuses(IssuedBooklet.Unreadable(name, e));
            return null;
        }
    });

    private static Verification Verify(IssuedBooklet booklet, IEnumerable<byte[]> atHand, JobContext job)
    {
        BookletEvidence evidence = booklet.Evidence.With(atHand);
        bool isComplete = evidence.Withheld.Count == 0;
        var diagnostics = new DiagnosticList();
        AssessedVessel? assessed = AssessedVessel.Of(evidence, diagnostics, job.Step(0, 0.9).Progress);
        ComposedBooklet? rebuilt = assessed is not null && isComplete && !evidence.Manifest.IsOfOtherVersion
            ? BookletFiles.Compose(assessed, evidence.Since, diagnostics)
            : null;
        if (booklet.Evidence.Withheld.Count == 0)
        {
            job.ReportErrors(diagnostics, file => $"{booklet.Name}: {file}");
        }

        bool wrongFileGiven = !isComplete
            && atHand.Select(content => InputFiles.Sha256(content)).Except(evidence.Manifest.Files.Select(file => file.Sha256)).Any();
        return new Verification(booklet with { Evidence = evidence }, assessed?.AsRecalculation(), rebuilt, wrongFileGiven);
    }
}
