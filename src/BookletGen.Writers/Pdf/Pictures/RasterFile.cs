using SkiaSharp;

namespace BookletGen.Writers.Pdf.Pictures;

/// <summary>A PNG or JPEG picture, shown upright by the orientation that its camera recorded.</summary>
internal sealed class RasterFile : SkiaPictureFile
{
    /// <summary>A pixel's printed size: 1/150 inch, the coarsest that prints well. A picture that then fits is not turned.</summary>
    private const float PointsPerPixel = 72f / 150;

    private const long MostPixels = 150_000_000;
    private const string Damaged = "the image is damaged or cut short; export it again";

    private readonly SKImage image;

    public RasterFile(ReadOnlySpan<byte> content)
    {
        image = SKImage.FromEncodedData(content) ?? throw new UnusablePictureException(Damaged);
        Sizes = [new PictureSize(image.Width * PointsPerPixel, image.Height * PointsPerPixel)];
    }

    public override void Verify()
    {
        if ((long)image.Width * image.Height > MostPixels)
        {
            throw new UnusablePictureException($"the image has {image.Width} × {image.Height} pixels, too many to print; scale it down");
        }

        using var codec = SKCodec.Create(image.EncodedData);
        using var pixels = new SKBitmap(codec.Info);
        if (codec.GetPixels(codec.Info, pixels.GetPixels()) != SKCodecResult.Success)
        {
            throw new UnusablePictureException(Damaged);
        }
    }

    public override void Draw(SKCanvas canvas)
    {
        canvas.Scale(PointsPerPixel);
        canvas.DrawImage(image, 0, 0);
    }

    public override void Dispose() => image.Dispose();
}
