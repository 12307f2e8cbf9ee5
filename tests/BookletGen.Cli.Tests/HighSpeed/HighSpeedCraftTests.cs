using System.Text.Json.Nodes;
using BookletGen.Cli.Tests.Damage;

namespace BookletGen.Cli.Tests.HighSpeed;

public sealed class HighSpeedCraftTests
{
    /// <summary>Two compartments, so nearly full of foam that she floats with both flooded.</summary>
    private const string Spaces = """
        compartments: [{id: A, x: [0, 20], permeability: 0.1}, {id: F, x: [20, 40], permeability: 0.1}]
        windage: {bilge: sharp, outlines: [{name: Hull, points: [[0, 0], [40, 0], [40, 6], [0, 6]]}]}
        embarkation: [{name: Gate, x: 20, y: 4, z: 6}]

        """;

    [Fact]
    public void With_only_the_common_keys_she_gets_her_extents_and_cases_but_no_pass()
    {
        Run run = Craft(Spaces).Check();
        JsonNode hsc = run.Json["hsc"]!;
        Assert.Equal(1, run.Status);
        Assert.Equal(960, (double)hsc["design_volume"]!, 1e-6);
        Assert.Equal(3 + (0.225 * Math.Cbrt(960)), (double)hsc["side_damage_length"]!, 1e-6);
        Assert.Equal(0.2 * Math.Cbrt(960), (double)hsc["side_damage_penetration"]!, 1e-6);
        Assert.Equal(["A", "A + F", "F"], run.Json["damage"]!.AsArray().Select(result => (string)result!["case"]!));
        Assert.Equal(3 / 0.9, (double)run.Json["damage"]![1]!["draught_fwd"]!, 1e-5);
        Assert.Equal("not-assessed", Barge.Status(run.Json["damage"]![1]!, "openings"));
        Assert.Equal("not-assessed", Barge.Status(hsc, "trial-turn"));
    }

    [Fact]
    public void With_no_compartments_she_still_gets_her_booklet()
    {
        (Run run, string booklet) = Craft("").Build();
        Assert.Equal(1, run.Status);
        Assert.Contains("no `compartments` are given", booklet.Replace("\\", "", StringComparison.Ordinal), StringComparison.Ordinal);
        Assert.Contains("2.16", booklet, StringComparison.Ordinal);
    }

    [Fact]
    public void Part_of_her_hull_in_no_compartment_leaves_the_cases_in_doubt() =>
        Assert.Equal(
            "not-assessed", Barge.Status(Craft("compartments: [{id: M, x: [17, 23], kind: void}]").Check().Json["hsc"]!, "extents"));

    [Theory]
    [InlineData("monohull", "openings", 1.0)]
    [InlineData("amphibious-air-cushion", "amphibious-openings", 0.5)]
    public void Openings_must_clear_a_share_of_the_waves(string type, string id, double height)
    {
        JsonNode result =
            (Craft(Spaces + $"high_speed: {{type: {type}, category: cargo, wave_height: 2}}") with { Openings = "V,Vent,20,0,4,no" })
                .Check().Json["damage"]![1]!;
        JsonNode criterion = Barge.Criterion(result, id);
        Assert.Equal(height, (double)criterion["required"]!);
        Assert.Equal(4 - (3 / 0.9), (double)criterion["actual"]!, 1e-5);
        Assert.Equal(15, (double)Barge.Criterion(result, "cargo-inclination")["required"]!);
    }

    [Theory]
    [InlineData("", "not-assessed")]
    [InlineData(", evacuation_openings: []", "pass")]
    [InlineData(", evacuation_openings: none", "pass")]
    [InlineData(", evacuation_openings: [D]", "fail")]
    public void A_weathertight_door_must_clear_the_waves_only_if_it_is_used_after_damage(string used, string status)
    {
        Barge craft = Craft(Spaces + $"high_speed: {{category: cargo, wave_height: 2{used}}}") with { Openings = "D,Door,20,0,4,yes" };
        Assert.Equal(status, Barge.Status(craft.Damaged, "openings"));
    }

