using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace BookletGen.Writers.Pdf.Pictures;

/// <summary>The pages of a PDF, each as a viewer shows it: cut to its crop box and turned by its rotation.</summary>
internal sealed class PdfFile : PictureFile
{
    private readonly XPdfForm form;
    private readonly List<(int Rotation, XRect Media, XRect Shown)> pages = [];

    public PdfFile(byte[] content)
    {
        try
        {
            form = XPdfForm.FromStream(new MemoryStream(content));
        }
        catch (PdfReaderException failure) when (failure.Message.Contains("password", StringComparison.OrdinalIgnoreCase))
        {
            throw new UnusablePictureException("the PDF is protected by a password; save a copy without one");
        }

        for (int index = 0; index < form.PageCount; index++)
        {
            form.PageIndex = index;
            PdfPage page = form.Page!;

            // PDFsharp misplaces a rotated page, so the rotation is taken off it and applied in Draw.
            int rotation = ((page.Elements.GetInteger("/Rotate") % 360) + 360) % 360;
            page.Elements.Remove("/Rotate");
            XRect media = Extent(page.MediaBox);
            XRect shown = page.Elements.ContainsKey("/CropBox") ? XRect.Intersect(media, Extent(page.CropBox)) : media;
            pages.Add((rotation, media, shown));
        }

        if (pages.Count == 0 || pages.Any(page => !(page.Shown.Width > 0 && page.Shown.Height > 0)))
        {
            throw new UnusablePictureException("the PDF has no pages, or a page of no size; export it again");
        }

        Sizes = [.. pages.Select(page => page.Rotation % 180 == 0
            ? new PictureSize(page.Shown.Width, page.Shown.Height, OwnPage: true)
            : new PictureSize(page.Shown.Height, page.Shown.Width, OwnPage: true))];
    }

    /// <summary>Draws a page of the PDF to fill an area. A turned page has its top to the left.</summary>
    public void Draw(XGraphics graphics, int index, PageArea area, bool turned)
    {
        (int rotation, XRect media, XRect shown) = pages[index];
        rotation += turned ? 270 : 0;
        (double width, double height) = rotation % 180 == 0 ? (area.Width, area.Height) : (area.Height, area.Width);
        XGraphicsState state = graphics.Save();
        graphics.IntersectClip(new XRect(area.Left, area.Top, area.Width, area.Height));
        graphics.TranslateTransform(area.Left + (area.Width / 2), area.Top + (area.Height / 2));
        graphics.RotateTransform(rotation);
        graphics.ScaleTransform(width / shown.Width, height / shown.Height);

        // A PDF's media and crop boxes have y upward, so their Bottom is the top of the page.
        form.PageIndex = index;
        graphics.DrawImage(
            form, media.Left - shown.Left - (shown.Width / 2), shown.Bottom - media.Bottom - (shown.Height / 2), media.Width, media.Height);
        graphics.Restore(state);
    }

    public override void Dispose() => form.Dispose();

    private static XRect Extent(PdfRectangle box) => new(new XPoint(box.X1, box.Y1), new XPoint(box.X2, box.Y2));
}
