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

        // ClosedXML takes a leading apostrophe for Excel's mark of literal text, so "=1+1" stays text even when it is edited.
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
            (TextStyle own, string? anchor) = inline.StyleAndAnchor();
            IXLRichString piece = rich.AddText(Legal(new[] { inline }.Plain(links.Name)));
            piece.Bold |= own.HasFlag(TextStyle.Bold);
            piece.Italic |= own.HasFlag(TextStyle.Italic);
            piece.VerticalAlignment = own switch
            {
                _ when own.HasFlag(TextStyle.Subscript) => XLFontVerticalTextAlignmentValues.Subscript,
                _ when own.HasFlag(TextStyle.Superscript) => XLFontVerticalTextAlignmentValues.Superscript,
                _ => XLFontVerticalTextAlignmentValues.Baseline,
            };
            if (anchor is not null)
            {
                links.AddInMargin(cell, anchor);
            }
        }
    }

    /// <summary>Returns the text with a space in place of each character that XML cannot hold.</summary>
    public static string Legal(string text) =>
        !text.Any(IsIllegal) ? text : string.Concat(text.Select(letter => IsIllegal(letter) ? ' ' : letter));

    /// <summary>Cuts text to a number of UTF-16 units, without leaving half of a character.</summary>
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

    /// <summary>Returns the height of text, in points, when it is wrapped in a cell of the given width.</summary>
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
                if (used > 0 && used + word > room)
                {
                    (lines, used) = (lines + 1, 0);
                }

                int overflow = Math.Max((int)Math.Ceiling(word / room) - 1, 0);
                lines += overflow;
                used += word - (overflow * room) + Width(" ");
            }
        }

        return Math.Ceiling(lines * LineHeight * look.Size / BodySize);
    }

    private static bool IsIllegal(char letter) => letter is (< ' ' and not '\n') or '\uFFFE' or '\uFFFF';
}
