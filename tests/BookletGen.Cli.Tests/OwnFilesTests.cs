namespace BookletGen.Cli.Tests;

/// <summary>What the commands do with a user's own templates, pictures and letters.</summary>
public sealed class OwnFilesTests
{
    [Fact]
    public void One_template_is_overridden_and_the_rest_inherited()
    {
        using ScratchFolder barge = BargeFiles.Write("style: {templates: ours}");
        barge.Write("ours/beaufort.md", "# Winds for {{ vessel.name }}");
        barge.Write("ours/note-general.md", "The vessel's own note.");
        barge.Write("firm/note-general.md", "The firm's note.");

        Assert.Equal(0, Run.Of("build", barge.Root, "-o", barge["out"], "--templates", barge["firm"]).Status);

        string booklet = File.ReadAllText(barge["out/booklet.md"]);
        Assert.Contains("Winds for Barge", booklet, StringComparison.Ordinal);
        Assert.Contains("The firm's note.", booklet, StringComparison.Ordinal);
        Assert.Contains("Precautions against capsize", booklet, StringComparison.Ordinal);
        Assert.DoesNotContain("Beaufort scale", booklet, StringComparison.Ordinal);
    }

    [Fact]
    public void The_written_templates_build_the_same_booklet_and_are_never_overwritten()
    {
        using ScratchFolder barge = BargeFiles.Write();
        static string Body(string path) =>
            string.Join('\n', File.ReadLines(path).SkipWhile(line => !line.Contains("Master's summary", StringComparison.Ordinal))
            .TakeWhile(line => !line.Contains("Their fingerprint", StringComparison.Ordinal)));

        Run.Of("build", barge.Root, "-o", barge["plain"]);
        Assert.Equal(0, Run.Of("templates", barge["ours"]).Status);
        Run run = Run.Of("build", barge.Root, "-o", barge["styled"], "--templates", barge["ours"]);
        barge.Write("ours/cover.md", "mine");
        Run.Of("templates", barge["ours"]);

        Assert.DoesNotContain("template", run.Error, StringComparison.Ordinal);
        Assert.Equal(Body(barge["plain/booklet.md"]), Body(barge["styled/booklet.md"]));
        Assert.Equal("mine", File.ReadAllText(barge["ours/cover.md"]));
    }

    [Fact]
    public void A_character_that_the_font_lacks_is_warned_of_at_its_line()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "name: Barge", "name: 海 Barge");

        Run run = Run.Of("build", barge.Root, "-o", barge["out"]);

        Assert.Equal(0, run.Status);
        Assert.Contains("vessel.yaml:2: warning: the booklet's font lacks '海' (U+6D77)", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_templates_mistake_exits_with_2_and_nothing_is_written()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Write("house-style/beaufort.md", "Words.\n\n{{ vesel.name }}\n");

        Run run = Run.Of("build", barge.Root, "-o", barge["out"]);

        Assert.True(run.Status == 2, run.Error);
        Assert.Contains("beaufort.md:3", run.Error, StringComparison.Ordinal);
        Assert.False(Directory.Exists(barge["out"]));
    }

    [Theory]
    [InlineData("  tanks: missing.svg", "missing.svg")]
    [InlineData("  appended: [{title: Lines, file: tanks.csv}]", "'tanks.csv' cannot be printed")]
    [InlineData("  appended: [{title: Lines}]", "`file` is missing")]
    [InlineData("  sailplan: tanks.csv", "sail_plan")]
    public void A_drawing_that_cannot_be_had_is_reported_at_its_line_and_nothing_is_written(string entry, string cause)
    {
        using var folder = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
        folder.Edit("vessel.yaml", "drawings:\n", $"drawings:\n{entry}\n");

        Run run = Run.Of("build", folder.Root, "-o", folder["out"]);

        int line = Array.IndexOf(File.ReadAllLines(folder["vessel.yaml"]), entry) + 1;
        Assert.Equal(2, run.Status);
        Assert.Contains($"vessel.yaml:{line}", run.Error, StringComparison.Ordinal);
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
        Assert.False(Directory.Exists(folder["out"]));
    }
}
