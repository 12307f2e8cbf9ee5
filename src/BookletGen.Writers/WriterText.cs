using System.Globalization;

namespace BookletGen.Writers;

/// <summary>The few words that the writers add of their own, so that all outputs use the same.</summary>
internal static class WriterText
{
    public const string Separator = "  ·  ";

    public static string FullTitle(this DocumentInfo info) => $"{info.Vessel}: {info.Title}";

    /// <summary>Stands in for a graphic where it cannot be shown.</summary>
    public static string PointerToPrint(this Graphic graphic) => graphic switch
    {
        Chart chart => $"The chart of {chart.Y.Title} against {chart.X.Title} is in the PDF.",
        Picture picture => $"The picture {picture.Name} is in the PDF.",
        _ => "The drawing is in the PDF.",
    };

    /// <summary>The date of issue for a file's properties. No clock is read, so an undated file bears a fixed one.</summary>
    public static DateTime FileDate(this DocumentInfo info) =>
        (info.Date ?? new DateOnly(1980, 1, 1)).ToDateTime(default, DateTimeKind.Utc);

    /// <summary>The number and revision, as far as they are given.</summary>
    public static string Issue(this DocumentInfo info) => Join(info.Number, info.Revision is null ? null : $"Revision {info.Revision}");

    /// <summary>What a cover lists. A date that is not given is left blank, to be written in.</summary>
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

    /// <summary>A cell's number behind its prefix, with a true minus sign.</summary>
    public static string Figure(this Cell cell, Number number) =>
        string.IsNullOrEmpty(cell.Prefix) ? number.Typeset() : $"{cell.Prefix.TrimEnd()}\u00A0{number.Typeset()}";

    /// <summary>Where print sends the reader for an anchor that only the workbook holds.</summary>
    /// <exception cref="InvalidOperationException">No block has the anchor.</exception>
    public static string SheetOf(this Document document, string anchor) =>
        $"sheet “{document.SectionOf(anchor).Sheet}” of the workbook";

    /// <exception cref="InvalidOperationException">No block has the anchor.</exception>
    public static Section SectionOf(this Document document, string anchor) =>
        document.Sections.FirstOrDefault(section => section.Blocks.WithNested().Any(block => block.Anchor == anchor))
        ?? throw new InvalidOperationException($"The document refers to the anchor '{anchor}', which no block has.");

    public static string Join(params string?[] parts) => string.Join(Separator, parts.Where(part => !string.IsNullOrEmpty(part)));
}
