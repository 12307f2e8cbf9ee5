using System.Text.RegularExpressions;
using UglyToad.PdfPig;

namespace BookletGen.Booklet.Tests;

/// <summary>Which sections a booklet has, and how they lie on its pages.</summary>
public sealed class StabilityBookletTests
{
    [Theory]
    [InlineData("4.02", true)]
    [InlineData("4.62", false)]
    public void The_booklet_says_that_her_range_is_over_90_degrees_only_when_it_is(string vcg, bool over)
    {
        using var yacht = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
        yacht.Edit("vessel.yaml", "vcg: 4.02", $"vcg: {vcg}");

        var booklet = Composed.Of(yacht.Root);

        Assert.Equal(over, booklet.Assessment.Complies);
        Assert.Equal(over, booklet.Text.Contains("Her range is over 90°", StringComparison.Ordinal));
    }

    [Fact]
    public void Her_summary_is_one_page_and_each_condition_at_most_two()
    {
        IReadOnlyList<string> pages = Composed.Halcyon.Pages;
        int Start(string heading) =>
            pages.Index().First(page => page.Index > 1 && page.Item.Contains(heading, StringComparison.Ordinal)).Index;

        Assert.Equal(1, Start("General particulars") - Start("Master's summary"));
        Assert.InRange(Start("Condition 2: Half load") - Start("Condition 1: Departure"), 1, 2);
        Assert.All(pages, (page, n) => Assert.Contains($"Page {n + 1} of {pages.Count}", page, StringComparison.Ordinal));
    }

    [Fact]
    public void A_ship_gets_no_sailing_sections_and_one_that_fails_says_so_on_every_page()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "vcg: 3.5}\nconditions", "vcg: 4.9}\nconditions");

        var booklet = Composed.Of(barge.Root);

        Assert.False(booklet.Assessment.Complies);
        Assert.All(
            booklet.Pages, page => Assert.Contains("DOES NOT COMPLY", page, StringComparison.Ordinal));
        Assert.DoesNotMatch(
            new Regex("squall|steady heel|sail plan|shorten sail", RegexOptions.IgnoreCase), booklet.Text);
    }

    [Fact]
    public void A_condition_over_the_summer_draught_is_no_plain_pass()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "mass: 230", "mass: 350");

        var booklet = Composed.Of(barge.Root);

        Assert.Contains(
            "deeper than her summer draught in condition 1", booklet.Pages[2], StringComparison.Ordinal);
        Assert.Matches("Departure.*TOO DEEP", booklet.Text);
    }

    [Fact]
    public void Sixty_tanks_thirty_conditions_and_long_names_stay_inside_the_margins()
    {
        static string Long(string what, int n) =>
            $"{what} {n} with a name that runs on and on as some owners like them to, right to the end of it all"[..80];

        using ScratchFolder barge = BargeFiles.Write();
        int[] tanks = [.. Enumerable.Range(1, 60)];
        barge.Write("tanks.csv", "id,name,contents,sg,frames,consumable,volume,lcg,tcg,vcg,fsm\n" + string.Concat(
            tanks.Select(n => $"T{n},\"{Long("Tank", n)}\",Water,1,{n}-{n + 1},yes,2,{20 + ((n - 30.5) / 2)},0,1,0.2\n")));
        barge.Write(
            "vessel.yaml", BargeFiles.Vessel[..BargeFiles.Vessel.IndexOf("- name: Departure", StringComparison.Ordinal)] + string.Concat(
            Enumerable.Range(1, 30).Select(
                n => $"- {{name: \"{Long("Condition", n)}\", tanks: {{{string.Join(", ", tanks.Select(t => $"T{t}: {3 * n}"))}}}}}\n")));
        barge.Edit("vessel.yaml", "name: Barge", $"name: \"{Long("Barge", 1)}\"");

        var booklet = Composed.Of(barge.Root);
        Assert.True(booklet.Assessment.Complies);
        using var pdf = PdfDocument.Open(booklet.Pdf);
        Assert.All(pdf.GetPages(), page => Assert.All(page.Letters, letter =>
        {
            Assert.InRange(letter.StartBaseLine.X, 28, page.Width - 28);
            Assert.InRange(letter.StartBaseLine.Y, 20, page.Height - 20);
        }));
    }

    [Fact]
    public void The_booklet_prints_every_premise()
    {
        using ScratchFolder barge = BargeFiles.Write();

        var booklet = Composed.Of(barge.Root);

        Assert.All(booklet.Assessment.Premises, premise => Assert.Contains(premise.Text, booklet.Text, StringComparison.Ordinal));
    }
}
