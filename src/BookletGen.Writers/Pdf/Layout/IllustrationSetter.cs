using BookletGen.Writers.Pdf.Charts;
using BookletGen.Writers.Pdf.Fonts;
using static BookletGen.Writers.Pdf.Layout.Length;

namespace BookletGen.Writers.Pdf.Layout;

/// <summary>Sets a chart, drawing or picture with its caption under it, as one slice.</summary>
internal static class IllustrationSetter
{
    /// <summary>Whatever is taller than this share of a page gives way to the heading and notes that go with it.</summary>
    private const double Tall = 0.8;

    /// <summary>A picture is turned only where that makes it this much larger.</summary>
    private const double WorthTurning = 1.25;

    /// <summary>The share of its height that a chart may shrink to, unless it gives its own least height.</summary>
    private const double UsualGive = 0.8;

    public static List<Slice> Set(Illustration illustration, double width, LayoutContext setting)
    {
        MarkBox caption = Caption(illustration.Caption, width, setting);
        switch (illustration.Graphic)
        {
            case Chart chart:
                double give = Math.Min(chart.LeastHeight / chart.Height ?? UsualGive, 1);
                return [Figure(room => ChartSetter.Set(chart, width, Math.Min(chart.Height * Millimetre, room)), caption, give, setting)];
            case Drawing drawing:
                return [Figure(room => DrawingSetter.Set(drawing, width, room), caption, 1, setting)];
            case Picture picture:
                IReadOnlyList<PictureSize> sizes = setting.PictureSizes(picture);
                return [.. sizes.Select((size, page) =>
                {
                    var sheet = new TextRun(FormattableString.Invariant($" (sheet {page + 1} of {sizes.Count})"), TextStyle.Italic);
                    MarkBox own = sizes.Count > 1 && caption.Height > 0 ? Caption([.. illustration.Caption, sheet], width, setting) : caption;
                    Slice slice = Figure(room => Fit(picture, page, size, width, room), own, 0.85, setting);
                    return slice with { NewPage = size.OwnPage && page > 0 };
                })];
            default:
                throw new NotSupportedException($"No layout for a {illustration.Graphic.GetType().Name}.");
        }
    }

    /// <param name="within">Sets the graphic no taller than given.</param>
    /// <param name="caption">Stands under it.</param>
    /// <param name="give">The share of its height that it may shrink to, rather than leave the foot of a page empty.</param>
    /// <param name="setting">Gives the height of a page.</param>
    private static Slice Figure(Func<double, MarkBox> within, MarkBox caption, double give, LayoutContext setting)
    {
        MarkBox WithCaption(double room) => MarkBox.Stack(within(room - caption.Height), caption);
        MarkBox full = WithCaption(setting.PageHeight);
        double least = Math.Min(double.Lerp(caption.Height, full.Height, give), Tall * setting.PageHeight);
        return new Slice(full) { Above = 8, Below = 11, Shrink = WithCaption, LeastHeight = least };
    }

    private static MarkBox Caption(IReadOnlyList<Inline> text, double width, LayoutContext setting) =>
        text.Count == 0 ? MarkBox.Empty : MarkBox.Stack(MarkBox.Space(4), new MeasuredText(text, new Font(9), setting.Numbers).Set(width));

    /// <summary>A picture that is legible upright, such as a small sketch, is not turned.</summary>
    private static MarkBox Fit(Picture picture, int page, PictureSize size, double width, double room)
    {
        double upright = Math.Min(width / size.Width, room / size.Height), sideways = Math.Min(width / size.Height, room / size.Width);
        bool turned = sideways > upright * WorthTurning && (size.OwnPage || upright < 1);
        (double across, double down) =
            turned ? (size.Height * sideways, size.Width * sideways) : (size.Width * upright, size.Height * upright);
        double height = size.OwnPage ? room : down;
        return new MarkBox(height, [new PictureMark(new PageArea((width - across) / 2, (height - down) / 2, across, down), picture, page, turned)]);
    }
}
