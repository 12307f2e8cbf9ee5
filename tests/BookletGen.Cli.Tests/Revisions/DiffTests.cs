namespace BookletGen.Cli.Tests.Revisions;

public sealed class DiffTests
{
    private const string Main = "vessel.yaml";

    [Fact]
    public void A_change_under_the_printed_precision_is_only_counted()
    {
        Run run = Halcyon.Diff(copy => copy.Edit(Main, "vcg: 4.02", "vcg: 4.02001"));

        Assert.Equal(0, run.Status);
        Assert.Contains("differ by less than the booklet prints", run.Out);
    }

    [Fact]
    public void Every_kind_of_side_agrees_with_the_vessel_that_it_came_from()
    {
        using var scratch = new ScratchFolder();
        string pdf = scratch.Write("booklet.pdf", Halcyon.PdfA);
        string results = scratch.Write("results.json", Run.Of("check", Halcyon.Folder, "--json").Out);

        string wide = scratch.Write("utf-16.json", [0xFF, 0xFE, .. System.Text.Encoding.Unicode.GetBytes(File.ReadAllText(results))]);
        Assert.All([pdf, results, wide, scratch.Root], side => Assert.Equal(0, Run.Of("diff", side, Halcyon.Folder).Status));
        Assert.All([pdf, results], side => Assert.Contains("172.40", Run.Of("diff", side, Halcyon.Inclined).Out));
    }

    [Fact]
    public void A_vessel_is_read_at_a_git_revision()
    {
        using var repository = ScratchFolder.CopyOf(Halcyon.Folder, into: "the fleet/h");
        string[] settings =
        [
            "-C", repository.Root, "-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false",
        ];
        void Git(params string[] arguments) => Assert.Equal(0, ExternalTool.Run("git", [.. settings, .. arguments]).Status);
        repository.Write("the fleet/h/house-style/beaufort.md", "# Beaufort scale {#beaufort}\n\nOur own words.\n");
        Git("init");
        Git("add", ".");
        Git("commit", "-m", "First");
        string vessel = repository["the fleet/h"];
        Assert.Equal(0, Run.Of("diff", $"HEAD:{vessel}", vessel).Status);

        repository.Edit("the fleet/h/vessel.yaml", "mass: 172.4", "mass: 173");
        Assert.Contains("Lightship › mass: 172.40 t → 173.00 t", Run.Of("diff", $"HEAD:{vessel}/vessel.yaml", vessel).Out);
        Assert.Contains("there is no git revision 'HEAD~1'", Run.Of("diff", $"HEAD~1:{vessel}", vessel).Error);
        Assert.Equal(2, Run.Of("diff", $"HEAD:{vessel}x", vessel).Status);
    }

    [Theory]
    [InlineData("[1, 2]", "does not hold a sound results.json")]
    [InlineData("{\"format\": 1, \"format\": 1, \"complies\": true}", "does not hold a sound results.json")]
    [InlineData("{\"format\": 2}", "later release")]
    public void Results_that_are_not_ours_are_refused(string json, string message)
    {
        using var scratch = new ScratchFolder();
        Run run = Run.Of("diff", scratch.Write("results.json", json), Halcyon.Folder, "-o", scratch["out"]);

        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error);
        Assert.False(Directory.Exists(scratch["out"]));
    }

    [Fact]
    public void An_opening_too_small_to_count_is_flagged_and_the_angle_that_it_moved_is_shown()
    {
        Run run = Halcyon.Diff(copy => copy.Edit("openings.csv", ",1.1,", ",0.011,"));

        Assert.Matches("SDS › area: 1.100 m² → 0.011 m²; by itself it no longer counts", run.Out);
        Assert.Matches("Departure, 100% consumables › critical downflooding angle: ", run.Out);
    }

    [Fact]
    public void Another_name_is_the_first_thing_said()
    {
        Run run = Halcyon.Diff(copy => copy.Edit("vessel.yaml", "name: Halcyon", "name: Alcyone"));

        Assert.Contains("Needs attention\n  Vessel: 'Halcyon' → 'Alcyone'", run.Out);
        Assert.EndsWith("Alcyone complies.\n", run.Out);
    }

    [Fact]
    public void A_booklet_with_a_page_swapped_in_is_not_the_same_as_the_true_one()
    {
        using var scratch = new ScratchFolder();
        (string a, string b) = (scratch.Write("a.pdf", Halcyon.PdfA), scratch.Write("b.pdf", Halcyon.PdfB));
        ExternalTool.Run("qpdf", b, "--pages", b, "1-2", a, "3", b, "4-z", "--", scratch["mixed.pdf"]);

        Run run = Run.Of("diff", b, scratch["mixed.pdf"], "--json");

        Assert.Equal(1, run.Status);
        Assert.Matches("pages: .*mixed.pdf: page 3", Assert.Single(run.Alerts()));
    }

    [Fact]
    public void The_report_is_written_where_it_is_asked_for()
    {
        using var scratch = new ScratchFolder();

        Assert.Equal(1, Run.Of("diff", Halcyon.Folder, Halcyon.Inclined, "-o", scratch.Root).Status);

        Assert.All(["pdf", "xlsx", "md", "json"], ending => Assert.True(File.Exists(scratch[$"comparison.{ending}"])));
    }
}
