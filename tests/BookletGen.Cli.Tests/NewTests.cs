namespace BookletGen.Cli.Tests;

public sealed class NewTests
{
    public static TheoryData<string> Samples =>
        [.. Directory.GetDirectories(Repository.File("vessels")).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Samples))]
    public void Every_sample_is_marked_fictional_builds_and_complies(string sample)
    {
        using var scratch = new ScratchFolder();

        Assert.Equal(0, Run.Of("new", scratch["hers"], "--like", sample).Status);
        Run run = Run.Of("build", scratch["hers"], "-o", scratch["out"]);

        Assert.True(run.Status == 0, run.Out + run.Error);
        Assert.All(run.Error.Split('\n').Where(line => line.Contains("warning:", StringComparison.Ordinal)),
            line => Assert.Contains("unconfirmed", line, StringComparison.Ordinal));
        Assert.Contains("fictional", File.ReadAllText(scratch["hers/vessel.yaml"]), StringComparison.Ordinal);
        Assert.Contains("$schema=.schema/vessel.schema.json", File.ReadAllText(scratch["hers/vessel.yaml"]), StringComparison.Ordinal);
        Assert.True(File.Exists(scratch["hers/.schema/vessel.schema.json"]));
        Assert.Equal(0, ExternalTool.Run("qpdf", "--check", scratch["out/booklet.pdf"]).Status);
    }

    [Fact]
    public void The_launch_comes_with_her_sister()
    {
        using var scratch = new ScratchFolder();

        Run.Of("new", scratch.Root, "--like", "dunlin");

        Assert.True(File.Exists(scratch["sister.yaml"]));
    }

    [Fact]
    public void A_simulated_inclining_is_given_only_when_asked_for_and_says_what_it_is()
    {
        using var scratch = new ScratchFolder();
        IEnumerable<string?> Records(string folder) => Directory.GetFiles(scratch[folder], "*.yaml").Select(Path.GetFileName).Order();

        Run.Of("new", scratch["a"]);
        Run.Of("new", scratch["b"], "--like", "halcyon-inclined");
        Run.Of("incline", scratch["b"], "-o", scratch["out"]);

        Assert.Equal(["vessel.yaml"], Records("a"));
        Assert.Equal(["inclining.yaml", "vessel.yaml"], Records("b"));
        Assert.Contains("SIMULATED", File.ReadAllText(scratch["out/inclining-report.md"]), StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_sample_it_starts_from_the_sailing_yacht_and_never_overwrites()
    {
        using var scratch = new ScratchFolder();

        Assert.Equal(0, Run.Of("new", scratch.Root).Status);
        scratch.Edit("vessel.yaml", "name: Halcyon", "name: Mine");

        Assert.Equal(2, Run.Of("new", scratch.Root).Status);
        Assert.Contains("name: Mine", File.ReadAllText(scratch["vessel.yaml"]), StringComparison.Ordinal);
        Assert.Contains("did you mean 'halcyon'?", Run.Of("new", scratch["other"], "--like", "halcion").Error, StringComparison.Ordinal);
    }
}
