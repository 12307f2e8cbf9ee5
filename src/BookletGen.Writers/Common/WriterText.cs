using System.Globalization;

namespace BookletGen.Writers.Common;

/// <summary>The few words that the writers add to a document, kept together so that all outputs agree.</summary>
internal static class WriterText
{
    public static string FullTitle(this DocumentInfo info) => $"{info.Vessel}: {info.Title}";

    /// <summary>Returns the sentence that stands in for a graphic in an output that cannot show graphics.</summary>
    public static string PointerToPrint(this Graphic graphic) => graphic switch
    {
        Chart chart => $"The chart of {chart.Y.Title} against {chart.X.Title} is in the PDF.",
        Picture picture => $"The picture {picture.Name} is in the PDF.",
        _ => "The drawing is in the PDF.",
    };

    /// <summary>The date of issue for a file's properties. No clock is read, so an undated file bears a fixed one.</summary>
    public static DateTime FileDate(this DocumentInfo info) =>
        (info.Date ?? new DateOnly(1980, 1, 1)).ToDateTime(default, DateTimeKind.Utc);

    /// <summary>Returns the document's number and revision on one line, leaving out whichever is not given.</summary>
    public static string Issue(this DocumentInfo info) => Join(info.Number, info.Revision is null ? null : $"Revision {info.Revision}");

    /// <summary>Returns the labelled values that a cover lists. A date that is not given is left blank, to be written in.</summary>
    public static IEnumerable<(string Label, string Value)> Particulars(this DocumentInfo info)
    {
        (string Label, string? Value)[] all =
        [
            ("Document number", info.Number),
            ("Revision", info.Revision),
            ("Date", info.Date?.ToString("d MMMM yyyy", CultureInfo.InvariantCulture) ?? ""),
            ("Prepared by", info.Company),
            ("Fingerprint of the inputs", info.Fingerprint),
        ];
        return all.Where(entry => entry.Value is not null).Select(entry => (entry.Label, entry.Value!));
    }

    /// <summary>Returns a cell's prefix and number as printed, with a true minus sign.</summary>
    public static string Figure(this Cell cell, Number number) =>
        string.IsNullOrEmpty(cell.Prefix) ? number.Typeset() : $"{cell.Prefix.TrimEnd()}\u00A0{number.Typeset()}";

    /// <summary>Returns the words that send a reader of the PDF or Markdown to an anchor that only the workbook holds.</summary>
    /// <exception cref="InvalidOperationException">No block has the anchor.</exception>
    public static string SheetOf(this Document document, string anchor) => $"sheet “{document.SectionOf(anchor).Sheet}” of the workbook";

    /// <exception cref="InvalidOperationException">No block has the anchor.</exception>
    public static Section SectionOf(this Document document, string anchor) =>
        document.Sections.FirstOrDefault(section => section.Blocks.WithNested().Any(block => block.Anchor == anchor))
        ?? throw new InvalidOperationException($"The document refers to the anchor '{anchor}', which no block has.");

    /// <summary>Returns the style of a piece of text, and the anchor that the piece links to, if any.</summary>
    public static (TextStyle Style, string? Anchor) StyleAndAnchor(this Inline inline) => inline switch
    {
        TextRun run => (run.Style, null),
        Link link => (link.Style, link.Anchor),
        PageReference reference => (reference.Style, reference.Anchor),
        _ => (TextStyle.None, null),
    };

    public static string Join(params string?[] parts) => string.Join("  ·  ", parts.Where(part => !string.IsNullOrEmpty(part)));
}
