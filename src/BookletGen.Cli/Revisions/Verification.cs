using System.Text.Json.Nodes;
using BookletGen.Booklet.Identity;
using BookletGen.Documents;
using BookletGen.Input.Files;
using BookletGen.Review.Comparing;
using BookletGen.Review.Pdf;
using BookletGen.Review.Text;
using BookletGen.Review.Trees;
using BookletGen.Stability.Assessing;
using BookletGen.Writers.Pdf;

namespace BookletGen.Cli.Revisions;

/// <summary>One part of a booklet, checked.</summary>
/// <param name="Subject">Inputs, results or pages.</param>
/// <param name="Sound">What to say if there are no faults.</param>
/// <param name="Faults">What is wrong, or could not be confirmed.</param>
internal sealed record Audit(string Subject, string Sound, IReadOnlyList<string> Faults)
{
    /// <summary>The faults are differences between two versions of the program, and say nothing against the booklet's author.</summary>
    public bool IsChangeOfProgram { get; init; }
}

/// <summary>An annotation, and the text that it lies over; null where the pages could not be laid out again to tell.</summary>
internal sealed record Overlay(Annotation Annotation, IReadOnlyList<string>? Covered);

/// <summary>Whether a booklet's results and pages are what its own inputs give.</summary>
internal sealed class Verification
{
    /// <summary>Two in the last of the six places that results.json has, which another processor's arithmetic may turn.</summary>
    private const double Noise = 2.5e-6;

    private readonly IssuedBooklet booklet;
    private readonly Evidence evidence;

    /// <exception cref="UnreadablePdfException">Its pages cannot be read.</exception>
    public Verification(IssuedBooklet booklet, IEnumerable<byte[]> atHand, DiagnosticList diagnostics)
    {
        (this.booklet, evidence) = (booklet, booklet.Evidence.With(atHand));
        IReadOnlyList<PagePrint> pages = booklet.Pdf.Prints();
        AssessedVessel? study = evidence.Recalculate(diagnostics);
        Assessment = study?.Assessment;
        Document? plain = study is null || evidence.Withheld.Count > 0 || OtherVersion is not null
            ? null
            : BookletFiles.Compose(study, diagnostics);
        Document? printed = plain is null ? null : BookletFiles.Barred(plain, study!, evidence.Since, diagnostics);
        bool strangers = evidence.Withheld.Count > 0
            && atHand.Select(content => InputFiles.Sha256(content)).Except(evidence.Manifest.Files.Select(file => file.Sha256)).Any();
        Audits = [Inputs(study, evidence.Altered, strangers), Results(study), Pages(pages, plain, printed)];

        var covered = new Lazy<CoveredText?>(() => printed is null ? null : new CoveredText(printed));
        Overlays = [.. booklet.Pdf.Annotations.Select(annotation => new Overlay(annotation, covered.Value?.Under(annotation)))];
    }

    /// <summary>The program that built it, if that is not this one.</summary>
    public string? OtherVersion => evidence.Manifest.Program == Product.NameAndVersion ? null : evidence.Manifest.Program;

    /// <summary>What this program makes of her inputs; null if it cannot assess them.</summary>
    public Assessment? Assessment { get; }

    public IReadOnlyList<Audit> Audits { get; }

    public IReadOnlyList<Overlay> Overlays { get; }

    /// <summary>Every place at which two JSON values differ by more than noise.</summary>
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

    /// <param name="study">Her inputs, if they could be assessed.</param>
    /// <param name="altered">The embedded files whose hashes are not those listed.</param>
    /// <param name="strangers">A file was given that is none of hers.</param>
    private Audit Inputs(AssessedVessel? study, IReadOnlyList<string> altered, bool strangers) => new(
        "Inputs",
        $"{evidence.Manifest.Files.Count} {(evidence.Manifest.Files.Count == 1 ? "file" : "files")}, "
            + $"with the fingerprint {evidence.Manifest.Issue.Fingerprint}",
        [
            .. altered.Select(path => $"the embedded '{path}' has been altered"),
            .. evidence.Withheld.Select(file => strangers
                ? $"what was given with --with differs from the '{file.Path}' that it was built from (SHA-256 {file.Sha256[..16]}…)"
                : $"'{file.Path}' is withheld; give it with --with (its SHA-256 begins {file.Sha256[..16]})"),
            .. altered.Count == 0 && study is not null && study.Provenance.Fingerprint != evidence.Manifest.Issue.Fingerprint
                ? ["the booklet lists files that the vessel does not use"]
                : Array.Empty<string>(),
        ]);

    /// <summary>Another version may word things differently and report more, so there only what was printed is held to.</summary>
    private Audit Results(AssessedVessel? study)
    {
        const string Subject = "Results";
        if (study is null)
        {
            return OtherVersion is not null && evidence is { Withheld.Count: 0, Altered.Count: 0 }
                ? new Audit(Subject, "", ["this version refuses her inputs, for the reasons given"]) { IsChangeOfProgram = true }
                : new Audit(Subject, "", ["they cannot be recalculated from the inputs at hand"]);
        }

        var inputs = new Recalculation(study.Assessment, study.Provenance);
        if (OtherVersion is null)
        {
            return new Audit(
                Subject,
                "recalculated, and the same",
                [.. Mismatches(booklet.Results, inputs.Results, "").Select(text => $"in results.json, {text}")]);
        }

        return new Audit(
            Subject,
            "recalculated by this version, and the same to the printed precision",
            [
                .. RevisionComparison.Drift(new Revision(booklet.Name, booklet.Results) { Inputs = inputs })
                    .Where(change => change.Kind != ChangeKind.Added && change.Path[^1].Id is not ("title" or "note" or "clause"))
                    .Select(
                        change => $"{change.Place}: {change.Old?.ToString() ?? "none"} as issued, {change.New?.ToString() ?? "none"} now"),
            ])
        {
            IsChangeOfProgram = evidence.Altered.Count == 0,
        };
    }

    /// <summary>Where they cannot be made again, they are held against the prints that were taken when the booklet was built.</summary>
    private Audit Pages(IReadOnlyList<PagePrint> pages, Document? plain, Document? printed)
    {
        const string Subject = "Pages";
        if (plain is null || printed is null)
        {
            string[] faults = [.. PageAudit.Faults(pages, evidence.Manifest.Pages)];
            string recorded = $"all {pages.Count} match the booklet's own record of them";
            return new Audit(
                Subject,
                $"{recorded}; only {OtherVersion} could make them again",
                faults.Length > 0 || OtherVersion is not null
                    ? faults
                    : [$"they cannot be made again from the inputs at hand, though {recorded}"]);
        }

        return new Audit(
            Subject,
            $"all {pages.Count} made again, and the same",
            [
                .. PageAudit.Faults(pages, new OpenedPdf(PdfWriter.Write(printed)).Prints()),
                .. Transcript.Of(plain).Bytes().SequenceEqual(evidence.Text.Bytes())
                    ? Array.Empty<string>()
                    : [$"the embedded {Evidence.TextName} is not what the inputs give"],
            ]);
    }
}
