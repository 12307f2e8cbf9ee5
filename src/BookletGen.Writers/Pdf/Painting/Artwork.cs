using BookletGen.Writers.Pdf.Charts;
using BookletGen.Writers.Pdf.Pictures;
using PdfSharp.Drawing;
using SkiaSharp;

namespace BookletGen.Writers.Pdf.Painting;

/// <summary>
/// The charts and pictures of one document. All that Skia draws goes into one PDF, whose pages are then placed, so that
/// what they share is stored once.
/// </summary>
internal sealed class Artwork : IDisposable
{
    /// <summary>The longer side of the page that Skia draws a picture on, in points.</summary>
    private const double PictureSide = 800;

    private readonly Dictionary<Picture, PictureFile> files = [];
    private readonly Dictionary<object, int> pages = new(ReferenceEqualityComparer.Instance);
    private PdfFile? drawn;

    public IReadOnlyList<PictureSize> Sizes(Picture picture) => Open(picture).Sizes;

    /// <summary>Draws, with Skia, every chart and every SVG, PNG or JPEG picture that the marks will place on a page.</summary>
    public void Prepare(IEnumerable<Mark> marks)
    {
        List<Mark> needed = [];
        Collect(marks, needed);
        if (needed.Count > 0)
        {
            drawn = new PdfFile(Render(needed));
        }
    }

    public void Draw(XGraphics graphics, PlotMark plot, PageArea area) => drawn!.Draw(graphics, pages[plot], area, turned: false);

    public void Draw(XGraphics graphics, PictureMark picture, PageArea area)
    {
        PictureFile file = Open(picture.Picture);
        (PdfFile source, int page) = file is PdfFile own ? (own, picture.Page) : (drawn!, pages[file]);
        source.Draw(graphics, page, area, picture.Turned);
    }

    public void Dispose()
    {
        drawn?.Dispose();
        foreach (PictureFile file in files.Values)
        {
            file.Dispose();
        }
    }

    private PictureFile Open(Picture picture) =>
        files.TryGetValue(picture, out PictureFile? file) ? file : files[picture] = PictureFile.Open(picture);

    private void Collect(IEnumerable<Mark> marks, List<Mark> needed)
    {
        foreach (Mark mark in marks)
        {
            object? subject = mark is PictureMark picture ? Open(picture.Picture) as SkiaPictureFile : mark as PlotMark;
            if (mark is GroupMark group)
            {
                Collect(group.Marks, needed);
            }
            else if (subject is not null && pages.TryAdd(subject, needed.Count))
            {
                needed.Add(mark);
            }
        }
    }

    private byte[] Render(List<Mark> marks)
    {
        using var stream = new MemoryStream();
        using (var document = SKDocument.CreatePdf(stream))
        {
            foreach (Mark mark in marks)
            {
                if (mark is PlotMark { Area: var area } plot)
                {
                    Plotter.Draw(plot.Chart, document.BeginPage((int)area.Width, (int)area.Height), (int)area.Width, (int)area.Height);
                }
                else if (mark is PictureMark picture && Open(picture.Picture) is SkiaPictureFile { Sizes: [var size] } file)
                {
                    double scale = PictureSide / Math.Max(size.Width, size.Height);
                    float width = (float)Math.Ceiling(size.Width * scale), height = (float)Math.Ceiling(size.Height * scale);
                    SKCanvas canvas = document.BeginPage(width, height);
                    canvas.Scale(width / (float)size.Width, height / (float)size.Height);
                    file.Draw(canvas);
                }

                document.EndPage();
            }

            document.Close();
        }

        return stream.ToArray();
    }
}
