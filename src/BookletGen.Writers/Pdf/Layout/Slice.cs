namespace BookletGen.Writers.Pdf.Layout;

/// <summary>A strip across the text that no page break can cut: a line, a table row, a figure.</summary>
internal sealed record Slice(MarkBox Box)
{
    /// <summary>The least gap to the slice above. Gaps overlap rather than add, and vanish at the top of a page.</summary>
    public double Above { get; init; }

    public double Below { get; init; }

    public bool KeepWithNext { get; init; }

    public bool KeepWithPrevious { get; init; }

    /// <summary>Whether the slice is a heading, which stays with the next slice even if that slice asks for a new page.</summary>
    public bool IsHeading { get; init; }

    public bool NewPage { get; init; }

    public bool StartsChapter { get; init; }

    /// <summary>Whether the slice is the cover, which has a page to itself.</summary>
    public bool IsCover { get; init; }

    /// <summary>The table header that is repeated above the slice if the slice comes first on a page.</summary>
    public MarkBox? Continuation { get; init; }

    /// <summary>Sets the slice again within a smaller height, down to <see cref="LeastHeight"/>.</summary>
    public Func<double, MarkBox>? Shrink { get; init; }

    public double? LeastHeight { get; init; }

    public IReadOnlyList<string> Anchors { get; init; } = [];

    /// <summary>Whether the slice differs from an earlier revision, and so has a change bar in the margin.</summary>
    public bool Changed { get; init; }

    /// <summary>The slice with its content passed through a decoration, such as an indent.</summary>
    public Slice Map(Func<MarkBox, MarkBox> decorate) => this with
    {
        Box = decorate(Box),
        Continuation = Continuation is null ? null : decorate(Continuation),
        Shrink = Shrink is null ? null : height => decorate(Shrink(height)),
    };

    /// <summary>Returns the slice with a change bar drawn in the margin beyond the given edge, if the slice has changed.</summary>
    public Slice WithChangeBar(double edge)
    {
        // Bars overlap a little, so that those of neighbouring lines print as one.
        MarkBox Bar(MarkBox box) =>
            new(box.Height, [.. box.Marks, new RectangleMark(new PageArea(edge + 9, -0.2, 2, box.Height + 0.4), null, Ink.Black)]);
        return Changed ? Map(Bar) with { Continuation = Continuation, Changed = false } : this;
    }

    /// <summary>Stacks slices one under another, with their gaps, into one box.</summary>
    public static MarkBox Stack(IReadOnlyList<Slice> slices) => MarkBox.Stack(slices.SelectMany(
        (slice, index) => new[] { MarkBox.Space(index == 0 ? 0 : slice.GapAfter(slices[index - 1])), slice.Box }));

    public double GapAfter(Slice previous) => Math.Max(previous.Below, Above);
}
