using Markdig.Syntax.Inlines;
using Inline = BookletGen.Documents.Inline;

namespace BookletGen.Booklet.Templating;

/// <summary>Turns Markdig's inline nodes into ours.</summary>
/// <param name="anchors">Every anchor that the document defines.</param>
internal sealed class InlineReader(IReadOnlySet<string> anchors)
{
    /// <summary>Every anchor that has been referred to.</summary>
    public HashSet<string> References { get; } = [];

    public IReadOnlyList<Inline> Read(ContainerInline? container)
    {
        var inlines = new List<Inline>();
        Add(container, TextStyle.None, inlines);
        return inlines;
    }

    private static void AddText(string text, TextStyle style, List<Inline> into)
    {
        foreach ((int index, string line) in text.Split(Exhibits.LineBreak).Index())
        {
            if (index > 0)
            {
                into.Add(new LineBreak());
            }

            if (into is [.., TextRun last] && last.Style == style)
            {
                into[^1] = last with { Text = last.Text + line };
            }
            else if (line.Length > 0)
            {
                into.Add(new TextRun(line, style));
            }
        }
    }

    private static TextStyle StyleOf(EmphasisInline emphasis) => emphasis.DelimiterChar switch
    {
        '~' => TextStyle.Subscript,
        '^' => TextStyle.Superscript,
        _ => emphasis.DelimiterCount == 2 ? TextStyle.Bold : TextStyle.Italic,
    };

    /// <summary>Returns the first of a reference's anchors that exists. The fallbacks serve a house style that lacks the first.</summary>
    private string FirstPresent(string[] choices) => choices.FirstOrDefault(anchors.Contains, choices[^1]);

    private void Add(ContainerInline? container, TextStyle style, List<Inline> into)
    {
        for (Markdig.Syntax.Inlines.Inline? node = container?.FirstChild; node is not null; node = node.NextSibling)
        {
            switch (node)
            {
                case LiteralInline literal:
                    AddText(literal.Content.ToString(), style, into);
                    break;
                case HtmlEntityInline entity:
                    AddText(entity.Transcoded.ToString(), style, into);
                    break;
                case CodeInline code:
                    AddText(code.Content, style, into);
                    break;
                case AutolinkInline address:
                    AddText(address.Url, style, into);
                    break;
                case LineBreakInline lineEnd:
                    AddText(lineEnd.IsHard ? $"{Exhibits.LineBreak}" : " ", style, into);
                    break;
                case EmphasisInline emphasis:
                    Add(emphasis, style | StyleOf(emphasis), into);
                    break;
                case LinkInline { IsImage: false, Url: ['#', .. var wanted] } link:
                    string anchor = FirstPresent(wanted.Split(",#"));
                    References.Add(anchor);
                    into.Add(link.FirstChild is null ? new PageReference(anchor, style) : new Link(anchor, Read(link).PlainText(), style));
                    break;
                case ContainerInline other:
                    AddText((other as DelimiterInline)?.ToLiteral() ?? "", style, into);
                    Add(other, style, into);
                    break;
            }
        }
    }
}
