using System.Buffers.Text;
using System.Globalization;
using System.Text;
using BookletGen.Input.Files;

namespace BookletGen.Input.Hulls.Formats;

/// <summary>Walks a text mesh line by line and word by word, in its own bytes: such a file may be hundreds of megabytes.</summary>
internal ref struct TextLines(ReadOnlySpan<byte> content)
{
    private ReadOnlySpan<byte> rest = AsUtf8(content);
    private ReadOnlySpan<byte> line;

    /// <summary>The number of the current line, from 1.</summary>
    public int Number { get; private set; }

    private static ReadOnlySpan<byte> Blanks => " \t\u001A"u8;

    /// <summary>Moves to the next line. Returns false at the end of the file.</summary>
    public bool Next()
    {
        if (rest.IsEmpty)
        {
            return false;
        }

        int end = rest.IndexOfAny((byte)'\n', (byte)'\r');
        line = end < 0 ? rest : rest[..end];
        rest = end < 0 ? default : rest[(end + (rest[end..].StartsWith("\r\n"u8) ? 2 : 1))..];
        Number++;
        return true;
    }

    /// <summary>Reads the next word of the line; empty at the line's end. A backslash continues the line onto the next.</summary>
    public ReadOnlySpan<byte> Word()
    {
        while (true)
        {
            int start = line.IndexOfAnyExceptInRange((byte)0, (byte)' ');
            line = start < 0 ? [] : line[start..];
            int end = line.IndexOfAnyInRange((byte)0, (byte)' ');
            ReadOnlySpan<byte> word = end < 0 ? line : line[..end];
            line = line[word.Length..];
            if (word is not [(byte)'\\'] || !Next())
            {
                return word;
            }
        }
    }

    /// <summary>Returns the unread text of the current line.</summary>
    public readonly string Remainder() => TextDecoder.Decode(line.Trim(Blanks)).Text;

    /// <summary>Reads the next three words as a point; null unless all are numbers of ordinary size.</summary>
    public Position? Point() => (Figure(Word()), Figure(Word()), Figure(Word())) is ({ } x, { } y, { } z) ? new Position(x, y, z) : null;

    /// <summary>Parses a coordinate, allowing the decimal comma of some exporters; null unless it is a number of ordinary size.</summary>
    private static double? Figure(ReadOnlySpan<byte> word)
    {
        if (!Utf8Parser.TryParse(word, out double value, out int used) || used < word.Length)
        {
            string pointed = Encoding.UTF8.GetString(word).Replace(',', '.');
            value = double.TryParse(pointed, NumberStyles.Float, CultureInfo.InvariantCulture, out double read) ? read : double.NaN;
        }

        return Bounds.Any.Contains(value) ? value : null;
    }

    private static ReadOnlySpan<byte> AsUtf8(ReadOnlySpan<byte> content) => content switch
    {
        [0xEF, 0xBB, 0xBF, ..] => content[3..],
        [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, not 0, 0, ..] or [not 0, 0, not 0, 0, ..] =>
            Encoding.UTF8.GetBytes(TextDecoder.Decode(content).Text),
        _ => content,
    };
}
