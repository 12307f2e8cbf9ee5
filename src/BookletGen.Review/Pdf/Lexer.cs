using System.Buffers;
using System.Globalization;
using System.Text;

namespace BookletGen.Review.Pdf;

internal enum Token
{
    End,
    Number,
    Name,
    Text,

    /// <summary>A keyword, an operator or a bracket.</summary>
    Word,
}

/// <summary>Cuts a PDF file or a content stream into tokens (ISO 32000-1, 7.2). No input makes the lexer fail.</summary>
internal sealed class Lexer(byte[] bytes, int start = 0)
{
    private static readonly SearchValues<byte> Blanks = SearchValues.Create("\0\t\n\f\r "u8);
    private static readonly SearchValues<byte> Delimiters = SearchValues.Create("\0\t\n\f\r ()<>[]{}/%"u8);

    private readonly ArrayBufferWriter<byte> value = new();

    public int Position { get; set; } = start;

    /// <summary>The bytes of the name, text or word that was read last, with escapes undone.</summary>
    public ReadOnlySpan<byte> Value => value.WrittenSpan;

    /// <summary>The value of the number token that was read last.</summary>
    public double Number { get; private set; }

    public string Letters => Encoding.Latin1.GetString(Value);

    public bool NextIs(ReadOnlySpan<byte> word) => Next() == Token.Word && Value.SequenceEqual(word);

    public Token Next()
    {
        value.ResetWrittenCount();
        SkipBlanks();
        if (Position >= bytes.Length)
        {
            return Token.End;
        }

        byte first = bytes[Position++];
        switch (first)
        {
            case (byte)'(':
                ReadLiteral();
                return Token.Text;
            case (byte)'<' or (byte)'>' when Peek() == first:
                value.Write([first, bytes[Position++]]);
                return Token.Word;
            case (byte)'<':
                ReadHexadecimal();
                return Token.Text;
            case (byte)'/':
                ReadName();
                return Token.Name;
            case var bracket when Delimiters.Contains(bracket):
                Add(bracket);
                return Token.Word;
        }

        Position--;
        value.Write(ReadToDelimiter());
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        if (first <= '9' && double.TryParse(Value, Plain, CultureInfo.InvariantCulture, out double number))
        {
            Number = number;
            return Token.Number;
        }

        return Token.Word;
    }

    private static int Digit(int letter) => char.IsAsciiHexDigit((char)letter) ? (letter & 0xF) + (letter > '9' ? 9 : 0) : -1;

    private int Peek() => Position < bytes.Length ? bytes[Position] : -1;

    private void Add(int letter) => value.Write([(byte)letter]);

    private void SkipBlanks()
    {
        for (bool comment = false; Position < bytes.Length; Position++)
        {
            byte letter = bytes[Position];
            comment = letter == '%' || (comment && letter is not ((byte)'\r' or (byte)'\n'));
            if (!comment && !Blanks.Contains(letter))
            {
                return;
            }
        }
    }

    private ReadOnlySpan<byte> ReadToDelimiter()
    {
        ReadOnlySpan<byte> rest = bytes.AsSpan(Position);
        ReadOnlySpan<byte> run = rest.IndexOfAny(Delimiters) is >= 0 and var end ? rest[..end] : rest;
        Position += run.Length;
        return run;
    }

    private void ReadName()
    {
        for (ReadOnlySpan<byte> run = ReadToDelimiter(); run.Length > 0;)
        {
            bool escaped = run is [(byte)'#', var high, var low, ..] && Digit(high) >= 0 && Digit(low) >= 0;
            Add(escaped ? (16 * Digit(run[1])) + Digit(run[2]) : run[0]);
            run = run[(escaped ? 3 : 1)..];
        }
    }

    private void ReadHexadecimal()
    {
        int high = -1;
        while (Position < bytes.Length && bytes[Position++] is not (byte)'>' and var letter)
        {
            int digit = Digit(letter);
            if (high < 0)
            {
                high = digit;
            }
            else if (digit >= 0)
            {
                Add((16 * high) + digit);
                high = -1;
            }
        }

        if (high >= 0)
        {
            Add(16 * high);
        }
    }

    private void ReadLiteral()
    {
        for (int depth = 1; Position < bytes.Length;)
        {
            byte letter = bytes[Position++];
            depth += (char)letter switch { '(' => 1, ')' => -1, _ => 0 };
            if (depth == 0)
            {
                return;
            }

            int meant = letter == '\\' && Position < bytes.Length ? Escaped() : letter;
            if (meant >= 0)
            {
                Add(meant);
            }
        }
    }

    /// <summary>Reads the escape after a backslash, and returns its byte; negative for a line continuation.</summary>
    private int Escaped()
    {
        int letter = bytes[Position++];
        if (letter is >= '0' and <= '7')
        {
            int code = letter - '0';
            for (int more = 0; more < 2 && Peek() is >= '0' and <= '7'; more++)
            {
                code = (8 * code) + bytes[Position++] - '0';
            }

            return code;
        }

        Position += letter == '\r' && Peek() == '\n' ? 1 : 0;
        return letter switch { 'n' => '\n', 'r' => '\r', 't' => '\t', 'b' => '\b', 'f' => '\f', '\r' or '\n' => -1, _ => letter };
    }
}
