using BookletGen.Writers.Pdf.Fonts;
using static BookletGen.Writers.Pdf.Layout.Length;

namespace BookletGen.Writers.Pdf.Layout;

/// <summary>The paper, its margins, and the header and footer that identify every page.</summary>
internal sealed class PageFrame
{
    private const double BindingMargin = 24 * Millimetre;
    private const double OuterMargin = 16 * Millimetre;
    private const double EndMargin = 11 * Millimetre;
    private const double Clearance = 12;
    private const double PageNumberWidth = 72;

    private static readonly Font Running = new(8.5);
    private static readonly Font Small = new(7.5);

    private readonly Box header;
    private readonly Box coverHeader;
    private readonly Box footer;

    public PageFrame(DocumentInfo info)
    {
        (Width, Height) = info.Paper == Paper.Letter ? (612, 792) : (595.276, 841.89);
        double width = Width - BindingMargin - OuterMargin;
        Box names = Names(info, width);
        Box warning = info.Warning is null ? Box.Empty : Warning(info.Warning, width);
        header = Box.Stack(names, warning);
        coverHeader = Box.Stack(Box.Space(names.Height), warning);

        string origin = Wording.Join(info.Company, info.Fingerprint is null ? null : $"Inputs\u00A0{info.Fingerprint}");
        Box identity = new Passage(Wording.Join(info.Issue(), origin), Small).Set(width - PageNumberWidth, grey: Ink.Soft);
        footer = new Box(Math.Max(identity.Height, Small.Leading) + 4, [PathMark.Rule(0, width, Stroke.Thin), identity.At(0, 4)]);

        double top = EndMargin + header.Height + Clearance;
        Text = new Area(BindingMargin, top, width, Height - EndMargin - footer.Height - Clearance - top);
    }

    public double Width { get; }

    public double Height { get; }

    /// <summary>Where the content of a page stands.</summary>
    public Area Text { get; }

    public IReadOnlyList<Mark> Surround(IReadOnlyList<Mark> content, bool isCover, int page, int pageCount)
    {
        string number = FormattableString.Invariant($"Page {page} of {pageCount}");
        double footerTop = Text.Bottom + Clearance;
        Font font = Running with { Bold = true };
        return
        [
            (isCover ? coverHeader : header).At(Text.Left, EndMargin),
            new GroupMark(Text.Left, Text.Top, content),
            footer.At(Text.Left, footerTop),
            new TextMark(Text.Right - font.Width(number), footerTop + 4 + Small.Baseline, number, font),
        ];
    }

    private static Box Names(DocumentInfo info, double width)
    {
        var title = new Passage(info.Title, Running);
        double titleWidth = Math.Min(title.Width, width / 2);
        Box right = title.Set(titleWidth, Alignment.Right, Ink.Soft);
        Box left = new Passage(info.Vessel, Running with { Bold = true }).Set(width - titleWidth - Clearance);
        double height = Math.Max(left.Height, right.Height) + 3;
        return new Box(height, [left.At(0, 0), right.At(width - titleWidth, 0), PathMark.Rule(height, width, Stroke.Thin)]);
    }

    private static Box Warning(string text, double width)
    {
        Box words = new Passage(text, new Font(10, Bold: true)).Set(width - 12, Alignment.Centre, Ink.White);
        return new Box(words.Height + 5, [new RectangleMark(new Area(0, 0, width, words.Height + 5), null, Ink.Black), words.At(6, 2.5)]);
    }
}
