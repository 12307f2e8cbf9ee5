using BookletGen.Writers.Pdf.Charts;
using BookletGen.Writers.Pdf.Pictures;
using static BookletGen.Writers.Pdf.Marks.Length;

namespace BookletGen.Writers.Pdf.Layout;

/// <summary>Sets a chart, drawing or picture with its caption under it, as one slice.</summary>
internal static class IllustrationSetter
{
    /// <summary>The share of a page down to which any taller figure may shrink, to make room for its heading and notes.</summary>
    private const double Tall = 0.8;

    /// <summary>How many times larger a picture must print when turned sideways, for it to be turned.</summary>
    private const double WorthTurning = 1.25;

    /// <summary>The share of its height that a chart may shrink to, unless it gives its own least height.</summary>
    private const double UsualLeastShare = 0.8;

    public static List<Slice> Set(Illustration illustration, double width, LayoutContext context)
    {
        MarkBox caption = Caption(illustration.Caption, width, context);
        switch (illustration.Graphic)
        {
            case Chart chart:
                double leastShare = Math.Min(chart.LeastHeight / chart.Height ?? UsualLeastShare, 1);
                double height = chart.Height * Millimetre;
                return [Figure(room => ChartSetter.Set(chart, width, Math.Min(height, room)), caption, leastShare, context)];
            case Drawing drawing:
                return [Figure(room => DrawingSetter.Set(drawing, width, room), caption, 1, context)];
            case Picture picture:
                IReadOnlyList<PictureSize> sizes = context.PictureSizes(picture);
                return [.. sizes.Select((size, page) =>
                {
                    var sheet = new TextRun(FormattableString.Invariant($" (sheet {page + 1} of {sizes.Count})"), TextStyle.Italic);
                    bool isNumbered = sizes.Count > 1 && caption.Height > 0;
                    MarkBox own = isNumbered ? Caption([.. illustration.Caption, sheet], width, context) : caption;
                    Slice slice = Figure(room => Fit(picture, page, size, width, room), own, 0.85, context);
                    return slice with { NewPage = size.OwnPage && page > 0 };
                })];
            default:
                throw new NotSupportedException($"No layout for a {illustration.Graphic.GetType().Name}.");
        }
    }

    /// <summary>
    /// Returns the slice for a graphic over its caption. The function given lays the graphic out within a height. The graphic may shrink to
    /// the least share of its height, rather than leave the foot of a page empty.
    /// </summary>
    private static Slice Figure(Func<double, MarkBox> within, MarkBox caption, double leastShare, LayoutContext context)
    {
        MarkBox WithCaption(double room) => MarkBox.Stack(within(room - caption.Height), caption);
        MarkBox full = WithCaption(context.PageHeight);
        double least = Math.Min(double.Lerp(caption.Height, full.Height, leastShare), Tall * context.PageHeight);
        return new Slice(full) { Above = 8, Below = 11, Shrink = WithCaption, LeastHeight = least };
    }

    private static MarkBox Caption(IReadOnlyList<Inline> text, double width, LayoutContext context) =>
        text.Count == 0 ? MarkBox.Empty : MarkBox.Stack(MarkBox.Space(4), new MeasuredText(text, new Font(9), context.Numbers).Set(width));

    /// <summary>
    /// Scales a picture's page to the room, turned if that gains enough. A picture that fits upright at full size is not turned, unless it
    /// is a page of a PDF.
    /// </summary>
    private static MarkBox Fit(Picture picture, int page, PictureSize size, double width, double room)
    {
        double upright = Math.Min(width / size.Width, room / size.Height), sideways = Math.Min(width / size.Height, room / size.Width);
        bool turned = sideways > upright * WorthTurning && (size.OwnPage || upright < 1);
        (double across, double down) =
            turned ? (size.Height * sideways, size.Width * sideways) : (size.Width * upright, size.Height * upright);
        double height = size.OwnPage ? room : down;
        var area = new PageArea((width - across) / 2, (height - down) / 2, across, down);
        return new MarkBox(height, [new PictureMark(area, picture, page, turned)]);
    }
}
