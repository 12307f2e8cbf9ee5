using BookletGen.Booklet.Results;
using BookletGen.Stability.Assessing;

namespace BookletGen.Booklet.Tests.Results;

/// <summary>The results.json of each reference vessel, against figures from outside the program.</summary>
public sealed class ReferenceVesselTests
{
    [Fact]
    public void Halcyon_from_her_tables_agrees_with_direct_integration_of_her_hull() =>
        AssertMatches("halcyon", "halcyon/expected/vessel.json");

    [Fact]
    public void Halcyon_from_her_hull_agrees_with_an_independent_integration() =>
        AssertMatches("halcyon/vessel-hull.yaml", "halcyon/expected/vessel.json");

    [Fact]
    public void Halcyon_damaged_agrees_with_an_independent_integration() =>
        AssertMatches("halcyon/vessel-damage.yaml", "halcyon/expected/vessel-damage.json");

    [Fact]
    public void The_reference_inclining_gives_the_true_lightship() =>
        AssertMatches("halcyon/vessel-inclined.yaml", "halcyon/expected/vessel-inclined.json");

    [Fact]
    public void The_benchmark_hull_agrees_with_an_independent_integration_to_180_degrees() =>
        AssertMatches("dtmb5415", "dtmb5415/expected/vessel.json");

    [Fact]
    public void Sofia_agrees_with_her_published_stability_documents() =>
        AssertMatches("sofia", "sofia/expected/vessel.json");

    [Fact]
    public void Tern_agrees_with_the_figures_of_the_rules() =>
        AssertMatches("tern", "tern/expected/vessel.json");

    /// <summary>Runs the reference comparison, which has the agreed tolerances. Both paths are under <c>../shared/vessels</c>.</summary>
    private static void AssertMatches(string vessel, string expected)
    {
        using var scratch = new ScratchFolder();
        Assessment assessment = Checked.Of(Repository.Shared($"vessels/{vessel}")).Assessment;
        string results = scratch.Write("results.json", Json.Bytes(ResultsJson.Of(assessment)));

        (int status, string output) =
            ExternalTool.Run("python3", Repository.Shared("tools/compare.py"), Repository.Shared($"vessels/{expected}"), results);

        Assert.True(status == 0, output);
    }
}
