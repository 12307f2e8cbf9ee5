using System.IO.Compression;
using System.Text;
using BookletGen.Writers.Pdf;

namespace BookletGen.Review.Pdf;

/// <summary>A file to attach to a PDF: a unique ASCII name, the description that a viewer shows, and the bytes.</summary>
internal sealed record Attachment(string Name, string Description, byte[] Content);

/// <summary>
/// Attaches files to a PDF that <see cref="PdfWriter"/> has finished. They are appended as an update (ISO 32000-1, 7.5.6), so that
/// they can describe the finished pages without the file being saved a second time.
/// </summary>
internal static class PdfAttacher
{
    /// <summary>The size in bytes above which an attachment, in practice a hull model, gets the fastest compression.</summary>
    private const int Large = 1 << 20;

    public static byte[] Attach(byte[] pdf, IEnumerable<Attachment> attachments)
    {
        var store = new ObjectStore(pdf);
        var root = (ObjectReference)store.Trailer["Root"]!;
        int first = (int)(double)store.Trailer["Size"]!;
        using var file = new MemoryStream();
        var offsets = new List<long>();
        var names = new List<string>();
        void Write(string text) => file.Write(Encoding.Latin1.GetBytes(text));
        int Begin()
        {
            offsets.Add(file.Position);
            Write($"{first + offsets.Count - 1} 0 obj\n");
            return first + offsets.Count - 1;
        }

        file.Write(pdf);
        Write("\n");
        foreach ((string name, string description, byte[] content) in attachments.OrderBy(each => each.Name, StringComparer.Ordinal))
        {
            byte[] packed = Packed(content);
            int stream = Begin();
            Write($"<</Type/EmbeddedFile/Filter/FlateDecode/Length {packed.Length}/Params<</Size {content.Length}>>>>\nstream\n");
            file.Write(packed);
            Write("\nendstream\nendobj\n");
            string key = Text(Encoding.ASCII.GetBytes(name));
            string about = Text([0xFE, 0xFF, .. Encoding.BigEndianUnicode.GetBytes(description)]);
            names.Add($"{key} {Begin()} 0 R");
            Write($"<</Type/Filespec/F{key}/UF{key}/Desc{about}/EF<</F {stream} 0 R>>>>\nendobj\n");
        }

        long catalog = file.Position;
        Write($"{root.Number} 0 obj");
        file.Write(store.Written(root)[..^">>".Length]);
        Write($"/Names<</EmbeddedFiles<</Names[{string.Join(' ', names)}]>>>>>>\nendobj\n");

        long index = file.Position;
        Write($"xref\n0 1\n0000000000 65535 f \n{root.Number} 1\n{catalog:D10} 00000 n \n{first} {offsets.Count}\n");
        Write(string.Concat(offsets.Select(offset => $"{offset:D10} 00000 n \n")));
        var info = (ObjectReference)store.Trailer["Info"]!;
        string identity = string.Concat(store.Items(store.Trailer, "ID").Cast<byte[]>().Select(Text));
        Write($"trailer\n<</Size {first + offsets.Count}/Root {root.Number} 0 R/Info {info.Number} 0 R");
        Write($"/ID[{identity}]/Prev {store.LastIndex}>>\nstartxref\n{index}\n%%EOF\n");
        return file.ToArray();
    }

    private static string Text(byte[] bytes) => $"<{Convert.ToHexString(bytes)}>";

    private static byte[] Packed(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var deflater = new ZLibStream(packed, content.Length > Large ? CompressionLevel.Fastest : CompressionLevel.Optimal))
        {
            deflater.Write(content);
        }

        // Given nothing, the deflater writes nothing, which is not a zlib stream.
        return content.Length == 0 ? [0x78, 0x9C, 3, 0, 0, 0, 0, 1] : packed.ToArray();
    }
}
