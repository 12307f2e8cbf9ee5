namespace BookletGen.Writers.Pdf.Layout;

/// <summary>A heading as it stands in the contents and the bookmarks.</summary>
internal sealed record ContentsEntry(Heading Heading, string Anchor);

/// <summary>A document as drawing operations, page by page.</summary>
internal sealed record DocumentLayout(
    PageFrame Frame,
    IReadOnlyList<IReadOnlyList<Mark>> Pages,
    IReadOnlyDictionary<string, AnchorPosition> Places,
    IReadOnlyList<ContentsEntry> Contents)
{
    /// <param name="document">What is set.</param>
    /// <param name="pictureSizes">The size of each page of a picture, in points.</param>
    public static DocumentLayout Of(Document document, Func<Picture, IReadOnlyList<PictureSize>> pictureSizes)
    {
        Block[] blocks = [.. document.PrintedBlocks().Select(Anchored)];
        ContentsEntry[] contents =
            [.. blocks.OfType<Heading>().Where(DocumentWalk.IsListed).Select(entry => new ContentsEntry(entry, entry.Anchor!))];
        var frame = new PageFrame(document.Info);
        var numbers = new PageNumbers(document);
        var setter = new BlockSetter(new LayoutContext(document.Info, numbers, contents, pictureSizes, frame.Text.Height));

        Paginator pass;
        do
        {
            pass = new Paginator(
                [.. setter.Set(blocks, frame.Text.Width).Select(slice => slice.Barred(frame.Text.Width))], frame.Text.Height);
        }
        while (!numbers.Settle(pass));

        IReadOnlyList<(List<Mark> Marks, bool IsCover)> pages = pass.Pages.Count > 0 ? pass.Pages : [([], false)];
        return new DocumentLayout(
            frame, [.. pages.Select((page, index) => frame.Surround(page.Marks, page.IsCover, index + 1, pages.Count))], pass.Places,
            contents);
    }

    /// <summary>The contents need an anchor on every heading; a control character keeps ours apart from the document's.</summary>
    private static Block Anchored(Block block, int index) =>
        block is Heading { Anchor: null } ? block with { Anchor = $"\0{index}" } : block;
}

/// <summary>A picture's page as it is meant to be seen, in points.</summary>
/// <param name="Width">Across.</param>
/// <param name="Height">Down.</param>
/// <param name="OwnPage">It is a page of a PDF, and so takes a page of the booklet.</param>
internal readonly record struct PictureSize(double Width, double Height, bool OwnPage = false);

/// <summary>What the setting of a block may need to know of the whole.</summary>
internal sealed record LayoutContext(
    DocumentInfo Info,
    PageNumbers Numbers,
    IReadOnlyList<ContentsEntry> Contents,
    Func<Picture, IReadOnlyList<PictureSize>> PictureSizes,
    double PageHeight);
