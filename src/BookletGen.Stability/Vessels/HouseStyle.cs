namespace BookletGen.Stability.Vessels;

/// <summary>How the consultant wants her booklet to look. The engine only carries it.</summary>
internal sealed record HouseStyle
{
    public string? Company { get; init; }

    public UserFile? Logo { get; init; }

    public PaperSize Paper { get; init; }

    /// <summary>The user's templates by file name, each in place of the built-in template of that name.</summary>
    public IReadOnlyDictionary<string, UserText> Templates { get; init; } = new Dictionary<string, UserText>();

    /// <summary>The user's own sections, which are printed before the appendices.</summary>
    public IReadOnlyList<ExtraSection> Sections { get; init; } = [];
}

internal enum PaperSize
{
    A4,
    Letter,
}

/// <summary>A picture or drawing of the user's own: its path from the vessel's folder, its bytes, and where her file names it.</summary>
internal sealed record UserFile(string Path, ReadOnlyMemory<byte> Content, Source NamedAt);

/// <summary>A text file of the user's own: its path from the vessel's folder, and its text with each line ended by a line feed.</summary>
internal sealed record UserText(string Path, string Text);

/// <summary>A section of the user's own: paragraphs that are printed as typed, and then Markdown that is read as a template.</summary>
internal sealed record ExtraSection(
    [Identifier] string Title, [Key("text")] IReadOnlyList<string> Paragraphs, [Key("file")] UserText? Template);
