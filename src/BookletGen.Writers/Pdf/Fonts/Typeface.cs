using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace BookletGen.Writers.Pdf.Fonts;

/// <summary>One of the four bundled faces of Source Sans 3, with its metrics. Safe to share between threads.</summary>
internal sealed class Typeface
{
    private const double MeasuringSize = 1000;

    private static readonly Typeface[] Faces;

    private readonly string name;
    private readonly Lazy<byte[]> file;
    private readonly Dictionary<double, XFont> sizes = [];

    /// <summary>The width of each character in ems, plus one, so that zero means not yet measured.</summary>
    private readonly float[] advances = new float[char.MaxValue + 1];

    static Typeface()
    {
        Faces = [new("Regular"), new("Semibold"), new("It"), new("SemiboldIt")];
        GlobalFontSettings.FontResolver = new BundledFontResolver();
    }

    private Typeface(string style)
    {
        name = $"SourceSans3-{style}";
        file = new Lazy<byte[]>(() =>
        {
            using Stream stream = typeof(Typeface).Assembly.GetManifestResourceStream(name)!;
            byte[] bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        });
    }

    /// <summary>The lock to hold while PDFsharp reads a font file, since PDFsharp keeps one read position for the whole process.</summary>
    public static Lock Gate { get; } = new();

    public static Typeface Regular => Faces[0];

    public byte[] File => file.Value;

    public static Typeface Of(bool bold, bool italic) => Faces[(bold ? 1 : 0) + (italic ? 2 : 0)];

    public bool Has(Rune rune) => GlyphHelper.GlyphIndexFromCodePoint(rune.Value, AtSize(MeasuringSize)) != 0;

    /// <summary>The width of the text, in ems.</summary>
    public double Advance(ReadOnlySpan<char> text)
    {
        double sum = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (rune.IsBmp && advances[rune.Value] == 0)
            {
                advances[rune.Value] = Measure(rune) + 1;
            }

            sum += rune.IsBmp ? advances[rune.Value] - 1 : Measure(rune);
        }

        return sum;
    }

    public XFont AtSize(double size)
    {
        lock (Gate)
        {
            if (!sizes.TryGetValue(size, out XFont? font))
            {
                sizes[size] = font = new XFont(name, size, XFontStyleEx.Regular, new XPdfFontOptions(PdfFontEncoding.Unicode));
            }

            return font;
        }
    }

    private float Measure(Rune rune)
    {
        using var context = XGraphics.CreateMeasureContext(new XSize(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);
        return (float)(context.MeasureString(rune.ToString(), AtSize(MeasuringSize)).Width / MeasuringSize);
    }

    private sealed class BundledFontResolver : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(familyName);

        public byte[] GetFont(string faceName) => (Array.Find(Faces, face => face.name == faceName) ?? Regular).File;
    }
}
