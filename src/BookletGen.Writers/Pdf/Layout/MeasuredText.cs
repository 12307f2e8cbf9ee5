using System.Globalization;

namespace BookletGen.Writers.Pdf.Layout;

/// <summary>Styled text, measured once and then broken into lines of any width.</summary>
internal sealed class MeasuredText
{
    private const double ScriptScale = 0.72;
    private const double Slack = 0.01;

    private readonly List<Word> words = [];
    private readonly Font font;
    private bool inWord;

    public MeasuredText(string text, Font font)
    {
        this.font = font;
        Add(text, TextStyle.None, null);
    }

    public MeasuredText(IEnumerable<Inline> text, Font font, PageNumbers numbers)
    {
        this.font = font;
        foreach (Inline inline in text)
        {
            (TextStyle style, string? anchor) = inline.StyleAndAnchor();
            Add(new[] { inline }.Plain(numbers.Reference), style, anchor is not null && numbers.IsPrinted(anchor) ? anchor : null);
        }
    }

    /// <summary>The least width at which the text needs no wrapping, in points.</summary>
    public double Width => words.Count == 0 ? 0 : Break(double.MaxValue).Max(Extent);

    public double LongestWord => words.Count == 0 ? 0 : words.Max(word => word.Width);

    public MarkBox Set(double width, Alignment alignment = Alignment.Left, double grey = Ink.Black) =>
        MarkBox.Stack(Lines(width, alignment, grey).Select(line => line.Box));

    public List<(MarkBox Box, double Width)> Lines(double width, Alignment alignment = Alignment.Left, double grey = Ink.Black) =>
        [.. Break(width).Select(line => (SetLine(line, alignment.Offset(width - Extent(line)), grey), Extent(line)))];

    private static double Extent(List<Word> line) => line.Sum(word => word.Width + (word.Gap?.Width ?? 0)) - (line[^1].Gap?.Width ?? 0);

    private void Add(string text, TextStyle style, string? anchor)
    {
        double drop = style.HasFlag(TextStyle.Subscript) ? -0.17 : 0;
        double rise = style.HasFlag(TextStyle.Superscript) ? 0.36 : drop;
        var font = new Font(
            rise == 0 ? this.font.Size : Math.Round(this.font.Size * ScriptScale, 1),
            this.font.Bold || style.HasFlag(TextStyle.Bold),
            this.font.Italic != style.HasFlag(TextStyle.Italic));

        for (int start = 0, end; start < text.Length; start = end)
        {
            end = start + 1;
            bool blank = IsBlank(text[start]);
            bool startsWord = blank ? words.Count == 0 || words[^1].EndsLine : !inWord;
            if (startsWord)
            {
                words.Add(new Word());
            }

            Word word = words[^1];
            if (blank)
            {
                word.EndsLine = text[start] == '\n';
                word.Gap = new Piece(word.Gap?.Text + " ", font, rise * this.font.Size, anchor);
                inWord = false;
                continue;
            }

            while (end < text.Length && !IsBlank(text[end]) && !FollowsHyphen(text, end))
            {
                end++;
            }

            word.Add(new Piece(text[start..end], font.For(text[start..end]), rise * this.font.Size, anchor));
            inWord = end == text.Length;
        }
    }

    private static bool IsBlank(char character) => character == ' ' || char.IsControl(character);

    /// <summary>Whether a line may break after a hyphen at this place: "free-surface" may break; "SY-12" and "-0.5" may not.</summary>
    private static bool FollowsHyphen(string text, int index) =>
        index >= 3 && text[index - 1] == '-' && char.IsLower(text[index - 2]) && char.IsLetter(text[index - 3])
            && char.IsLetter(text[index]);

    private List<List<Word>> Break(double width)
    {
        var lines = new List<List<Word>>();
        double used = 0;
        foreach (Word word in words.SelectMany(whole => whole.Width > width + Slack ? whole.Cut(width) : [whole]))
        {
            if (lines.Count == 0 || lines[^1][^1].EndsLine || used + word.Width > width + Slack)
            {
                lines.Add([]);
                used = 0;
            }

            lines[^1].Add(word);
            used += word.Width + (word.Gap?.Width ?? 0);
        }

        // A short word alone on the last line is joined there by the word before it.
        if (lines is [.., [_, _, _, _, .., { EndsLine: false } previous] full, [var lone] last]
            && lone.Width < 3 * font.Size && Extent([previous, lone]) < width)
        {
            full.Remove(previous);
            last.Insert(0, previous);
        }

        return lines;
    }

    private MarkBox SetLine(List<Word> line, double x, double grey)
    {
        var runs = new List<Piece>();
        foreach (Piece piece in line.SelectMany(word => word.Gap is null || word == line[^1] ? word.Pieces : word.Pieces.Append(word.Gap)))
        {
            if (runs is [.., var last] && last.Font == piece.Font && last.Rise == piece.Rise && last.Anchor == piece.Anchor)
            {
                runs[^1] = last with { Text = last.Text + piece.Text };
            }
            else
            {
                runs.Add(piece);
            }
        }

        var marks = new List<Mark>();
        foreach (Piece run in runs)
        {
            marks.Add(new TextMark(x, font.Baseline - run.Rise, run.Text, run.Font, grey));
            if (run.Anchor is not null)
            {
                marks.Add(new LinkMark(new PageArea(x, 0, run.Width, font.Leading), run.Anchor));
            }

            x += run.Width;
        }

        return new MarkBox(font.Leading, marks);
    }

    private sealed record Piece(string Text, Font Font, double Rise, string? Anchor)
    {
        public double Width => Font.Width(Text);
    }

    /// <summary>The text between two places where a line may break.</summary>
    private sealed class Word
    {
        public List<Piece> Pieces { get; } = [];

        public double Width { get; private set; }

        public Piece? Gap { get; set; }

        public bool EndsLine { get; set; }

        public void Add(Piece piece)
        {
            Pieces.Add(piece);
            Width += piece.Width;
        }

        /// <summary>Cuts a word that no line can hold, between its characters.</summary>
        public List<Word> Cut(double width)
        {
            List<Word> parts = [new()];
            foreach (Piece piece in Pieces)
            {
                for (TextElementEnumerator characters = StringInfo.GetTextElementEnumerator(piece.Text); characters.MoveNext();)
                {
                    Piece character = piece with { Text = characters.GetTextElement() };
                    if (parts[^1].Width > 0 && parts[^1].Width + character.Width > width)
                    {
                        parts.Add(new Word());
                    }

                    parts[^1].Add(character);
                }
            }

            (parts[^1].Gap, parts[^1].EndsLine) = (Gap, EndsLine);
            return parts;
        }
    }
}
