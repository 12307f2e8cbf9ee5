using BookletGen.Writers.Pdf.Pictures;

namespace BookletGen.Writers.Pdf.Layout;

/// <summary>A heading that is listed in the contents and the bookmarks, with the anchor that leads to it.</summary>
internal sealed record ContentsEntry(Heading Heading, string Anchor);

/// <summary>A document as drawing operations, page by page.</summary>
internal sealed record DocumentLayout(
    PageFrame Frame, IReadOnlyList<IReadOnlyList<Mark>> Pages, IReadOnlyDictionary<string, AnchorPosition> Places,
    IReadOnlyList<ContentsEntry> Contents)
{
    /// <summary>Lays a document out. The function given returns the size of each page of a picture, in points.</summary>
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
                [.. setter.Set(blocks, frame.Text.Width).Select(slice => slice.WithChangeBar(frame.Text.Width))], frame.Text.Height);
        }
        while (!numbers.Settle(pass));

        IReadOnlyList<(List<Mark> Marks, bool IsCover)> pages = pass.Pages.Count > 0 ? pass.Pages : [([], false)];
        return new DocumentLayout(
            frame, [.. pages.Select((page, index) => frame.Surround(page.Marks, page.IsCover, index + 1, pages.Count))], pass.Places,
            contents);
    }

    /// <summary>Gives a heading an anchor if it lacks one, for the contents. A control character keeps it apart from the user's.</summary>
    private static Block Anchored(Block block, int index) =>
        block is Heading { Anchor: null } ? block with { Anchor = $"\0{index}" } : block;
}

/// <summary>What laying out one block may need to know of the whole document.</summary>
internal sealed record LayoutContext(
    DocumentInfo Info, PageNumbers Numbers, IReadOnlyList<ContentsEntry> Contents, Func<Picture, IReadOnlyList<PictureSize>> PictureSizes,
    double PageHeight);
