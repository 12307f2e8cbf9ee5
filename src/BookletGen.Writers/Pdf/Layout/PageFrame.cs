using static BookletGen.Writers.Pdf.Marks.Length;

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

    private readonly MarkBox header;
    private readonly MarkBox coverHeader;
    private readonly MarkBox footer;

    public PageFrame(DocumentInfo info)
    {
        (Width, Height) = info.Paper == Paper.Letter ? (612, 792) : (595.276, 841.89);
        double width = Width - BindingMargin - OuterMargin;
        MarkBox names = Names(info, width);
        MarkBox warning = info.Warning is null ? MarkBox.Empty : Warning(info.Warning, width);
        header = MarkBox.Stack(names, warning);
        coverHeader = MarkBox.Stack(MarkBox.Space(names.Height), warning);

        string origin = WriterText.Join(info.Company, info.Fingerprint is null ? null : $"Inputs\u00A0{info.Fingerprint}");
        MarkBox identity = new MeasuredText(WriterText.Join(info.Issue(), origin), Small).Set(width - PageNumberWidth, grey: Ink.Soft);
        footer = new MarkBox(Math.Max(identity.Height, Small.Leading) + 4, [PathMark.Rule(0, width, Stroke.Thin), identity.At(0, 4)]);

        double top = EndMargin + header.Height + Clearance;
        Text = new PageArea(BindingMargin, top, width, Height - EndMargin - footer.Height - Clearance - top);
    }

    public double Width { get; }

    public double Height { get; }

    /// <summary>The area of a page that the content fills, inside the margins, header and footer.</summary>
    public PageArea Text { get; }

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

    private static MarkBox Names(DocumentInfo info, double width)
    {
        var title = new MeasuredText(info.Title, Running);
        double titleWidth = Math.Min(title.Width, width / 2);
        MarkBox right = title.Set(titleWidth, Alignment.Right, Ink.Soft);
        MarkBox left = new MeasuredText(info.Vessel, Running with { Bold = true }).Set(width - titleWidth - Clearance);
        double height = Math.Max(left.Height, right.Height) + 3;
        return new MarkBox(height, [left.At(0, 0), right.At(width - titleWidth, 0), PathMark.Rule(height, width, Stroke.Thin)]);
    }

    private static MarkBox Warning(string text, double width)
    {
        MarkBox words = new MeasuredText(text, new Font(10, Bold: true)).Set(width - 12, Alignment.Centre, Ink.White);
        double height = words.Height + 5;
        return new MarkBox(height, [new RectangleMark(new PageArea(0, 0, width, height), null, Ink.Black), words.At(6, 2.5)]);
    }
}