    [Fact]
    public void Her_inclination_after_damage_includes_her_trim()
    {
        JsonNode result = Craft(Spaces).Damaged;
        double trim = (double)result["draught_aft"]! - (double)result["draught_fwd"]!;
        Assert.True(trim > 0.5);
        Assert.Equal(double.RadiansToDegrees(Math.Atan(trim / 40)), (double)Barge.Criterion(result, "inclination")["actual"]!, 1e-5);
    }

    [Fact]
    public void Category_B_adds_its_own_criteria_where_she_is_raked_throughout()
    {
        JsonArray results = Craft(Spaces + "high_speed: {category: b}").Check().Json["damage"]!.AsArray();
        Assert.Equal("A + F", (string)Assert.Single(
            results, result => result!["criteria"]!.AsArray().Any(c => (string)c!["id"]! == "b-range"))!["case"]!);
    }

    [Fact]
    public void Her_fittings_trials_and_declarations_are_each_judged()
    {
        JsonNode hsc = Craft(Spaces + """
            high_speed:
              category: a
              trials: {passengers: 6, wind: 5, turning: 8.1, passengers_with_wind: yes}
              air_pipes:
              - {name: Low, x: 5, y: 0, z: 4.7, deck: 4.5}
              - {name: High, x: 5, y: 0, z: 6.2, deck: 6}
              - {name: Side, x: 20, y: 4, z: 5, in_side: yes}
              wells: [{name: Well, length: 12, bulwark_height: 1, port_area: 1.1, port_top: 0.6, port_sill: 0.03}]
              declarations: {plans: yes, transition: no, foam: not-applicable}
            """).Check().Json["hsc"]!;
        string[] passed = ["trial-passengers", "trial-wind", "air-pipe-high-deck", "freeing-port-top", "plans", "extents"];
        string[] failed = ["trial-passengers-wind", "trial-turn", "air-pipe-low-deck", "freeing-ports", "freeing-port-sill", "transition"];
        Assert.All(passed, id => Assert.Equal("pass", Barge.Status(hsc, id)));
        Assert.All(failed, id => Assert.Equal("fail", Barge.Status(hsc, id)));
        Assert.All(["trial-turn-wind", "approval"], id => Assert.Equal("not-assessed", Barge.Status(hsc, id)));
        Assert.DoesNotContain(hsc["criteria"]!.AsArray(), criterion => (string)criterion!["id"]! == "foam");
        double heel = double.DegreesToRadians(15);
        Assert.Equal(((2 * Math.Cos(heel)) - (4 * Math.Sin(heel))) / 40, (double)Barge.Criterion(hsc, "air-pipe-side")["actual"]!, 1e-6);
    }

    [Fact]
    public void A_recalled_figure_of_an_annex_can_be_overridden()
    {
        const string Keys = Spaces + """
            high_speed: {category: cargo, wind_speed_ms: 26, wave_height: 1}
            overrides: [{rules: hsc2000, criterion: a8-pressure, limit: 600, reason: Test}]
            """;
        Assert.Equal(600 * 120 * 3 / (9810.0 * 984), (double)Craft(Keys).Check().Json["conditions"]![0]!["weather"]!["wind_lever"]!, 1e-6);
    }

    [Theory]
    [InlineData("", "more than 10°")]
    [InlineData("overrides: [{rules: hsc2000, criterion: trial-passengers-wind, limit: 9, reason: Test}]", "more than 9°")]
    public void A_caution_follows_the_limit_as_it_is_overridden(string overrides, string caution) => Assert.Contains(
        $"add up to {caution}",
        Craft($"{Spaces}high_speed: {{category: a, trials: {{passengers: 6, wind: 5}}}}\n{overrides}").Check().Error,
        StringComparison.Ordinal);

