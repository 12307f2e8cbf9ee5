namespace BookletGen.Review.Pdf;

/// <summary>A PDF that cannot be opened; the message says why, as the end of a sentence that names the file.</summary>
internal sealed class UnreadablePdfException(string message) : Exception(message)
{
    public static UnreadablePdfException Damaged() => new("is damaged or cut short");
}

internal sealed record ObjectReference(int Number);

/// <summary>A PDF dictionary, with the stream that follows it if there is one.</summary>
internal sealed class ParsedDictionary : Dictionary<string, object?>
{
    public ReadOnlyMemory<byte>? Stream { get; set; }
}

/// <summary>
/// Reads PDF objects. A number is a double, a name a string, and a text an array of bytes; the others are a bool, a list,
/// a <see cref="ParsedDictionary"/>, an <see cref="ObjectReference"/> or null.
/// </summary>
internal sealed class Parser(Lexer lexer)
{
    public const int Deepest = 64;

    private const int MostItems = 1 << 20;

    private int items;

    public object? Read() => Read(lexer.Next(), 0);

    /// <summary>Reads a whole number that is not negative, and throws if anything else comes next.</summary>
    public int Count() =>
        lexer.Next() == Token.Number && lexer.Number is >= 0 and <= int.MaxValue
            ? (int)lexer.Number
            : throw UnreadablePdfException.Damaged();

    private object? Read(Token token, int depth) => token switch
    {
        _ when depth > Deepest || ++items > MostItems => throw UnreadablePdfException.Damaged(),
        Token.Number => NumberOrReference(),
        Token.Name => lexer.Letters,
        Token.Text => lexer.Value.ToArray(),
        _ => lexer.Letters switch
        {
            "true" => true,
            "false" => false,
            "null" => null,
            "[" => ReadList(depth + 1),
            "<<" => ReadEntries(depth + 1),
            _ => throw UnreadablePdfException.Damaged(),
        },
    };

    private object NumberOrReference()
    {
        (double number, int after) = (lexer.Number, lexer.Position);
        if (lexer.Next() == Token.Number && lexer.NextIs("R"u8))
        {
            return new ObjectReference((int)number);
        }

        lexer.Position = after;
        return number;
    }

    private List<object?> ReadList(int depth)
    {
        var items = new List<object?>();
        for (Token token = lexer.Next(); !(token == Token.Word && lexer.Value is [(byte)']']); token = lexer.Next())
        {
            items.Add(Read(token, depth));
        }

        return items;
    }

    private ParsedDictionary ReadEntries(int depth)
    {
        var entries = new ParsedDictionary();
        while (lexer.Next() == Token.Name)
        {
            entries[lexer.Letters] = Read(lexer.Next(), depth);
        }

        return lexer.Value.SequenceEqual(">>"u8) ? entries : throw UnreadablePdfException.Damaged();
    }
}
