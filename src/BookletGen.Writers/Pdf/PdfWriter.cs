using BookletGen.Writers.Pdf.Layout;
using BookletGen.Writers.Pdf.Painting;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace BookletGen.Writers.Pdf;

/// <summary>Writes a document for print: lays it out, paints the pages, and finishes the file.</summary>
internal static class PdfWriter
{
    /// <summary>Returns the bytes of the PDF, which depend only on the document. Its pictures must have been checked beforehand.</summary>
    public static byte[] Write(Document document)
    {
        using var artwork = new Artwork();
        var layout = DocumentLayout.Of(document, artwork.Sizes);
        artwork.Prepare(layout.Pages.SelectMany(marks => marks));

        using var pdf = new PdfDocument { Language = "en-GB", PageMode = PdfPageMode.UseOutlines };
        pdf.ViewerPreferences.DisplayDocTitle = true;
        var painter = new PagePainter(layout, artwork);
        foreach (IReadOnlyList<Mark> marks in layout.Pages)
        {
            PdfPage page = pdf.AddPage();
            (page.Width, page.Height) = (XUnit.FromPoint(layout.Frame.Width), XUnit.FromPoint(layout.Frame.Height));
            painter.Paint(page, marks);
        }

        AddBookmarks(pdf, layout, painter);
        return PdfFinisher.Finish(pdf, document.Info);
    }

    private static void AddBookmarks(PdfDocument pdf, DocumentLayout layout, PagePainter painter)
    {
        PdfOutline? chapter = null;
        foreach ((Heading heading, string anchor) in layout.Contents)
        {
            AnchorPosition place = layout.Places[anchor];
            PdfOutlineCollection siblings = heading.Level == 1 || chapter is null ? pdf.Outlines : chapter.Outlines;
            PdfOutline bookmark = siblings.Add(heading.Text.Plain().ReplaceLineEndings(" "), pdf.Pages[place.Page - 1]);
            (bookmark.Left, bookmark.Top) = (0, painter.Top(place));
            chapter = heading.Level == 1 ? bookmark : chapter;
        }
    }
}
