namespace BookletGen.Cli.Tests.Revisions;

/// <summary>A comparison names things, and rounds them, as the booklet does.</summary>
public sealed class DiffWordingTests
{
    private const string Posted = """{"format": 1, "name": "Yacht", "complies": true, "posted": {"kg_max": 4.5}, "premises": []}""";

    [Fact]
    public void The_steady_heel_is_rounded_to_the_nearest_and_a_squall_curve_is_not_compared_upright()
    {
        using var scratch = new ScratchFolder();
        string Results(string name, double heel, double wind) => scratch.Write(name, $$"""
            {"format": 1, "complies": true, "conditions": [{"name": "Departure", "steady_heel_angle": {{heel}},
              "squall_curves": [{"squall_speed": 30, "points": [{"heel": 0, "wind_speed": {{wind}}}, {"heel": 1, "wind_speed": 4}]}]}]}
            """);

        Assert.Contains("29.2 → 28.0", Run.Of("diff", Results("a.json", 29.163, 0), Results("b.json", 27.96, 0)).Out);
        Assert.Equal(0, Run.Of("diff", scratch["a.json"], Results("c.json", 29.163, 2)).Status);
    }

    [Fact]
    public void A_small_craft_has_the_decimals_of_her_calculation_sheets()
    {
        string tern = Repository.File("vessels/tern");
        using var copy = ScratchFolder.CopyOf(tern);
        copy.Edit("vessel.yaml", "transom_width: 1.8", "transom_width: 1.7");
        copy.Edit("vessel.yaml", "beam: 2.0", "beam: 2.05");

        string text = Run.Of("diff", tern, copy.Root).Out;

        // 16 × length × transom width − 67, and 0.15 m + 0.2 × beam.
        Assert.Contains("power: 71.24 kW → 63.56 kW", text);
        Assert.Contains("freeboard: 550.0 mm → 560.0 mm", text);
    }

    [Fact]
    public void A_posted_limit_that_becomes_provisional_is_marked_so() => Assert.Matches(
        @"(?s)KGmax is now provisional.*Posted limits.*4\.600 m \(provisional\)",
        Diff(Posted, Posted.Replace("4.5", "4.6, \"kg_max_is_provisional\": true", StringComparison.Ordinal)).Out);

    [Fact]
    public void Results_of_a_release_that_posted_nothing_are_compared_on_the_rest_and_that_is_said()
    {
        const string Released = """{"format": 1, "name": "Yacht", "complies": true}""";

        Assert.All([Diff(Released, Posted), Diff(Posted, Released)], run =>
        {
            Assert.Equal(0, run.Status);
            Assert.Contains("Posted limits and premises were not compared", run.Out, StringComparison.Ordinal);
        });
    }

    private static Run Diff(string old, string now)
    {
        using var folder = new ScratchFolder();
        return Run.Of("diff", folder.Write("old.json", old), folder.Write("new.json", now));
    }
}
