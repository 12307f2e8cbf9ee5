namespace BookletGen.Cli.Tests;

/// <summary>What <c>build</c> prints for the sample small craft.</summary>
public sealed class SmallCraftTests
{
    [Theory]
    [InlineData("tern", "Most persons, crew included +5 ")]
    [InlineData("coot", "Most persons, crew included +8 ")]
    [InlineData("petrel", "Greatest load with the engine +945 ")]
    [InlineData("dunlin", "Sanderling +excused")]
    [InlineData("dunlin/sister.yaml", "Most persons, crew included +12 ")]
    public void Each_complete_sample_complies_and_builds_with_no_avoidable_warning(string sample, string line)
    {
        using var scratch = new ScratchFolder();
        Run run = Run.Of("build", Repository.File($"vessels/{sample}"), "-o", scratch.Root);
        Assert.True(run.Status == 0, run.Out + run.Error);
        Assert.Matches(line, run.Out);
        Assert.DoesNotMatch("warning: (?!gl-annex-h has unconfirmed)", run.Error);
    }
}
