using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using BookletGen.Writers.Pdf.Fonts;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace BookletGen.Writers.Pdf.Painting;

/// <summary>
/// Saves a painted document as a sound file whose bytes depend on its content alone. PDFsharp 6.2.4 leaves its compressed
/// streams unterminated and names fonts at random while it saves, so the file is saved plain, opened again and put right.
/// </summary>
internal static class PdfFinisher
{
    private const int SubsetTagLength = 6;

    public static byte[] Finish(PdfDocument painted, DocumentInfo info)
    {
        painted.Options.NoCompression = true;
        painted.Options.CompressContentStreams = false;
        using var draft = new MemoryStream();
        lock (Typeface.Gate)
        {
            painted.Save(draft);
        }

        using PdfDocument document = PdfReader.Open(draft, PdfDocumentOpenMode.Modify);
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        document.Internals.Catalog.Elements.Remove("/Metadata");
        var tags = new Dictionary<string, string>();
        foreach (PdfDictionary dictionary in document.Internals.GetAllObjects().OfType<PdfDictionary>())
        {
            PinSubsetTag(dictionary, "/BaseFont", tags);
            PinSubsetTag(dictionary, "/FontName", tags);
            if (dictionary.Stream is not null && dictionary.Elements.GetName("/Type") != "/Metadata")
            {
                Compress(dictionary);
                hash.AppendData(dictionary.Stream.Value);
            }
        }

        byte[] identity = hash.GetHashAndReset()[..16];
        document.Internals.FirstDocumentID = document.Internals.SecondDocumentID = Encoding.Latin1.GetString(identity);
        (document.Info.Title, document.Info.Subject) = (info.FullTitle(), info.Issue());
        (document.Info.Author, document.Info.Creator) = (info.Company ?? "", info.Producer);
        document.Info.CreationDate = document.Info.ModificationDate = info.FileDate();
        using var file = new MemoryStream();
        document.Save(file);
        return PinMetadata(file.ToArray(), info);
    }

    private static void PinSubsetTag(PdfDictionary dictionary, string key, Dictionary<string, string> tags)
    {
        if (dictionary.Elements[key] is PdfName { Value: var name } && name.IndexOf('+', StringComparison.Ordinal) == SubsetTagLength + 1)
        {
            if (!tags.TryGetValue(name, out string? tag))
            {
                int serial = tags.Count;
                tags[name] = tag = $"BKL{(char)('A' + (serial / 676 % 26))}{(char)('A' + (serial / 26 % 26))}{(char)('A' + (serial % 26))}";
            }

            dictionary.Elements.SetName(key, $"/{tag}{name[(SubsetTagLength + 1)..]}");
        }
    }

    private static void Compress(PdfDictionary dictionary)
    {
        byte[] content = dictionary.Stream.Value;
        PdfItem? filter = dictionary.Elements["/Filter"];
        if (filter is PdfName { Value: "/FlateDecode" } && dictionary.Elements.GetName("/Subtype") != "/Image")
        {
            using var inflater = new ZLibStream(new MemoryStream(content), CompressionMode.Decompress);
            using var plain = new MemoryStream();
            inflater.CopyTo(plain);
            content = plain.ToArray();
        }
        else if (filter is not null || content.Length == 0)
        {
            return;
        }

        using var packed = new MemoryStream();
        using (var deflater = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            deflater.Write(content);
        }

        dictionary.Stream.Value = packed.ToArray();
        dictionary.Elements.SetName("/Filter", "/FlateDecode");
    }

    /// <summary>
    /// Overwrites the XMP packet that PDFsharp appends, which has random identifiers and unescaped text. The new packet has the same
    /// length, so that the file's offsets stay true.
    /// </summary>
    private static byte[] PinMetadata(byte[] file, DocumentInfo info)
    {
        int start = file.AsSpan().LastIndexOf("<x:xmpmeta"u8), end = file.AsSpan().LastIndexOf("<?xpacket end"u8);
        Span<byte> packet = file.AsSpan(start..end);
        string title = System.Security.SecurityElement.Escape(string.Concat(info.FullTitle().Where(letter => !char.IsControl(letter))));
        byte[] titled = Packet($"<dc:title><rdf:Alt><rdf:li xml:lang='x-default'>{title}</rdf:li></rdf:Alt></dc:title>");
        packet.Fill((byte)' ');
        (titled.Length <= packet.Length ? titled : Packet("")).CopyTo(packet);
        return file;

        static byte[] Packet(string properties) => Encoding.UTF8.GetBytes(
            "<x:xmpmeta xmlns:x='adobe:ns:meta/'><rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
            + $"<rdf:Description rdf:about='' xmlns:dc='http://purl.org/dc/elements/1.1/'>{properties}"
            + "</rdf:Description></rdf:RDF></x:xmpmeta>");
    }
}
