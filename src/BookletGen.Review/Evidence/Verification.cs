using System.Text.Json.Nodes;
using BookletGen.Review.Comparing;
using BookletGen.Review.Pdf;
using BookletGen.Review.Text;
using BookletGen.Review.Trees;
using BookletGen.Writers.Pdf;

namespace BookletGen.Review.Evidence;

/// <summary>The check of one part of a booklet.</summary>
/// <param name="Subject">The part checked: inputs, results or pages.</param>
/// <param name="WhenSound">What to report if there are no faults.</param>
/// <param name="Faults">What is wrong, or could not be confirmed.</param>
/// <param name="IsChangeOfProgram">Whether the faults are differences between versions of the program, and not the author's.</param>
internal sealed record BookletAudit(string Subject, string WhenSound, IReadOnlyList<string> Faults, bool IsChangeOfProgram = false);

internal enum VerificationOutcome
{
    Failed,

    /// <summary>The booklet matches its own record, but this version of the program calculates other results from its inputs.</summary>
    ProgramDiffers,
    Verified,
}

/// <summary>A booklet's document before and after its change bars are added.</summary>
internal sealed record ComposedBooklet(Document Plain, Document Printed);

/// <summary>Whether a booklet's results and pages are what its own inputs give.</summary>
internal sealed class Verification
{
    /// <summary>The difference in a result that another processor's arithmetic may cause: two in the sixth decimal place.</summary>
    private const double Noise = 2.5e-6;

    private readonly IssuedBooklet booklet;
    private readonly BookletEvidence evidence;

    /// <summary>Checks a booklet against what its inputs give now.</summary>
    /// <param name="booklet">The booklet, with any withheld inputs that were supplied filled in.</param>
    /// <param name="inputs">The booklet's inputs, assessed again; null if they cannot be.</param>
    /// <param name="rebuilt">The booklet, composed again; null if it cannot be.</param>
    /// <param name="wrongFileGiven">A file was supplied that is none of the booklet's inputs.</param>
    /// <exception cref="UnreadablePdfException">The booklet's pages cannot be read.</exception>
    public Verification(IssuedBooklet booklet, Recalculation? inputs, ComposedBooklet? rebuilt, bool wrongFileGiven)
    {
        (this.booklet, evidence, Assessment) = (booklet, booklet.Evidence, inputs?.Assessment);
        Audits = [AuditInputs(inputs, wrongFileGiven), AuditResults(inputs), AuditPages(booklet.Pdf.PageHashes(), rebuilt)];

        IReadOnlyList<Annotation> annotations = booklet.Pdf.Annotations;
        CoveredText? covered = rebuilt is null || annotations.Count == 0 ? null : new CoveredText(rebuilt.Printed);
        Overlays = [.. annotations.Select(annotation => new Overlay(annotation, covered?.Under(annotation)))];
    }

    public Manifest Manifest => evidence.Manifest;

    /// <summary>The booklet's results as they were issued.</summary>
    public Revision Issued => new(booklet.Name, booklet.Results);

    /// <summary>What this version of the program makes of the booklet's inputs; null if it cannot assess them.</summary>
    public Assessment? Assessment { get; }

    public IReadOnlyList<BookletAudit> Audits { get; }

    public IReadOnlyList<Overlay> Overlays { get; }

    /// <summary>Returns the verdict on the booklet. If strict, an annotation that may hide something printed fails it.</summary>
    public VerificationOutcome Outcome(bool strict)
    {
        BookletAudit[] faulty = [.. Audits.Where(audit => audit.Faults.Count > 0)];
        if (faulty.Any(audit => !audit.IsChangeOfProgram) || (strict && Overlays.Any(overlay => overlay.MayHide)))
        {
            return VerificationOutcome.Failed;
        }

        return faulty.Length > 0 ? VerificationOutcome.ProgramDiffers : VerificationOutcome.Verified;
    }

