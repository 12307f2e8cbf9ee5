using System.Text;
using System.Text.RegularExpressions;

namespace BookletGen.Writers.Markdown;

/// <summary>Writes text so that it renders as typed, with a backslash only where a character could be taken for markup.</summary>
internal static partial class MarkdownText
{
    private const TextStyle Emphasis = TextStyle.Bold | TextStyle.Italic;

    public static string Of(IReadOnlyList<Inline> text, MarkdownLinks links, TextStyle added = TextStyle.None)
    {
        var stretches = new List<(string Markdown, TextStyle Emphasis)>();
        foreach (Inline inline in Joined(text))
        {
            (TextStyle style, string? anchor) = inline.StyleAndAnchor();
            string markdown = Escape(new[] { inline }.Plain(links.Name));
            markdown = anchor is null ? markdown : links.LinkTo(anchor, markdown);
            if (style.HasFlag(TextStyle.Subscript) || style.HasFlag(TextStyle.Superscript))
            {
                markdown = style.HasFlag(TextStyle.Subscript) ? $"<sub>{markdown}</sub>" : $"<sup>{markdown}</sup>";
            }

            TextStyle emphasis = (style | added) & Emphasis;
            if (stretches is [.., var last] && last.Emphasis == emphasis)
            {
                // An exclamation mark would turn the link after it into an image.
                string before = markdown.StartsWith('[') && last.Markdown.EndsWith('!') ? last.Markdown[..^1] + @"\!" : last.Markdown;
                stretches[^1] = (before + markdown, emphasis);
            }
            else
            {
                stretches.Add((markdown, emphasis));
            }
        }

        var result = new StringBuilder();
        for (int index = 0; index < stretches.Count; index++)
        {
            char next = index + 1 < stretches.Count ? stretches[index + 1].Markdown.FirstOrDefault(' ') : ' ';
            result.Append(Emphasised(stretches[index].Markdown, stretches[index].Emphasis, result.Length > 0 ? result[^1] : ' ', next));
        }

        return result.ToString().Trim(' ');
    }

    public static string Styled(string text, TextStyle style) => Emphasised(Escape(text), style, ' ', ' ');

    public static string Escape(string text) => Control().Replace(Markup().Replace(text, @"\$0").ReplaceLineEndings("<br>"), " ");

    /// <summary>Guards a line against being read as a heading, a quotation, a list or a rule.</summary>
    public static string OnItsOwnLine(string markdown) => BlockStart().Replace(markdown.TrimStart(' '), @"\", 1);

    /// <summary>Joins neighbouring runs of text of one style, so that markup is escaped even where it straddles two runs.</summary>
    private static List<Inline> Joined(IReadOnlyList<Inline> text)
    {
        var joined = new List<Inline>();
        foreach (Inline inline in text)
        {
            if (inline is TextRun run && joined is [.., TextRun last] && last.Style == run.Style)
            {
                joined[^1] = last with { Text = last.Text + run.Text };
            }
            else
            {
                joined.Add(inline);
            }
        }

        return joined;
    }

    /// <summary>Makes text bold or italic: with asterisks where its neighbours allow (CommonMark 6.2), or else with HTML.</summary>
    private static string Emphasised(string markdown, TextStyle style, char before, char after)
    {
        string core = markdown.Trim();
        if (style == TextStyle.None || core.Length == 0)
        {
            return markdown;
        }

        string lead = markdown[..^markdown.TrimStart().Length], trail = markdown[markdown.TrimEnd().Length..];
        bool useAsterisks = (lead.Length > 0 || AllowsAsterisk(before, core[0])) && (trail.Length > 0 || AllowsAsterisk(after, core[^1]));
        (string open, string close) = (style, useAsterisks) switch
        {
            (TextStyle.Bold, true) => ("**", "**"),
            (TextStyle.Italic, true) => ("*", "*"),
            (_, true) => ("***", "***"),
            (TextStyle.Bold, _) => ("<b>", "</b>"),
            (TextStyle.Italic, _) => ("<i>", "</i>"),
            _ => ("<b><i>", "</i></b>"),
        };
        return lead + open + core + close + trail;

        static bool AllowsAsterisk(char outside, char inside) =>
            outside != '*' && (char.IsWhiteSpace(outside) || char.IsPunctuation(outside) || char.IsLetterOrDigit(inside));
    }

    [GeneratedRegex("""
        [`\[\]|$]
        | \\(?![\p{L}\p{N}])
        | (?<!\ )[*~] | [*~](?!\ )
        | (?<![\p{L}\p{N}])_ | _(?![\p{L}\p{N}])
        | <(?![\ =\d]) | <(?=\S*>)
        | &(?=\#?\w+;)
        | (?<=(^|\ )\#*)\#(?=\ *$)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Markup();

    [GeneratedRegex(@"\p{Cc}")]
    private static partial Regex Control();

    [GeneratedRegex(@"^(?=>|#{1,6}( |$)|[-+]( |$)|[- ]+$)|(?<=^\d{1,9})(?=[.)]( |$))")]
    private static partial Regex BlockStart();
}
