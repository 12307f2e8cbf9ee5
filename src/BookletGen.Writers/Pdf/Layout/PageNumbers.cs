using System.Globalization;

namespace BookletGen.Writers.Pdf.Layout;

/// <summary>
/// The page of each anchor, as the latest pass of the layout found it. A page number's width can move the block that it points to, so the
/// layout is repeated until the printed numbers are true.
/// </summary>
internal sealed class PageNumbers(Document document)
{
    /// <summary>The number of passes after which a page number is padded to its widest so far, so that the layout must settle.</summary>
    private const int FreePasses = 4;

    private const char FigureSpace = '\u2007';

    private readonly HashSet<string> printed = [.. document.PrintedBlocks().WithNested().Select(block => block.Anchor).OfType<string>()];
    private readonly Dictionary<string, int> widest = [];
    private IReadOnlyDictionary<string, AnchorPosition> places = new Dictionary<string, AnchorPosition>();
    private int pageCount;
    private int passes;

    /// <summary>How often a page number has been asked for. A block that raises the count is laid out again in the next pass.</summary>
    public int Uses { get; private set; }

    public int PageCount
    {
        get
        {
            Uses++;
            return pageCount;
        }
    }

    public bool IsPrinted(string anchor) => printed.Contains(anchor);

    public string Reference(string anchor) => IsPrinted(anchor) ? $"page\u00A0{Of(anchor)}" : document.SheetOf(anchor);

    public string Of(string anchor)
    {
        Uses++;
        string number = places.GetValueOrDefault(anchor).Page.ToString(CultureInfo.InvariantCulture);
        if (passes >= FreePasses)
        {
            widest[anchor] = Math.Max(widest.GetValueOrDefault(anchor), number.Length);
        }

        return number.PadLeft(widest.GetValueOrDefault(anchor), FigureSpace);
    }

    /// <summary>Takes the page numbers from a pass of the layout, and returns whether that pass printed only true numbers.</summary>
    public bool Settle(Paginator pass)
    {
        bool settled = Uses == 0
            || (pageCount == pass.Pages.Count && pass.Places.All(place => places.GetValueOrDefault(place.Key).Page == place.Value.Page));
        (places, pageCount) = (pass.Places, pass.Pages.Count);
        passes++;
        return settled;
    }
}
