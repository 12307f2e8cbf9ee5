using System.Text;
using BookletGen.Booklet;
using BookletGen.Booklet.Templating;
using BookletGen.Documents;
using BookletGen.Review.Evidence;
using BookletGen.Review.Text;
using BookletGen.Writers;
using BookletGen.Writers.Excel;
using BookletGen.Writers.Markdown;
using BookletGen.Writers.Pdf;

namespace BookletGen.Application.Common;

/// <summary>A file that a job has made: its path within the output folder, and its bytes.</summary>
internal sealed record OutputFile(string Name, byte[] Content);

/// <summary>Composes a vessel's booklet, and turns documents into the bytes of their files.</summary>
internal static class BookletFiles
{
    public const string PdfName = "booklet.pdf";

    /// <summary>Returns a document as PDF, workbook and Markdown files, each with the given name and its own ending.</summary>
    /// <remarks><paramref name="finish"/> adds to the finished PDF, while the workbook is still being written.</remarks>
    public static IReadOnlyList<OutputFile> Of(string name, Document document, Func<byte[], byte[]>? finish = null)
    {
        CancellationToken cancellation = CancellationScope.Token;
        cancellation.ThrowIfCancellationRequested();
        Task<byte[]> workbook = Task.Run(() => WorkbookWriter.Write(document), cancellation);
        (byte[] pdf, byte[] markdown) = (PdfWriter.Write(document), MarkdownWriter.Write(document));
        cancellation.ThrowIfCancellationRequested();
        return
        [
            new($"{name}.pdf", finish?.Invoke(pdf) ?? pdf),
            new($"{name}.xlsx", workbook.WaitAsync(cancellation).GetAwaiter().GetResult()),
            new($"{name}.md", markdown),
        ];
    }

    /// <summary>Composes a booklet, with change bars if there is a baseline. Returns null, with errors, if that fails.</summary>
    public static ComposedBooklet? Compose(AssessedVessel assessed, Baseline? since, DiagnosticList diagnostics)
    {
        if (Compose(assessed, diagnostics) is not { } plain)
        {
            return null;
        }

        HouseStyle style = assessed.Assessment.Vessel.Style;
        Document? printed = since is null ? plain : ChangeBars.Add(plain, since, TemplateSet.Of(style), diagnostics);
        return printed is null ? null : new ComposedBooklet(plain, printed);
    }

    /// <summary>Composes a booklet and checks its pictures and letters. Returns null, with errors, for a bad template or picture.</summary>
    public static Document? Compose(AssessedVessel assessed, DiagnosticList diagnostics)
    {
        VesselModel vessel = assessed.Assessment.Vessel;
        foreach (UserFile picture in vessel.Pictures)
        {
            CheckPicture(picture, diagnostics);
        }

        if (StabilityBooklet.Compose(assessed.Assessment, assessed.Provenance, diagnostics) is not { } booklet || diagnostics.HasErrors)
        {
            return null;
        }

        foreach (IGrouping<Source, Rune> missing in
            FontCoverage.Missing(booklet).GroupBy(rune => assessed.Input.Locate(rune) ?? vessel.Source))
        {
            string letters = string.Join(", ", missing.Select(rune => $"'{rune}' (U+{rune.Value:X4})"));
            diagnostics.Warn(
                missing.Key, $"the booklet's font lacks {letters}, so the PDF will show a box",
                "write it in Latin, Greek or Cyrillic letters");
        }

        return booklet;
    }

    /// <summary>Reports an error if the user's logo or drawing cannot be printed.</summary>
    public static void CheckPicture(UserFile picture, DiagnosticList diagnostics)
    {
        if (PictureCheck.Problem(new Picture(picture.Path, picture.Content)) is { } problem)
        {
            diagnostics.Error(picture.NamedAt, $"'{picture.Path}' cannot be printed: {problem}", "save it again as SVG, PNG, JPEG or PDF");
        }
    }
}
