using System.Text;
using System.Text.Json.Nodes;
using BookletGen.Booklet;
using BookletGen.Booklet.Identity;
using BookletGen.Booklet.Results;
using BookletGen.Documents;
using BookletGen.Input.Files;
using BookletGen.Input.Vessels;
using BookletGen.Stability.Assessing;
using BookletGen.Writers.Excel;
using BookletGen.Writers.Markdown;
using BookletGen.Writers.Pdf;
using ClosedXML.Excel;
using UglyToad.PdfPig;

namespace BookletGen.Tests.Support.Composing;

/// <summary>A vessel's booklet. Each of her outputs is written only if a test asks for it.</summary>
internal sealed class Composed
{
    /// <summary>The collection of every test that writes or opens a workbook. ClosedXML can hang when two threads use it.</summary>
    public const string WorkbookTests = "Workbooks";

    private static readonly Lazy<Composed> SharedHalcyon = new(() => new Composed(Checked.Sample("vessels/halcyon")));

    private readonly DiagnosticList diagnostics = [];
    private readonly Document? document;

    public Composed(Checked vessel)
    {
        Assessment = vessel.Assessment;
        foreach (Diagnostic diagnostic in vessel.Diagnostics)
        {
            diagnostics.Add(diagnostic);
        }

        document = StabilityBooklet.Compose(Assessment, ProvenanceOf(vessel.Input, diagnostics), diagnostics);
    }

    /// <summary>The sample yacht's booklet, composed once for all the tests that only read it.</summary>
    public static Composed Halcyon => SharedHalcyon.Value;

    public Assessment Assessment { get; }

    /// <summary>The errors and warnings of reading, assessing and composing, as text.</summary>
    public string Messages => string.Concat(diagnostics.Select(diagnostic => $"{diagnostic}\n"));

    public bool IsRefused => document is null || diagnostics.HasErrors;

    /// <summary>The booklet's tree. Asking for it fails the test if a template has a mistake.</summary>
    public Document Document => IsRefused ? throw new InvalidOperationException(Messages) : document!;

    /// <summary>The booklet's words and tables, as Markdown.</summary>
    public string Text => field ??= Encoding.UTF8.GetString(MarkdownWriter.Write(Document));

    public byte[] Pdf => field ??= PdfWriter.Write(Document);

    /// <summary>The words of each page of the PDF, parted by single spaces.</summary>
    public IReadOnlyList<string> Pages => field ??= PagesOf(Pdf);

    /// <summary>Reads, assesses and composes a vessel file, or the <c>vessel.yaml</c> in a folder.</summary>
    public static Composed Of(string path) => new(Checked.Of(path));

    /// <summary>The results.json of an assessment, written and parsed again.</summary>
    public static JsonNode ResultsOf(Assessment assessment) => JsonNode.Parse(Json.Bytes(ResultsJson.Of(assessment)))!;

    /// <summary>The hashes of a vessel's files and the doubts about her data, which her booklet records.</summary>
    public static Provenance ProvenanceOf(VesselInput input, IEnumerable<Diagnostic> diagnostics)
    {
        FileDigest[] digests = [.. input.Files.Select(file => new FileDigest(file.Path, InputFiles.Sha256(file.Content)))];
        string fingerprint = InputFiles.Fingerprint(digests.Select(digest => (digest.Path, digest.Sha256)));
        return new Provenance(fingerprint, digests, [.. diagnostics.Where(diagnostic => diagnostic.DoubtsData)]);
    }

    /// <summary>The words of each page of a PDF, parted by single spaces.</summary>
    public static IReadOnlyList<string> PagesOf(byte[] pdf)
    {
        using var opened = PdfDocument.Open(pdf);
        return [.. opened.GetPages().Select(page => string.Join(' ', page.GetWords().Select(word => word.Text)))];
    }

    /// <summary>Writes the workbook and opens it. The calling test must be in the collection <see cref="WorkbookTests"/>.</summary>
    public XLWorkbook OpenWorkbook() => new(new MemoryStream(WorkbookWriter.Write(Document)));
}