    [Fact]
    public void The_area_after_damage_is_scaled_up_as_far_as_an_overridden_range()
    {
        // The vent immerses at atan((3.7 − 3/0.9) / 4) = 5.24°, which ends her range.
        Barge craft = Craft(Spaces + "overrides: [{rules: hsc2000, criterion: a8-damage-range, limit: 5, reason: Test}]");
        JsonNode result = (craft with { Openings = "V,Vent,20,4,3.7,no" }).Check().Json["damage"]![1]!;
        double range = double.RadiansToDegrees(Math.Atan((3.7 - (3 / 0.9)) / 4));
        Assert.Equal(0.015 * 15 / range, (double)Barge.Criterion(result, "a8-damage-area")["required"]!, 1e-4);
    }

    [Fact]
    public void Assumed_draught_marks_do_not_show_that_she_has_any()
    {
        using var folder = ScratchFolder.CopyOf(Repository.File("vessels/gannet"));
        folder.Edit("vessel.yaml", "hull: {file: hull.obj}", "hull: {file: hull.obj, ranges: {displacements: [120, 120.01], trims: [0]}}");
        folder.Edit("vessel.yaml", "draught_marks:\n- {name: Aft marks, x: 1.0}\n- {name: Forward marks, x: 30.0}\n", "");
        Assert.Equal("not-assessed", Barge.Status(Run.Of("check", folder.Root, "--json").Json["hsc"]!, "draught-marks"));
    }

    [Fact]
    public void The_bodies_of_her_model_are_not_listed_for_cross_curves_that_were_supplied()
    {
        const string Listed = "Her cross curves count these watertight bodies";
        string Row(double mass) => FormattableString.Invariant(
            $"{mass},{Barge.Kn(3, 64.0 / 36, 0)},{Barge.Kn(3, 64.0 / 36, 10):0.000},{Barge.Kn(3, 64.0 / 36, 20):0.000},1.787\n");
        Barge supplied = Craft("") with { Files = [("cross_curves", $"displacement,0,10,20,30\n{Row(980)}{Row(990)}")] };
        Assert.Contains(Listed, Craft("").Build().Item2, StringComparison.Ordinal);
        Assert.DoesNotContain(Listed, supplied.Build().Item2, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("high_speed: {declarations: {plans: not-applicable}}", "applies to every such craft")]
    [InlineData("high_speed: {wind_speed: 30, wind_speed_ms: 15}", "the wind is given twice")]
    [InlineData("high_speed: {category: a}\nparticulars: {passengers: 451}", "she cannot be of category A")]
    [
        InlineData(
            "high_speed: {passenger_decks: [{name: D, z: 6, standing: [{length: 2, y: [0, 2]}]}]}\nparticulars: {passengers: 20}",
            "room for 16"),
    ]
    public void Bad_input_is_refused_with_its_cause(string keys, string cause)
    {
        Run run = Craft(Spaces + keys).Check();
        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("fulmar", 200)]
    [InlineData("gannet", 40)]
    public void The_samples_comply_and_warn_only_of_unconfirmed_limits(string name, int leastCases)
    {
        // One waterline stands for her table of KGmax, which is the bulk of the work. That earns the second warning.
        using var folder = ScratchFolder.CopyOf(Repository.File($"vessels/{name}"));
        folder.Edit("vessel.yaml", "hull: {file: hull.obj}", "hull: {file: hull.obj, ranges: {displacements: [120, 120.01], trims: [0]}}");
        Run run = Run.Of("check", folder.Root, "--json");
        Assert.Equal(0, run.Status);
        Assert.Collection(
            run.Error.Split('\n').Where(line => line.Contains("warning", StringComparison.Ordinal)),
            line => Assert.Contains("unconfirmed limits", line, StringComparison.Ordinal),
            line => Assert.Contains("the computed tables do not reach", line, StringComparison.Ordinal));
        Assert.True(run.Json["damage"]!.AsArray().Count >= 3 * leastCases);
    }

    private static Barge Craft(string keys) => new(keys) { Rules = "hsc2000" };
}
