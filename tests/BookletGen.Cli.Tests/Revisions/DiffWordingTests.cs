namespace BookletGen.Cli.Tests.Revisions;

/// <summary>A comparison names things, and rounds them, as the booklet does.</summary>
public sealed class DiffWordingTests
{
    [Fact]
    public void Heavier_inclining_weights_are_one_line_each_and_alarm_only_by_what_they_let_her_post()
    {
        Run run = Reinclined("mass: 1.55", "mass: 1.65");

        Assert.Equal(
            Enumerable.Range(1, 4).Select(n => $"changed lightship/inclining of 2026-05-14/weights/W{n}/mass"),
            run.Json["inputs"].Changes().Where(change => change.Contains("inclining")));
        Assert.All(run.Alerts(), alert => Assert.StartsWith("limit: Posted", alert, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("[91.4, 81.1]", "[91.4, 81.1], exclude: {Aft: Wash}", "(Aft at shift 3): Wash")]
    [InlineData("length: 3.2", "length: 3.2, exclude: Fouled", "(Aft at shift 1, 2, 3, 4, 5, 6, 7, 8): Fouled")]
    public void Readings_that_are_newly_excluded_need_attention(string from, string to, string readings) =>
        Assert.Contains(
            $"assumption: Lightship › inclining of 2026-05-14: readings newly excluded {readings}", Reinclined(from, to).Alerts());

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

    private static Run Reinclined(string from, string to)
    {
        using var copy = ScratchFolder.CopyOf(Halcyon.Folder);
        copy.Edit("inclining.yaml", from, to);
        return Run.Of("diff", Halcyon.Inclined, copy["vessel-inclined.yaml"], "--json");
    }
}
