using System.Text;
using System.Text.Json.Nodes;
using BookletGen.Application.Common;
using BookletGen.Booklet;
using BookletGen.Documents;
using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Review.Comparing;
using BookletGen.Review.Evidence;
using BookletGen.Review.Pdf;
using BookletGen.Review.Text;

namespace BookletGen.Application.Jobs;

/// <summary>Where a job finds a revision, which may be a vessel, a booklet's PDF or a results.json; and the user's name for it.</summary>
/// <remarks>With no <paramref name="File"/>, the folder's vessel.yaml, booklet.pdf or results.json is taken, in that order.</remarks>
internal sealed record RevisionSource(string Name, IFileSource Files, string? File = null)
{
    /// <summary>Turns a path relative to the revision's folder into the path that diagnostics show.</summary>
    public Func<string, string> Shown { get; init; } = path => path;
}

/// <summary>A revision that has been read, ready to be compared or to have change bars measured from it.</summary>
internal sealed class OpenedRevision(RevisionSource source)
{
    private static readonly string[] UsualFiles = [VesselReader.MainFile, BookletFiles.PdfName, BookletEvidence.ResultsName];

    /// <summary>The contents of the revision's input files, which may fill in what another booklet withholds.</summary>
    public IEnumerable<byte[]> Inputs => Vessel?.Input.Files.Select(file => file.Content) ?? Booklet?.Evidence.Files.Values ?? [];

    /// <summary>The revision, if it is a booklet. Exactly one of the booklet, the vessel and the bare results is set.</summary>
    public IssuedBooklet? Booklet { get; private init; }

    private AssessedVessel? Vessel { get; init; }

    private JsonObject? Results { get; init; }

    public static OpenedRevision? Open(RevisionSource source, JobContext job) => job.Run(() =>
    {
        string main = source.File ?? UsualFiles.Intersect(source.Files.List("")).FirstOrDefault(VesselReader.MainFile);
        string ending = Path.GetExtension(main).ToUpperInvariant();
        Answer<byte[]> read = source.Files.Read(main, ending == ".JSON" ? IssuedBooklet.LargestRecord : IssuedBooklet.MostBytes);
        if (job.Accept(Prefixed($"'{source.Name}':", read)) is not { } content)
        {
            return null;
        }

        if (ending == ".JSON")
        {
            // PowerShell saves redirected output as UTF-16.
            byte[] json = Encoding.UTF8.GetBytes(TextDecoder.Decode(content).Text);
            JsonObject? results = job.Accept(Prefixed($"'{source.Shown(main)}'", IssuedBooklet.ParseResults(json)));
            return results is null ? null : new OpenedRevision(source) { Results = results };
        }

        if (ending == ".PDF" || (ending is not (".YAML" or ".YML") && ObjectStore.IsPdf(content)))
        {
            IssuedBooklet? booklet = job.Accept(IssuedBooklet.Open(content, source.Shown(main)).Then(opened => opened.Intact()));
            return booklet is null ? null : new OpenedRevision(source) { Booklet = booklet };
        }

        var diagnostics = new DiagnosticList();
        AssessedVessel? vessel = AssessedVessel.Of(source.Files, main, diagnostics, job.Progress);
        job.ReportErrors(diagnostics, source.Shown);
        return vessel is null ? null : new OpenedRevision(source) { Vessel = vessel };
    });

    /// <summary>Returns one side of a comparison. A booklet whose inputs cannot be used gives only its results, with a warning.</summary>
    /// <remarks>The files at hand fill in what a booklet withholds.</remarks>
    public Revision AsRevision(IEnumerable<byte[]> atHand, JobContext job)
    {
        if (Vessel is not null)
        {
            return Vessel.AsRevision(source.Name) with { Text = new(() => Transcribe(Vessel, job)) };
        }

        if (Booklet is null)
        {
            return new Revision(source.Name, Results!);
        }

        var diagnostics = new DiagnosticList();
        BookletEvidence evidence = Booklet.Evidence.With(atHand);
        AssessedVessel? recalculated = AssessedVessel.Of(evidence, diagnostics, job.Progress);
        if (recalculated is null)
        {
            Diagnostic first = diagnostics.First(each => each.Severity == Severity.Error);
            (string cause, string remedy) = evidence.Withheld.FirstOrDefault(file => file.Role == FileRole.Hull) is { } hull
                ? ($"it withholds '{hull.Path}'", "give that file with --with")
                : ($"this version refuses its inputs ({first.Cause})", "`extract` and `check` show all that is wrong");
            job.Diagnostics.Warn(new Source(source.Name), $"only its results and wording are compared, because {cause}", remedy);
        }

        return new Revision(source.Name, Booklet.Results)
        {
            Inputs = recalculated?.AsRecalculation(),
            Issued = evidence.Manifest.Issue,
            Text = new(evidence.Text),
            PageFaults = Booklet.PageFaults(),
        };
    }

    /// <summary>Returns the wording that change bars are measured from; null, with an error, if the revision has none.</summary>
    public Baseline? AsBaseline(JobContext job) => job.Run(() =>
    {
        if (Booklet?.Evidence is { Manifest.Issue: var issue } evidence)
        {
            return new Baseline(issue.Revision, issue.Fingerprint, evidence.Text);
        }

        if (Vessel is null)
        {
            return job.Refuse<Baseline>(
                $"'{source.Name}' holds results, but not what the booklet printed",
                "give --since the earlier booklet.pdf, or the earlier vessel");
        }

        return Transcribe(Vessel, job) is { } text
            ? new Baseline(Vessel.Assessment.Vessel.Issue.Revision, Vessel.Provenance.Fingerprint, text)
            : null;
    });

    private static Answer<T> Prefixed<T>(string subject, Answer<T> answer)
        where T : class => answer.Refused ? answer.Refusal with { Cause = $"{subject} {answer.Refusal.Cause}" } : answer;

    private Transcript? Transcribe(AssessedVessel vessel, JobContext job)
    {
        var diagnostics = new DiagnosticList();
        Document? booklet = StabilityBooklet.Compose(vessel.Assessment, vessel.Provenance, diagnostics);
        job.ReportErrors(diagnostics, source.Shown);
        return booklet is null ? null : Transcript.Of(booklet);
    }
}
