using System.Text;
using BookletGen.Review.Evidence;
using BookletGen.Review.Pdf;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Annotations;
using PdfSharp.Pdf.IO;

namespace BookletGen.Application.Tests;

/// <summary>What may be done to a booklet after it is built.</summary>
internal static class Tampering
{
    /// <summary>Opens a booklet in another PDF library, edits it, and saves it again.</summary>
    public static byte[] Edited(this byte[] booklet, Action<PdfDocument> edit)
    {
        using PdfDocument pdf = PdfReader.Open(new MemoryStream(booklet), PdfDocumentOpenMode.Modify);
        edit(pdf);
        using var saved = new MemoryStream();
        pdf.Save(saved);
        return saved.ToArray();
    }

    /// <summary>Returns a booklet's pages with other evidence attached, recorded as a forger would.</summary>
    public static byte[] Carrying(this byte[] booklet, Func<BookletEvidence, BookletEvidence> change) =>
        change(EvidenceOf(booklet)).AttachTo(Pages(booklet));

    public static byte[] Attached(this byte[] booklet, Attachment extra)
    {
        BookletEvidence evidence = EvidenceOf(booklet);
        IEnumerable<Attachment> own = evidence.Records.Concat(
            evidence.Manifest.Files.Select(file => new Attachment(file.Attachment!, "", evidence.Files[file.Path])));
        return PdfAttacher.Attach(Pages(booklet), [.. own.Where(each => each.Name != extra.Name), extra]);
    }

    /// <summary>Returns a booklet's PDF as it was before the evidence was attached.</summary>
    public static byte[] Pages(byte[] booklet) => booklet[..(booklet.AsSpan().IndexOf("%%EOF"u8) + "%%EOF".Length)];

    public static byte[] Replacing(this byte[] text, string old, string now)
    {
        Assert.Contains(old, Encoding.UTF8.GetString(text));
        return Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(text).Replace(old, now, StringComparison.Ordinal));
    }

    public static BookletEvidence OfVersion(this BookletEvidence evidence, string program) => evidence with
    {
        Manifest = evidence.Manifest with { Program = program },
        Results = evidence.Results.Replacing(evidence.Manifest.Program, program),
    };

    /// <summary>Changes one letter of the last text on a page.</summary>
    public static void ChangeLetter(PdfPage page)
    {
        PdfDictionary content = page.Contents.Elements.GetDictionary(0)!;
        byte[] operations = content.Stream.UnfilteredValue;
        int end = operations.AsSpan().LastIndexOf("> Tj"u8);
        operations[end - 1] = (byte)(operations[end - 1] == '1' ? '2' : '1');
        content.Elements.Remove("/Filter");
        content.Stream.Value = operations;
    }

    public static void Stamp(PdfPage page, XRect area) => page.Annotations.Add(
        new PdfRubberStampAnnotation { Icon = PdfRubberStampAnnotationIcon.Approved, Rectangle = new PdfRectangle(area) });

    private static BookletEvidence EvidenceOf(byte[] booklet) => IssuedBooklet.Open(booklet, "booklet.pdf").Value!.Evidence;
}
