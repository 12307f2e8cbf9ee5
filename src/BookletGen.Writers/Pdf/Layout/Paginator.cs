namespace BookletGen.Writers.Pdf.Layout;

/// <summary>Where an anchor fell: a page counted from 1, and points down from the top of the text.</summary>
internal readonly record struct AnchorPosition(int Page, double Y);

/// <summary>Fills pages with slices, breaking only where nothing asks to be kept together unless a page cannot hold it.</summary>
internal sealed class Paginator
{
    private const double TightGaps = 0.7;

    /// <summary>A chapter is tightened by so many equal steps, from not at all to as far as it will go.</summary>
    private const int TighteningSteps = 10;

    /// <summary>A chapter that must be broken begins under another only where this share of the page is left.</summary>
    private const double RoomToBegin = 0.5;

    /// <summary>What a chapter runs over by is a tail if it fills no more than this share of the page.</summary>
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
            if (group.Any(slice => slice.NewPage || slice.IsTitle || slice.IsCover) || chapter is [[{ IsCover: true }]])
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

    private static bool Bound(Slice above, Slice below) =>
        !above.IsCover && !below.IsCover && (below.NewPage ? above.IsHeading : above.KeepWithNext || below.KeepWithPrevious);

    /// <summary>The runs of slices that ask to stay together.</summary>
    private static IEnumerable<Slice[]> Groups(IReadOnlyList<Slice> slices)
    {
        for (int first = 0, end; first < slices.Count; first = end)
        {
            for (end = first + 1; end < slices.Count && Bound(slices[end - 1], slices[end]);)
            {
                end++;
            }

            yield return [.. slices.Skip(first).Take(end - first)];
        }
    }

    /// <param name="slice">Gives way in its gaps and, if it can shrink, in its height.</param>
    /// <param name="share">Of all that it can give.</param>
    /// <param name="trial">Only the height is wanted, so nothing is drawn again.</param>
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
        int PagesAdded(bool follows, int steps, bool trial = true)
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

        // One that may follow the last does so if it fits there whole, or if it is longer than a page and has room to begin.
        // A subsection that asks for a page of its own takes one that holds only a tail, if it fits there whole.
        bool mayFollow =
            lastBefore is { IsCover: false } && groups is [var first, ..] && !first.Any(slice => slice.NewPage || slice.IsCover);
        bool maySharePage = endsInTail && groups is [[{ IsHeading: true, IsTitle: false, NewPage: true }, ..], ..];
        bool follows = ((mayFollow || maySharePage) && PagesAdded(true, TighteningSteps) == 0)
            || (mayFollow && height - startY >= RoomToBegin * height && PagesAdded(false, TighteningSteps) > 1);
        int fewest = PagesAdded(follows, TighteningSteps);
        PagesAdded(follows, Enumerable.Range(0, TighteningSteps + 1).First(steps => PagesAdded(follows, steps) <= fewest), trial: false);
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
