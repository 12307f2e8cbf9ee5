using BookletGen.Review.Pdf;

namespace BookletGen.Review.Evidence;

/// <summary>Compares the pages of a PDF with the pages that it should have. Every page bears its number, so no two are alike.</summary>
internal static class PageAudit
{
    /// <summary>Returns a sentence for each kind of fault found, naming the pages.</summary>
    public static IEnumerable<string> Faults(IReadOnlyList<PageHash> found, IReadOnlyList<PageHash> expected)
    {
        Dictionary<string, int> numbers = expected.Index().DistinctBy(page => page.Item.Content)
            .ToDictionary(page => page.Item.Content, page => page.Index + 1);
        (int Place, int Number, PageHash Hash)[] pages =
            [.. found.Select((hash, n) => (n + 1, numbers.GetValueOrDefault(hash.Content), hash))];
        (int Place, int Number, PageHash Hash)[] ours = [.. pages.Where(page => page.Number > 0)];
        int[] foreign = [.. pages.Where(page => page.Number == 0).Select(page => page.Place)];

        // A page that was edited is not reported as missing too.
        int[] accountedFor = [.. ours.Select(page => page.Number), .. found.Count == expected.Count ? foreign : []];
        int[] missing = [.. Enumerable.Range(1, expected.Count).Except(accountedFor)];
        int[] inOrder = [.. ours.Select(page => page.Number).Order()];
        bool IsMoved(int n) => ours[n].Number != inOrder[n] || (n > 0 && ours[n].Number == ours[n - 1].Number);
        int[] moved = [.. ours.Where((_, n) => IsMoved(n)).Select(page => page.Place)];
        int[] fontsAltered = [.. ours.Where(page => page.Hash.Fonts != expected[page.Number - 1].Fonts).Select(page => page.Place)];
        (int[] Pages, string Fault)[] faults =
        [
            (foreign, "edited, or taken from another document"),
            (missing, "missing from the file"),
            (moved, "out of order, or repeated"),
            (foreign.Length > 0 ? [] : fontsAltered, "set in fonts that have been altered"),
        ];
        return faults.Where(each => each.Pages.Length > 0).Select(each => $"{Named(each.Pages)}: {each.Fault}");
    }

    /// <summary>Words a list of page numbers, such as "pages 3, 7 to 12".</summary>
    private static string Named(int[] pages) => (pages.Length == 1 ? "page " : "pages ") + string.Join(", ", pages.Index()
        .GroupBy(page => page.Item - page.Index, page => page.Item)
        .Select(run => run.Count() > 3 ? $"{run.First()} to {run.Last()}" : string.Join(", ", run)));
}
