namespace BookletGen.Documents;

/// <summary>One thing on the page. The set of kinds is closed: every writer handles each of them.</summary>
internal abstract record Block
{
    /// <summary>The name by which a <see cref="PageReference"/> or <see cref="Link"/> finds this block; unique in the document.</summary>
    public string? Anchor { get; init; }

    /// <summary>Whether the block (a table's caption or header) differs from an earlier revision, and so has a bar in the margin.</summary>
    public bool Changed { get; init; }
}

/// <summary>A heading, kept on the page of whatever follows it. Levels 1 and 2 enter the contents and the bookmarks.</summary>
/// <param name="Level">The heading's level, from 1 to 3.</param>
/// <param name="Text">The words, with the heading's number if it has one.</param>
internal sealed record Heading(int Level, IReadOnlyList<Inline> Text) : Block
{
    public bool NewPage { get; init; }

    /// <summary>Whether the heading is left out of the contents and the bookmarks.</summary>
    public bool Unlisted { get; init; }
}

internal sealed record Paragraph(IReadOnlyList<Inline> Text) : Block
{
    /// <summary>Whether the paragraph is set smaller, as a note under a table or a figure.</summary>
    public bool Small { get; init; }
}

/// <summary>A bulleted or numbered list. An item is usually one paragraph, and may hold formulas or another list.</summary>
internal sealed record ItemList(bool Numbered, IReadOnlyList<IReadOnlyList<Block>> Items) : Block
{
    /// <summary>The number of a numbered list's first item.</summary>
    public int Start { get; init; } = 1;
}

/// <summary>Paragraphs or lists in a heavy box, for what the master must not miss.</summary>
internal sealed record Notice(IReadOnlyList<Block> Blocks) : Block;

/// <summary>A formula on a line of its own.</summary>
internal sealed record Equation(MathNode Formula) : Block;

/// <summary>The table of contents, made by the writer from the headings.</summary>
internal sealed record Contents : Block;

/// <summary>Starts a new page, unless the present one is still empty.</summary>
internal sealed record PageBreak : Block;

/// <summary>A whole title page, made from the <see cref="DocumentInfo"/> and the page count.</summary>
/// <param name="Lines">Lines under the vessel's name: her type, the rules applied.</param>
/// <param name="StampLabel">The label of the empty box for the approval stamp; no box without it.</param>
internal sealed record Cover(IReadOnlyList<string> Lines, string? StampLabel) : Block
{
    /// <summary>What stands above the stamp box, such as the notice that she is not shown to comply.</summary>
    public IReadOnlyList<Block> Remarks { get; init; } = [];
}

/// <summary>A chart, drawing or picture, kept with its caption.</summary>
/// <param name="Graphic">The chart, drawing or picture.</param>
/// <param name="Caption">The caption, with the figure's number if it has one. May be empty.</param>
internal sealed record Illustration(Graphic Graphic, IReadOnlyList<Inline> Caption) : Block;
