namespace BookletGen.Writers.Pdf.Layout;

/// <summary>The table of contents: each heading, a dotted leader and its page, the whole line a link.</summary>
internal static class ContentsSetter
{
    private const double NumberWidth = 24;
    private const double Indent = 14;

    public static List<Slice> Set(double width, LayoutContext context) => [.. context.Contents.Select((entry, index) =>
    {
        bool major = entry.Heading.Level == 1;
        var font = new Font(major ? 10 : 9.5, major);
        double indent = major ? 0 : Indent;
        var lines = new MeasuredText(entry.Heading.Text, font, context.Numbers).Lines(width - indent - NumberWidth - Indent);
        MarkBox text = MarkBox.Stack(lines.Select(line => line.Box));
        double baseline = Math.Max(text.Height - font.Leading, 0) + font.Baseline;
        string page = context.Numbers.Of(entry.Anchor);
        Mark[] marks =
        [
            text.At(indent, 0),

            // The leader is drawn from the right, so that the dots of all lines stand under each other.
            PathMark.Line(
                width - NumberWidth + 4, baseline, indent + lines.LastOrDefault().Width + 5, baseline, new(0.7, 0.45, Dash.Dotted)),
            new TextMark(width - font.Width(page), baseline, page, font),
            new LinkMark(new PageArea(0, 0, width, text.Height), entry.Anchor),
        ];
        return new Slice(new MarkBox(text.Height, marks))
        {
            Above = major ? 4 : 0,
            Below = index == context.Contents.Count - 1 ? 10 : 0,
            KeepWithNext = major && context.Contents.ElementAtOrDefault(index + 1)?.Heading.Level == 2,
        };
    })];
}
