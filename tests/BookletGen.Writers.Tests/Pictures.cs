using System.Text;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;
using SkiaSharp;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Fonts.Standard14Fonts;
using UglyToad.PdfPig.Writer;

namespace BookletGen.Writers.Tests;

/// <summary>Picture files such as a user might supply.</summary>
internal static class Pictures
{
    public static Picture Text(string content) => new("plan.svg", Encoding.UTF8.GetBytes(content));

    public static Picture Svg(
        string content = "<circle cx='200' cy='100' r='60' fill='none' stroke='black'/><text x='20' y='40'>Deck Ω</text>") =>
        Text($"<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' viewBox='0 0 400 200'>{content}</svg>");

    public static Picture Raster(SKEncodedImageFormat format, int width = 300, int height = 200)
    {
        using var bitmap = new SKBitmap(width, height);
        bitmap.Erase(SKColors.Gray);
        bitmap.Erase(SKColors.Black, new SKRectI(0, 0, width / 2, height / 4));
        using SKData data = bitmap.Encode(format, 90);
        return new Picture("photo", data.ToArray());
    }

    /// <summary>Returns a PDF of portrait pages, each numbered near its top left corner and turned clockwise by its rotation.</summary>
    public static Picture Pdf(int[] rotations, Action<PdfDocument>? change = null)
    {
        using var builder = new PdfDocumentBuilder();
        PdfDocumentBuilder.AddedFont font = builder.AddStandard14Font(Standard14Font.Helvetica);
        foreach ((int index, int rotation) in rotations.Index())
        {
            PdfPageBuilder page = builder.AddPage(500, 750);
            page.AddText($"Plan {index}", 20, new PdfPoint(110, 620), font);
            page.DrawRectangle(new PdfPoint(101, 101), 298, 548);
            page.SetRotation(new UglyToad.PdfPig.Content.PageRotationDegrees(rotation));
        }

        if (change is null)
        {
            return new Picture("plans.pdf", builder.Build());
        }

        using PdfDocument document = PdfReader.Open(new MemoryStream(builder.Build()));
        using var changed = new MemoryStream();
        change(document);
        document.Save(changed);
        return new Picture("plans.pdf", changed.ToArray());
    }
}