    /// <summary>Describes every place at which two JSON values differ by more than rounding noise.</summary>
    private static IEnumerable<string> Mismatches(JsonNode? issued, JsonNode? fresh, string path) => (issued, fresh) switch
    {
        (JsonObject a, JsonObject b) =>
            a.Concat(b).Select(pair => pair.Key).Distinct().SelectMany(key => Mismatches(a[key], b[key], $"{path}.{key}")),
        (JsonArray a, JsonArray b) when a.Count == b.Count => a.SelectMany((item, n) => Mismatches(item, b[n], $"{path}[{n}]")),
        _ when Math.Abs(issued.Figure() - fresh.Figure() ?? 1) < Noise || JsonNode.DeepEquals(issued, fresh) => [],
        _ => [$"{path.TrimStart('.')} is {Brief(issued)}, but her inputs give {Brief(fresh)}"],
    };

    private static string Brief(JsonNode? node) =>
        node switch { null => "absent", JsonValue => node.ToJsonString(), JsonArray rows => $"{rows.Count} rows", _ => "a group" };

    private BookletAudit AuditInputs(Recalculation? inputs, bool wrongFileGiven)
    {
        IReadOnlyList<string> altered = evidence.Altered;
        List<string> faults =
        [
            .. altered.Select(path => $"the embedded '{path}' has been altered"),
            .. evidence.Withheld.Select(file => wrongFileGiven
                ? $"what was given with --with differs from the '{file.Path}' that it was built from (SHA-256 {file.Sha256[..16]}…)"
                : $"'{file.Path}' is withheld; give it with --with (its SHA-256 begins {file.Sha256[..16]})"),
        ];
        if (altered.Count == 0 && inputs is not null && inputs.Provenance.Fingerprint != Manifest.Issue.Fingerprint)
        {
            faults.Add("the booklet lists files that the vessel does not use");
        }

        string files = Manifest.Files.Count == 1 ? "1 file" : $"{Manifest.Files.Count} files";
        return new BookletAudit("Inputs", $"{files}, with the fingerprint {Manifest.Issue.Fingerprint}", faults);
    }

    private BookletAudit AuditResults(Recalculation? inputs)
    {
        const string Subject = "Results";
        if (inputs is null)
        {
            return Manifest.IsOfOtherVersion && evidence is { Withheld.Count: 0, Altered.Count: 0 }
                ? new BookletAudit(Subject, "", ["this version refuses her inputs, for the reasons given"], IsChangeOfProgram: true)
                : new BookletAudit(Subject, "", ["they cannot be recalculated from the inputs at hand"]);
        }

        if (!Manifest.IsOfOtherVersion)
        {
            string[] mismatches = [.. Mismatches(booklet.Results, inputs.Results, "").Select(text => $"in results.json, {text}")];
            return new BookletAudit(Subject, "recalculated, and the same", mismatches);
        }

        // Another version may word its results differently and report more, so only the figures that were issued are compared.
        string[] differences =
        [
            .. RevisionComparison.Drift(Issued with { Inputs = inputs })
                .Where(change => change.Kind != ChangeKind.Added && change.Path[^1].Id is not ("title" or "note" or "clause"))
                .Select(change => $"{change.Place}: {change.Old?.ToString() ?? "none"} as issued, {change.New?.ToString() ?? "none"} now"),
        ];
        bool isIntact = evidence.Altered.Count == 0;
        return new BookletAudit(Subject, "recalculated by this version, and the same to the printed precision", differences, isIntact);
    }

    /// <summary>Compares the pages with those of the rebuilt booklet or, failing that, with the hashes recorded at the build.</summary>
    private BookletAudit AuditPages(IReadOnlyList<PageHash> pages, ComposedBooklet? rebuilt)
    {
        const string Subject = "Pages";
        IReadOnlyList<PageHash> expected = rebuilt is null ? Manifest.Pages : new OpenedPdf(PdfWriter.Write(rebuilt.Printed)).PageHashes();
        List<string> faults = [.. PageAudit.Faults(pages, expected)];
        if (rebuilt is null)
        {
            string recorded = $"all {pages.Count} match the booklet's own record of them";
            if (faults.Count == 0 && !Manifest.IsOfOtherVersion)
            {
                faults.Add($"they cannot be made again from the inputs at hand, though {recorded}");
            }

            return new BookletAudit(Subject, $"{recorded}; only {Manifest.Program} could make them again", faults);
        }

        if (!Transcript.Of(rebuilt.Plain).Bytes().SequenceEqual(evidence.Text.Bytes()))
        {
            faults.Add($"the embedded {BookletEvidence.TextName} is not what the inputs give");
        }

        return new BookletAudit(Subject, $"all {pages.Count} made again, and the same", faults);
    }
}
