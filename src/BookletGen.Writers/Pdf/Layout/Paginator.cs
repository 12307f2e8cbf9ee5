namespace BookletGen.Writers.Pdf.Layout;

/// <summary>Where an anchor fell: a page counted from 1, and points down from the top of the text.</summary>
internal readonly record struct AnchorPosition(int Page, double Y);

/// <summary>Fills pages with slices. Slices that ask to stay together are parted only if no page can hold them all.</summary>
internal sealed class Paginator
{
    private const double TightGaps = 0.7;

    /// <summary>The number of equal steps by which a chapter's gaps and figures are tightened, from not at all to the utmost.</summary>
    private const int TighteningSteps = 10;

    /// <summary>The share of a page that must be free for a chapter longer than a page to begin under the chapter before.</summary>
    private const double RoomToBegin = 0.5;

    /// <summary>The share of its last page up to which the end of a chapter counts as a tail, which a subsection may follow.</summary>
    private const double Tail = 0.25;

    private readonly double height;
    private readonly List<(List<Mark> Marks, bool IsCover)> pages = [];
    private readonly Dictionary<string, AnchorPosition> places = [];
    private Slice? last;
    private double y;
    private bool endsInTail;

    public Paginator(IReadOnlyList<Slice> slices, double height)
    {
        this.height = height;
        var chapter = new List<Slice[]>();
        foreach (Slice[] group in Groups(slices))
        {
            if (group.Any(slice => slice.NewPage || slice.StartsChapter || slice.IsCover) || chapter is [[{ IsCover: true }]])
            {
                SetChapter(chapter);
                chapter.Clear();
            }

            chapter.Add(group);
        }

        SetChapter(chapter);
    }

    public IReadOnlyList<(List<Mark> Marks, bool IsCover)> Pages => pages;

    public IReadOnlyDictionary<string, AnchorPosition> Places => places;

    private static bool StayTogether(Slice above, Slice below)
    {
        bool isAsked = below.NewPage ? above.IsHeading : above.KeepWithNext || below.KeepWithPrevious;
        return isAsked && !above.IsCover && !below.IsCover;
    }

    /// <summary>Returns the runs of slices that ask to stay on one page.</summary>
    private static IEnumerable<Slice[]> Groups(IReadOnlyList<Slice> slices)
    {
        for (int first = 0, end; first < slices.Count; first = end)
        {
            for (end = first + 1; end < slices.Count && StayTogether(slices[end - 1], slices[end]);)
            {
                end++;
            }

            yield return [.. slices.Skip(first).Take(end - first)];
        }
    }

    /// <summary>Returns a slice with its gaps and height cut by a share of the most they can lose. A trial only finds the height.</summary>
    private static Slice Tightened(Slice slice, double share, bool trial)
    {
        Func<double, MarkBox>? shrink = trial && slice.Shrink is not null ? MarkBox.Space : slice.Shrink;
        double height = double.Lerp(slice.Box.Height, Least(slice), share), gaps = double.Lerp(1, TightGaps, share);
        return slice with
        {
            Box = shrink is not null && height < slice.Box.Height ? shrink(height) : slice.Box,
            Shrink = shrink,
            Above = slice.Above * gaps,
            Below = slice.Below * gaps,
        };
    }

    /// <summary>Sets a chapter as loosely as it can be on the fewest pages.</summary>
    private void SetChapter(IReadOnlyList<Slice[]> groups)
    {
        (int pagesBefore, int marksBefore) = (pages.Count, pages is [.., var page] ? page.Marks.Count : 0);
        (double startY, Slice? lastBefore) = (y, last);

        // Undoes any earlier attempt at the chapter, lays it out, and returns the number of pages added.
        int SetAgain(bool follows, int steps, bool trial = true)
        {
            pages.RemoveRange(pagesBefore, pages.Count - pagesBefore);
            if (pagesBefore > 0)
            {
                pages[^1].Marks.RemoveRange(marksBefore, pages[^1].Marks.Count - marksBefore);
            }

            (y, last) = (startY, follows ? lastBefore : null);
            foreach (Slice[] group in groups)
            {
                Set(trial || steps > 0 ? [.. group.Select(slice => Tightened(slice, (double)steps / TighteningSteps, trial))] : group);
            }

            return pages.Count - pagesBefore;
        }

        // A chapter runs on under the one before if it fits there whole, or if it is longer than a page and has room to begin.
        // A subsection that asks for a new page shares a page that holds only a tail, if it fits there whole.
        bool mayFollow =
            lastBefore is { IsCover: false } && groups is [var first, ..] && !first.Any(slice => slice.NewPage || slice.IsCover);
        bool maySharePage = endsInTail && groups is [[{ IsHeading: true, StartsChapter: false, NewPage: true }, ..], ..];
        bool fitsWhole = (mayFollow || maySharePage) && SetAgain(follows: true, TighteningSteps) == 0;
        bool hasRoomToBegin = mayFollow && height - startY >= RoomToBegin * height;
        bool follows = fitsWhole || (hasRoomToBegin && SetAgain(follows: false, TighteningSteps) > 1);
        int fewest = SetAgain(follows, TighteningSteps), loosest = 0;
        while (SetAgain(follows, loosest) > fewest)
        {
            loosest++;
        }

        SetAgain(follows, loosest, trial: false);
        endsInTail = fewest > (follows ? 0 : 1) && y <= Tail * height;
    }

    private void Set(Slice[] group)
    {
        double Need(int index) => Least(group[index]) + (index > 0 ? group[index].GapAfter(group[index - 1]) : 0);
        double needed = Enumerable.Range(0, group.Length).Sum(Need);
        bool fitsOnePage = needed <= height;
        if (!Fits(group[0], fitsOnePage ? needed : height / 2))
        {
            last = null;
        }

        foreach ((int index, Slice slice) in group.Index())
        {
            needed -= Need(index);
            if (!Fits(slice, Least(slice)))
            {
                last = null;
            }

            Put(slice, fitsOnePage ? needed : 0);
        }
    }

    private static double Least(Slice slice) => slice.LeastHeight ?? slice.Box.Height;

    private bool Fits(Slice slice, double height) => last is null || y + slice.GapAfter(last) + height <= this.height + 0.01;

    private void Put(Slice slice, double reserved)
    {
        if (last is null)
        {
            pages.Add((slice.Continuation is { } header ? [header.At(0, 0)] : [], slice.IsCover));
            y = slice.Continuation?.Height ?? 0;
        }
        else
        {
            y += slice.GapAfter(last);
        }

        double room = height - y - reserved;
        MarkBox box = slice.Shrink is not null && slice.Box.Height > room ? slice.Shrink(room) : slice.Box;
        foreach (string anchor in slice.Anchors)
        {
            places[anchor] = new AnchorPosition(pages.Count, y);
        }

        pages[^1].Marks.Add(box.At(0, y));
        y += box.Height;
        last = slice;
    }
}
