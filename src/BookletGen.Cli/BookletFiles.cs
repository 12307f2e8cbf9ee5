using System.Text;
using BookletGen.Booklet;
using BookletGen.Booklet.Results;
using BookletGen.Booklet.Templating;
using BookletGen.Cli.Revisions;
using BookletGen.Documents;
using BookletGen.Review.Text;
using BookletGen.Stability.Vessels;
using BookletGen.Writers;
using BookletGen.Writers.Excel;
using BookletGen.Writers.Markdown;
using BookletGen.Writers.Pdf;

namespace BookletGen.Cli;

/// <summary>Turns documents into the bytes of their files.</summary>
internal static class BookletFiles
{
    /// <summary>The four files of a booklet. Null, with errors among the diagnostics, if a template or a picture is at fault.</summary>
    public static IReadOnlyList<OutputFile>? Of(AssessedVessel study, DiagnosticList diagnostics, Edition? edition = null)
    {
        edition ??= Edition.Plain;
        if (Compose(study, diagnostics) is not { } plain || Barred(plain, study, edition.Since, diagnostics) is not { } booklet)
        {
            return null;
        }

        byte[] results = Json.Bytes(ResultsJson.Of(study.Assessment));
        return
        [
            .. Of("booklet", booklet, pdf => Evidence.Of(study, results, Transcript.Of(plain), edition).AttachTo(pdf)),
            new OutputFile(Evidence.ResultsName, results),
        ];
    }

    /// <summary>Any document as PDF, workbook and Markdown, written side by side.</summary>
    /// <param name="name">Of the files, without an ending.</param>
    /// <param name="document">What they hold.</param>
    /// <param name="finish">Adds to the PDF, while the workbook is still being written.</param>
    public static IReadOnlyList<OutputFile> Of(string name, Document document, Func<byte[], byte[]>? finish = null)
    {
        Task<byte[]> workbook = Task.Run(() => WorkbookWriter.Write(document));
        (byte[] pdf, byte[] markdown) = (PdfWriter.Write(document), MarkdownWriter.Write(document));
        return
        [
            new($"{name}.pdf", finish?.Invoke(pdf) ?? pdf),
            new($"{name}.xlsx", workbook.GetAwaiter().GetResult()),
            new($"{name}.md", markdown),
        ];
    }

    /// <summary>The booklet with its change bars, if it is to have any.</summary>
    public static Document? Barred(Document booklet, AssessedVessel study, Baseline? since, DiagnosticList diagnostics) =>
        since is null ? booklet : ChangeBars.Add(booklet, since, TemplateSet.Of(study.Assessment.Vessel.Style), diagnostics);

    /// <summary>Her booklet, checked for all that a writer could stumble on.</summary>
    public static Document? Compose(AssessedVessel study, DiagnosticList diagnostics)
    {
        Vessel vessel = study.Assessment.Vessel;
        foreach (UserFile picture in vessel.Pictures)
        {
            OwnPictures.Check(picture, diagnostics);
        }

        if (StabilityBooklet.Compose(study.Assessment, study.Provenance, diagnostics) is not { } booklet || diagnostics.HasErrors)
        {
            return null;
        }

        foreach (IGrouping<Source, Rune> missing in
            FontCoverage.Missing(booklet).GroupBy(rune => study.Input.Locate(rune) ?? vessel.Source))
        {
            diagnostics.Warn(
                missing.Key,
                $"the booklet's font lacks {string.Join(", ", missing.Select(rune => $"'{rune}' (U+{rune.Value:X4})"))}, "
                    + $"so the PDF will show a box",
                "write it in Latin, Greek or Cyrillic letters");
        }

        return booklet;
    }
}
