using System.Buffers;
using System.Security.Cryptography;
using System.Text;

namespace BookletGen.Review.Pdf;

/// <summary>What a page shows, as two short hashes that survive the file being saved again by another program.</summary>
/// <param name="Content">The hash of the page's size, its drawing operations, and the pictures and settings that they use.</param>
/// <param name="Fonts">The hash of the page's fonts, which are shared between pages.</param>
internal sealed record PageHash(string Content, string Fonts);

/// <summary>Hashes the pages of a PDF. Booklets record these hashes, so any change to the method is a new evidence format.</summary>
internal sealed class PageHasher(ObjectStore store)
{
    private const int LargestStream = 256 << 20;
    private const int Digits = 16;

    private static readonly string[] ResourceKinds = ["XObject", "ExtGState", "ColorSpace", "Pattern", "Shading", "Properties"];

    /// <summary>The dictionary keys left out of a hash: they say how an object is stored, and not how it looks.</summary>
    private static readonly HashSet<string> IgnoredKeys =
        ["Length", "Filter", "DecodeParms", "DL", "Parent", "Metadata", "PieceInfo", "LastModified", "Name", "Resources", "Type"];

    private readonly Dictionary<object, byte[]> known = new(ReferenceEqualityComparer.Instance);

    /// <summary>Hashes a page, whose entries inherited from the page tree must already be filled in.</summary>
    public PageHash Of(ParsedDictionary page)
    {
        var content = new ArrayBufferWriter<byte>();
        var fonts = new ArrayBufferWriter<byte>();
        object? media = store.Get(page, "MediaBox");
        Add(content, media, 0);
        Add(content, store.Get(page, "CropBox") ?? media, 0);
        Add(content, store.Get(page, "Rotate") ?? 0.0, 0);
        Add(content, store.Get(page, "UserUnit") ?? 1.0, 0);

        var operations = new ArrayBufferWriter<byte>();
        foreach (ParsedDictionary part in store.Items(page, "Contents").OfType<ParsedDictionary>())
        {
            if (operations.WrittenCount >= LargestStream)
            {
                break;
            }

            operations.Write(Unpacked(part));
            operations.Write("\n"u8);
        }

        AddOperations(content, fonts, operations.WrittenSpan.ToArray(), store.Get(page, "Resources"), 0);
        return new PageHash(Short(content), Short(fonts));
    }

    private static string Short(ArrayBufferWriter<byte> data) => Convert.ToHexStringLower(SHA256.HashData(data.WrittenSpan))[..Digits];

    private static void Add(ArrayBufferWriter<byte> to, Token kind, ReadOnlySpan<byte> value)
    {
        to.Write([(byte)kind, (byte)value.Length, (byte)(value.Length >> 8), (byte)(value.Length >> 16), (byte)(value.Length >> 24)]);
        to.Write(value);
    }

    private static void Add(ArrayBufferWriter<byte> to, double number)
    {
        Span<byte> bytes = stackalloc byte[sizeof(long)];
        System.Buffers.Binary.BinaryPrimitives.WriteInt64LittleEndian(bytes, (long)Math.Round(number * 1e5));
        Add(to, Token.Number, bytes);
    }

    /// <summary>Returns a stream's content, or the hash of its stored bytes if it cannot be unpacked, as for a JPEG.</summary>
    private byte[] Unpacked(ParsedDictionary head) =>
        store.Unpack(head, LargestStream) ?? SHA256.HashData(head.Stream.GetValueOrDefault().Span);

    /// <summary>Adds a content stream to the data to be hashed. A resource is added by its content, not its name.</summary>
    /// <remarks>The q and Q operators that enclose the whole stream are left out, since other programs add them.</remarks>
    private void AddOperations(ArrayBufferWriter<byte> to, ArrayBufferWriter<byte> fonts, byte[] operations, object? resources, int depth)
    {
        var lexer = new Lexer(operations);
        (bool begun, int restores) = (false, 0);
        for (Token token; (token = lexer.Next()) != Token.End && to.WrittenCount + fonts.WrittenCount < LargestStream;)
        {
            if (token == Token.Word && (lexer.Value is [(byte)'Q'] || (!begun && lexer.Value is [(byte)'q'])))
            {
                restores += begun && lexer.Value is [(byte)'Q'] ? 1 : 0;
                continue;
            }

            for (begun = true; restores > 0; restores--)
            {
                Add(to, Token.Word, "Q"u8);
            }

            if (token == Token.Number)
            {
                Add(to, lexer.Number);
            }
            else if (token != Token.Name || !AddResource(to, fonts, lexer.Letters, resources, depth))
            {
                Add(to, token, lexer.Value);
            }
        }
    }

    private bool AddResource(ArrayBufferWriter<byte> to, ArrayBufferWriter<byte> fonts, string name, object? resources, int depth)
    {
        int before = to.WrittenCount;
        if (store.Get(resources, "Font", name) is { } font)
        {
            Add(to, Token.Name, "Font"u8);
            Add(fonts, font, depth);
        }

        foreach (object resource in ResourceKinds.Select(kind => store.Get(resources, kind, name)).OfType<object>())
        {
            Add(to, resource, depth);
        }

        return to.WrittenCount > before;
    }

    private void Add(ArrayBufferWriter<byte> to, object? item, int depth)
    {
        switch (store.Get(item))
        {
            case double number:
                Add(to, number);
                break;
            case byte[] text:
                Add(to, Token.Text, text);
                break;
            case System.Collections.ICollection compound:
                Add(to, Token.End, Digest(compound, depth + 1));
                break;
            case var word:
                Add(to, Token.Name, Encoding.Latin1.GetBytes($"{word}"));
                break;
        }
    }

    private byte[] Digest(object compound, int depth)
    {
        if (depth > Parser.Deepest || !known.TryAdd(compound, []))
        {
            return known.GetValueOrDefault(compound, []);
        }

        var data = new ArrayBufferWriter<byte>();
        foreach (object? item in compound as List<object?> ?? [])
        {
            Add(data, item, depth);
        }

        if (compound is ParsedDictionary entries)
        {
            foreach (string key in entries.Keys.Where(key => !IgnoredKeys.Contains(key) && store.Get(entries, key) is not null)
                .Order(StringComparer.Ordinal))
            {
                Add(data, key, depth);
                Add(data, entries[key], depth);
            }

            if (entries.Stream is not null && entries.ContainsKey("BBox"))
            {
                AddOperations(data, data, Unpacked(entries), store.Get(entries, "Resources"), depth);
            }
            else if (entries.Stream is not null)
            {
                data.Write(SHA256.HashData(Unpacked(entries)));
            }
        }

        return known[compound] = SHA256.HashData(data.WrittenSpan);
    }
}
