using BookletGen.Writers.Pdf.Layout;
using BookletGen.Writers.Pdf.Marks;
using BookletGen.Writers.Pdf.Painting;

namespace BookletGen.Review.Pdf;

/// <summary>Finds what an annotation lies over, by laying the document out again.</summary>
internal sealed class CoveredText
{
    private readonly DocumentLayout layout;

    public CoveredText(Document document)
    {
        using var artwork = new Artwork();
        layout = DocumentLayout.Of(document, artwork.Sizes);
    }

    /// <summary>Returns the text that an annotation touches, in reading order, with "[chart]" or "[picture]" for a graphic.</summary>
    public IReadOnlyList<string> Under(Annotation annotation)
    {
        (Point from, Point to) = (annotation.From, annotation.To);
        var area = new PageArea(from.X, layout.Frame.Height - to.Y, to.X - from.X, to.Y - from.Y);
        return [.. Under(area, layout.Pages.ElementAtOrDefault(annotation.Page - 1) ?? [])];
    }

    private static IEnumerable<string> Under(PageArea area, IReadOnlyList<Mark> marks) => marks.SelectMany(mark => mark switch
    {
        GroupMark group => Under(area with { Left = area.Left - group.X, Top = area.Top - group.Y }, group.Marks),
        TextMark text when Overlap(area, Extent(text)) => [text.Text.Trim()],
        PlotMark plot when Overlap(area, plot.Area) => ["[chart]"],
        PictureMark picture when Overlap(area, picture.Area) => ["[picture]"],
        _ => [],
    });

    private static PageArea Extent(TextMark text)
    {
        (double length, double height) = (text.Font.Width(text.Text), 0.7 * text.Font.Size);
        return text.Angle == 0
            ? new PageArea(text.X, text.Y - height, length, height)
            : new PageArea(text.X - height, text.Y - length, height, length);
    }

    private static bool Overlap(PageArea a, PageArea b) => a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom;
}
