namespace BookletGen.Cli.Tests;

public sealed class BuildTests(BuiltHalcyon halcyon) : IClassFixture<BuiltHalcyon>
{
    private static readonly string[] Outputs = ["booklet.md", "booklet.pdf", "booklet.xlsx", "results.json"];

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
    public void A_vessel_that_fails_gets_her_booklet_and_exits_with_1()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "vcg: 3.5}\nconditions", "vcg: 4.9}\nconditions");

        Assert.Equal(1, Run.Of("build", barge.Root, "-o", barge["out"]).Status);
        Assert.Equal(Outputs, Directory.GetFiles(barge["out"]).Select(Path.GetFileName).Order());
    }
}
