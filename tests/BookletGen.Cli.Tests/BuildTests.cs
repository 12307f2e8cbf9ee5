using System.Text.RegularExpressions;
using UglyToad.PdfPig;

namespace BookletGen.Cli.Tests;

public sealed class BuildTests(BuiltHalcyon halcyon) : IClassFixture<BuiltHalcyon>
{
    private static readonly string[] Outputs = ["booklet.md", "booklet.pdf", "booklet.xlsx", "results.json"];

    [Theory]
    [InlineData("4.02", true)]
    [InlineData("4.62", false)]
    public void The_booklet_says_that_her_range_is_over_90_degrees_only_when_it_is(string vcg, bool over)
    {
        using var scratch = new ScratchFolder();
        Run.Of("new", scratch["yacht"]);
        string vessel = File.ReadAllText(scratch["yacht/vessel.yaml"]);
        scratch.Write("yacht/vessel.yaml", vessel.Replace("vcg: 4.02", $"vcg: {vcg}", StringComparison.Ordinal));

        Run run = Run.Of("build", scratch["yacht"], "-o", scratch["out"]);

        Assert.Equal(over ? 0 : 1, run.Status);
        Assert.Equal(over, File.ReadAllText(scratch["out/booklet.md"]).Contains("Her range is over 90°", StringComparison.Ordinal));
    }

    [Fact]
    public void Halcyon_builds_four_files_with_no_warning_and_no_padding()
    {
        Assert.Equal((0, ""), (halcyon.Run.Status, halcyon.Run.Error));
        Assert.Equal(Outputs, Directory.GetFiles(halcyon.Folder.Root).Select(Path.GetFileName).Order());
        Assert.InRange(halcyon.Pages.Count, 25, 45);
        Assert.DoesNotContain(halcyon.Pages, page => page.Contains("not stated", StringComparison.Ordinal));
    }

    [Fact]
    public void Her_PDF_is_sound() => Assert.Equal(0, ExternalTool.Run("qpdf", "--check", halcyon.Folder["booklet.pdf"]).Status);

    [Fact]
    public void Her_summary_is_one_page_and_each_condition_at_most_two()
    {
        int Start(string heading) =>
            halcyon.Pages.Index().First(page => page.Index > 1 && page.Item.Contains(heading, StringComparison.Ordinal)).Index;

        Assert.Equal(1, Start("General particulars") - Start("Master's summary"));
        Assert.InRange(Start("Condition 2: Half load") - Start("Condition 1: Departure"), 1, 2);
        Assert.All(halcyon.Pages, (page, n) => Assert.Contains($"Page {n + 1} of {halcyon.Pages.Count}", page, StringComparison.Ordinal));
    }

    [Fact]
    public void Her_results_are_exactly_what_check_prints() =>
        Assert.Equal(Run.Of("check", Repository.File("vessels/halcyon"), "--json").Out, File.ReadAllText(halcyon.Folder["results.json"]));

    [Fact]
    public void The_same_inputs_give_the_same_bytes_from_any_folder()
    {
        using var copy = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));

        Run.Of("build", copy.Root, "-o", copy["out"]);

        Assert.All(Outputs,
            name => Assert.True(File.ReadAllBytes(halcyon.Folder[name]).SequenceEqual(File.ReadAllBytes(copy[$"out/{name}"])), name));
    }

    [Fact]
    public void A_ship_gets_no_sailing_sections_and_one_that_fails_says_so_on_every_page()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "vcg: 3.5}\nconditions", "vcg: 4.9}\nconditions");

        Run run = Run.Of("build", barge.Root, "-o", barge["out"]);

        Assert.Equal(1, run.Status);
        Assert.All(
            BuiltHalcyon.PagesOf(barge["out/booklet.pdf"]), page => Assert.Contains("DOES NOT COMPLY", page, StringComparison.Ordinal));
        Assert.DoesNotMatch(
            new Regex("squall|steady heel|sail plan|shorten sail", RegexOptions.IgnoreCase), File.ReadAllText(barge["out/booklet.md"]));
    }

    [Fact]
    public void A_condition_over_the_summer_draught_is_no_plain_pass()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "mass: 230", "mass: 350");

        Run.Of("build", barge.Root, "-o", barge["out"]);

        Assert.Contains(
            "deeper than her summer draught in condition 1", BuiltHalcyon.PagesOf(barge["out/booklet.pdf"])[2], StringComparison.Ordinal);
        Assert.Matches("Departure.*TOO DEEP", File.ReadAllText(barge["out/booklet.md"]));
    }

    [Fact]
    public void Bad_input_leaves_earlier_outputs_untouched()
    {
        using ScratchFolder barge = BargeFiles.Write("nonsense: 1");
        barge.Write("out/booklet.pdf", "earlier");

        Run run = Run.Of("build", barge.Root, "-o", barge["out"]);

        Assert.Equal(2, run.Status);
        Assert.Equal(["booklet.pdf"], Directory.GetFiles(barge["out"]).Select(Path.GetFileName));
        Assert.Equal("earlier", File.ReadAllText(barge["out/booklet.pdf"]));
        Assert.DoesNotContain("   at ", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void One_bad_vessel_does_not_stop_a_fleet()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Write("bad.yaml", "format: 1");
        barge.Write("second.yaml", BargeFiles.Vessel);

        Run run = Run.Of("build", barge["bad.yaml"], barge["second.yaml"], "-o", barge["out"]);

        Assert.Equal(2, run.Status);
        Assert.Equal(["second"], Directory.GetDirectories(barge["out"]).Select(Path.GetFileName));
        Assert.Matches(@"bad\.yaml +REFUSED +nothing written\n.*second\.yaml +complies", run.Out);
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

        Assert.Equal(0, Run.Of("build", barge.Root, "-o", barge["out"]).Status);
        using var pdf = PdfDocument.Open(barge["out/booklet.pdf"]);
        Assert.All(pdf.GetPages(), page => Assert.All(page.Letters, letter =>
        {
            Assert.InRange(letter.StartBaseLine.X, 28, page.Width - 28);
            Assert.InRange(letter.StartBaseLine.Y, 20, page.Height - 20);
        }));
    }
}
