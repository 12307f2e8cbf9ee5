namespace BookletGen.Documents;

/// <summary>A finished booklet or report: words and typed figures in reading order, with no page positions.</summary>
internal sealed record Document(DocumentInfo Info, IReadOnlyList<Section> Sections);

/// <summary>What identifies a document on each of its pages.</summary>
/// <param name="Title">The document's title, such as "Stability Information Booklet".</param>
/// <param name="Vessel">The vessel's name.</param>
/// <param name="Producer">The program and its version, for the file's properties.</param>
internal sealed record DocumentInfo(string Title, string Vessel, string Producer)
{
    public string? Number { get; init; }

    public string? Revision { get; init; }

    /// <summary>The date of issue. No clock is read in its absence.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>A short hash of the inputs, printed on every page.</summary>
    public string? Fingerprint { get; init; }

    /// <summary>A warning for every page and sheet, such as that the vessel is not shown to comply.</summary>
    public string? Warning { get; init; }

    /// <summary>The issuing consultancy, for the cover and the foot of each page.</summary>
    public string? Company { get; init; }

    /// <summary>The consultancy's mark, for the cover.</summary>
    public Picture? Logo { get; init; }

    public Paper Paper { get; init; }
}

internal enum Paper
{
    A4,
    Letter,
}

/// <summary>A run of blocks that becomes one worksheet. In print, sections simply follow each other.</summary>
/// <param name="Sheet">The wanted name of the worksheet; the writer makes it legal and unique.</param>
/// <param name="Blocks">The section's content, usually led by a heading.</param>
internal sealed record Section(string Sheet, IReadOnlyList<Block> Blocks)
{
    /// <summary>Whether the section is left out of the PDF and the Markdown, as a calculator or lengthy detail is.</summary>
    public bool WorkbookOnly { get; init; }

    /// <summary>Whether the section is left out of the workbook, as a page that holds only a drawing is.</summary>
    public bool PrintOnly { get; init; }
}
