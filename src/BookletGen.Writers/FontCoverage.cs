using System.Text;
using BookletGen.Writers.Pdf.Fonts;
using BookletGen.Writers.Pdf.Pictures;

namespace BookletGen.Writers;

/// <summary>Finds the characters that the PDF would print as an empty box.</summary>
internal static class FontCoverage
{
    /// <summary>The printed characters that the bundled fonts lack, each once, in the order of their code points.</summary>
    public static IReadOnlyList<Rune> Missing(Document document)
    {
        DocumentInfo info = document.Info;
        string?[] identity = [info.Title, info.Vessel, info.Number, info.Revision, info.Fingerprint, info.Warning, info.Company];
        IEnumerable<string?> texts = identity.Concat(document.PrintedBlocks().WithNested().SelectMany(Texts));
        HashSet<Rune> used = [.. texts.SelectMany(text => (text ?? "").EnumerateRunes())];
        return [.. used.Order().Where(rune => !Rune.IsControl(rune) && !Typeface.Regular.Has(rune))];
    }

    private static IEnumerable<string?> Texts(Block block) => block switch
    {
        Heading heading => [heading.Text.Plain()],
        Paragraph paragraph => [paragraph.Text.Plain()],
        Equation equation => Texts(equation.Formula),
        Cover cover => [.. cover.Lines, cover.StampLabel],
        Illustration illustration => [illustration.Caption.Plain(), .. Texts(illustration.Graphic)],
        Table table =>
        [
            table.Caption.Plain(),
            .. table.Columns.Select(column => column.Heading.Plain() + column.Unit + column.Group),
            .. table.Rows.SelectMany(row => row.Cells).Select(cell => cell.Number is null ? cell.Text.Plain() : cell.Prefix),
        ],
        _ => [],
    };

    private static IEnumerable<string?> Texts(Graphic graphic) => graphic switch
    {
        Chart chart =>
        [
            chart.X.Title,
            chart.Y.Title,
            .. chart.Series.Select(series => series.Label),
            .. chart.Guides.Select(guide => guide.Label),
            .. chart.Markers.Select(marker => marker.Label),
            .. chart.Regions.Select(region => region.Label),
        ],
        Drawing drawing => drawing.Shapes.OfType<Label>().Select(label => label.Text),
        Picture picture => [SvgMarkup.Lettering(picture.Content)],
        _ => [],
    };

    private static IEnumerable<string?> Texts(MathNode? node) => node switch
    {
        MathText text => [text.Text],
        MathRow row => row.Parts.SelectMany(Texts),
        MathFraction fraction => [.. Texts(fraction.Numerator), .. Texts(fraction.Denominator)],
        MathRoot root => Texts(root.Radicand),
        MathScripts scripts => [.. Texts(scripts.Base), .. Texts(scripts.Subscript), .. Texts(scripts.Superscript)],
        MathBrackets brackets => Texts(brackets.Content),
        _ => [],
    };
}
