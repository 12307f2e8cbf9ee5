namespace BookletGen.Documents;

/// <summary>A piece of a line of text.</summary>
internal abstract record Inline
{
    /// <summary>Returns text with no styling, exactly as given.</summary>
    public static IReadOnlyList<Inline> Plain(string text) => text.Length == 0 ? [] : [new TextRun(text)];
}

/// <summary>Literal text: no writer may read markup or a formula into it.</summary>
internal sealed record TextRun(string Text, TextStyle Style = TextStyle.None) : Inline;

/// <summary>Text that leads to the block with this <see cref="Block.Anchor"/>.</summary>
internal sealed record Link(string Anchor, string Text, TextStyle Style = TextStyle.None) : Inline;

/// <summary>Where a block is to be found: "page 12" in print, the name of its sheet or section elsewhere. Always a link.</summary>
internal sealed record PageReference(string Anchor, TextStyle Style = TextStyle.None) : Inline;

internal sealed record LineBreak : Inline;

[Flags]
internal enum TextStyle
{
    None = 0,
    Bold = 1,
    Italic = 2,
    Subscript = 4,
    Superscript = 8,
}
