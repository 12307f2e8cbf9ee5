using ClosedXML.Excel;

namespace BookletGen.Writers.Excel;

/// <summary>
/// Puts text in cells, always as text, and estimates its size. A spreadsheet sets the height of a merged row by no rule, and
/// in whatever font the reader has, so the estimates are generous. Widths are in Excel's unit, the width of a digit.
/// </summary>
internal static class SheetText
{
    public const double BodySize = 11;
    public const double LineHeight = 15;
    public const double TallestRow = 409;

    public static void Put(IXLCell cell, string text, IXLStyle style)
    {
        cell.Style = style;
        if (text.Length == 0)
        {
            return;
        }

        // ClosedXML takes a leading apostrophe for Excel's mark of literal text, which also keeps "=1+1" text when it is edited.
        cell.Value = text[0] is '\'' or '=' or '+' or '-' or '@' ? "'" + Legal(text) : Legal(text);
    }

    public static void Put(IXLCell cell, IReadOnlyList<Inline> text, IXLStyle style, SheetLinks links)
    {
        if (text.All(inline => inline is TextRun { Style: TextStyle.None } or LineBreak))
        {
            Put(cell, text.Plain(), style);
            return;
        }

        cell.Style = style;
        IXLRichText rich = cell.CreateRichText();
        foreach (Inline inline in text)
        {
            (TextStyle own, string? anchor) = inline switch
            {
                TextRun run => (run.Style, null),
                Link link => (link.Style, link.Anchor),
                PageReference reference => (reference.Style, reference.Anchor),
                _ => (TextStyle.None, (string?)null),
            };
            IXLRichString piece = rich.AddText(Legal(new[] { inline }.Plain(links.Name)));
            piece.Bold |= own.HasFlag(TextStyle.Bold);
            piece.Italic |= own.HasFlag(TextStyle.Italic);
            piece.VerticalAlignment = own.HasFlag(TextStyle.Subscript) ? XLFontVerticalTextAlignmentValues.Subscript
                : own.HasFlag(TextStyle.Superscript) ? XLFontVerticalTextAlignmentValues.Superscript
                : XLFontVerticalTextAlignmentValues.Baseline;
            if (anchor is not null)
            {
                links.Beside(cell, anchor);
            }
        }
    }

    /// <summary>Without the characters that XML cannot hold.</summary>
    public static string Legal(string text) =>
        !text.Any(IsIllegal) ? text : string.Concat(text.Select(letter => IsIllegal(letter) ? ' ' : letter));

    /// <summary>At most so many UTF-16 units, and no half of a character.</summary>
    public static string Cut(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)];

    public static double Width(string text, bool bold = false) => (bold ? 1.08 : 1) * text.Sum(letter => letter switch
    {
        ' ' or '\u00A0' or 'i' or 'l' or 'j' or 'I' or '.' or ',' or ':' or ';' or '\'' => 0.55,
        't' or 'f' or 'r' or '(' or ')' or '-' or '°' => 0.75,
        'm' or 'w' or 'M' or 'W' or '%' => 1.7,
        > '\u2E7F' => 2.2,
        _ => char.IsUpper(letter) ? 1.3 : 1.08,
    });

    public static double LongestWord(string text, bool bold) => text.Split(' ', '\n').Max(word => Width(word, bold));

    /// <summary>In points, when wrapped in a cell of this width.</summary>
    public static double Height(string text, double width, CellStyle look)
    {
        double room = Math.Max((width - 1 - (1.5 * look.Indent)) * BodySize / look.Size, 1);
        int lines = 0;
        foreach (string line in text.Split('\n'))
        {
            double used = 0;
            lines++;
            foreach (double word in line.Split(' ').Select(word => Width(word, look.Bold)))
            {
                (lines, used) = used > 0 && used + word > room ? (lines + 1, 0) : (lines, used);
                int overflow = Math.Max((int)Math.Ceiling(word / room) - 1, 0);
                lines += overflow;
                used += word - (overflow * room) + Width(" ");
            }
        }

        return Math.Ceiling(lines * LineHeight * look.Size / BodySize);
    }

    /// <summary>A formula on one line, with brackets wherever its layout showed the grouping.</summary>
    public static IEnumerable<TextRun> Linear(MathNode node, TextStyle style = TextStyle.None)
    {
        return node switch
        {
            MathText text => [new(text.Text, text.Italic ? style | TextStyle.Italic : style)],
            MathRow row => row.Parts.SelectMany((part, index) =>
                part is MathFraction && !StandsApart(row.Parts, index) ? Bracketed(part, style) : Linear(part, style)),
            MathFraction fraction => [.. Term(fraction.Numerator), new(" / ", style), .. Term(fraction.Denominator)],
            MathRoot root =>
                [new("√", style), .. root.Radicand is MathBrackets ? Linear(root.Radicand, style) : Bracketed(root.Radicand, style)],
            MathScripts scripts => [.. Term(scripts.Base), .. Script(scripts.Subscript, "_"), .. Script(scripts.Superscript, "^")],
            MathBrackets brackets => Bracketed(brackets.Content, style),
            _ => throw new NotSupportedException($"No linear form for a {node.GetType().Name}."),
        };

        IEnumerable<TextRun> Term(MathNode term) => IsSingle(term) ? Linear(term, style) : Bracketed(term, style);

        // Excel has one level of scripts.
        IEnumerable<TextRun> Script(MathNode? script, string sign) => script is null ? []
            : style != TextStyle.None ? [new(sign, style), .. Term(script)]
            : Linear(script, sign == "_" ? TextStyle.Subscript : TextStyle.Superscript);
    }

    private static IEnumerable<TextRun> Bracketed(MathNode node, TextStyle style) =>
        [new("(", style), .. Linear(node, style), new(")", style)];

    private static bool IsSingle(MathNode node) => node switch
    {
        MathText text => text.Text.Trim().All(letter => char.IsLetterOrDigit(letter) || letter is '.' or '°'),
        MathRow row => row.Parts is [var only] && IsSingle(only),
        _ => node is not MathFraction,
    };

    /// <summary>Whether only sums and comparisons stand next to a part of a row.</summary>
    private static bool StandsApart(IReadOnlyList<MathNode> parts, int index)
    {
        string Text(IEnumerable<MathNode> side) => string.Concat(side.Select(part => part is MathText text ? text.Text : "x")).Trim();
        const string Weak = "=+-−<>≤≥≈";
        return Weak.Contains(Text(parts.Take(index)).LastOrDefault('=')) && Weak.Contains(Text(parts.Skip(index + 1)).FirstOrDefault('='));
    }

    private static bool IsIllegal(char letter) => letter is (< ' ' and not '\n') or '\uFFFE' or '\uFFFF';
}
