using BookletGen.Writers.Pdf.Fonts;
using SkiaSharp;
using Svg.Skia;
using Svg.Skia.TypefaceProviders;

namespace BookletGen.Writers.Pdf.Pictures;

/// <summary>An SVG drawing. Its text is set in the bundled fonts, so that it prints alike on every machine.</summary>
internal sealed class SvgFile : SkiaPictureFile
{
    private const float PointsPerPixel = 72f / 96;

    /// <summary>Lets one SVG be parsed at a time, since the parser keeps its state in statics.</summary>
    private static readonly Lock Gate = new();

    private readonly SKSvg svg = new();
    private readonly SKPicture picture;

    public SvgFile(byte[] content)
    {
        string markup = SvgMarkup.SelfContained(content);
        svg.Settings.TypefaceProviders = [new BundledFonts()];
        lock (Gate)
        {
            this.picture = svg.FromSvg(markup) is { CullRect: { Width: > 0, Height: > 0 } } picture
                ? picture
                : throw new UnusablePictureException("the SVG draws nothing or has no size; give it a viewBox, or a width and a height");
        }

        Sizes = [new PictureSize(this.picture.CullRect.Width * PointsPerPixel, this.picture.CullRect.Height * PointsPerPixel)];
    }

    public override void Draw(SKCanvas canvas)
    {
        canvas.Scale(PointsPerPixel);
        canvas.Translate(-picture.CullRect.Left, -picture.CullRect.Top);
        canvas.DrawPicture(picture);
    }

    public override void Dispose() => svg.Dispose();

    /// <summary>Gives Skia the bundled fonts, one object for each face, since Skia embeds a font again for every object.</summary>
    private sealed class BundledFonts : ITypefaceProvider
    {
        private static readonly Dictionary<Typeface, SKTypeface> Loaded = [];

        public SKTypeface FromFamilyName(
            string fontFamily, SKFontStyleWeight fontWeight, SKFontStyleWidth fontWidth, SKFontStyleSlant fontStyle)
        {
            var face = Typeface.Of(fontWeight >= SKFontStyleWeight.SemiBold, fontStyle != SKFontStyleSlant.Upright);
            lock (Gate)
            {
                return Loaded.TryGetValue(face, out SKTypeface? loaded)
                    ? loaded
                    : Loaded[face] = SKTypeface.FromData(SKData.CreateCopy(face.File));
            }
        }
    }
}
