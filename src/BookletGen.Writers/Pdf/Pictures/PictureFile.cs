using SkiaSharp;

namespace BookletGen.Writers.Pdf.Pictures;

/// <summary>A picture file that the user supplied, opened for drawing.</summary>
internal abstract class PictureFile : IDisposable
{
    /// <summary>The size of each of the picture's pages. There is at least one.</summary>
    public IReadOnlyList<PictureSize> Sizes { get; protected init; } = [];

    /// <exception cref="UnusablePictureException">The file is of no kind that we print, or holds nothing to print.</exception>
    public static PictureFile Open(Picture picture)
    {
        ReadOnlySpan<byte> content = picture.Content.Span, start = content[..Math.Min(content.Length, 1024)];
        return content switch
        {
            [] => throw new UnusablePictureException("the file is empty; export it again"),
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, 0xFF, ..] => new RasterFile(content),
            _ when start.IndexOf("%PDF-"u8) >= 0 => new PdfFile(content.ToArray()),
            [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] => OpenSvg(content),
            _ when start.TrimStart("\uFEFF \t\r\n"u8) is [(byte)'<', ..] => OpenSvg(content),
            _ => throw new UnusablePictureException("it is not an SVG, PNG, JPEG or PDF file; export it as one of these"),
        };
    }

    /// <summary>Throws if the picture has damage that would otherwise print silently as a blank.</summary>
    public virtual void Verify()
    {
    }

    public abstract void Dispose();

    /// <summary>Opens an SVG. As a method of its own, it keeps the SVG libraries from being loaded for other kinds of picture.</summary>
    private static PictureFile OpenSvg(ReadOnlySpan<byte> content) => new SvgFile(content.ToArray());
}

/// <summary>The size of a picture's page as a viewer shows it, in points. A PDF's page takes a booklet page of its own.</summary>
internal readonly record struct PictureSize(double Width, double Height, bool OwnPage = false);

/// <summary>A picture that reaches the PDF through Skia.</summary>
internal abstract class SkiaPictureFile : PictureFile
{
    /// <summary>Draws the picture from the origin, at its size.</summary>
    public abstract void Draw(SKCanvas canvas);
}

/// <summary>Says in the user's words why a picture cannot be printed.</summary>
internal sealed class UnusablePictureException(string message) : Exception(message);
