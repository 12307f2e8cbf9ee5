using BookletGen.Stability.Damage;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Rules.HighSpeed;

namespace BookletGen.Stability.Tests.HighSpeed;

public sealed class HighSpeedCraftTests
{
    [Fact]
    public void With_only_the_common_keys_she_gets_her_extents_and_cases_but_no_pass()
    {
        Checked vessel = Barge.Craft(Barge.CraftKeys).Check();
        HighSpeedAssessment hsc = vessel.Assessment.HighSpeed!;
        Assert.False(vessel.Complies);
        Assert.Equal(960, hsc.Craft.Extents.Volume, 1e-6);
        Assert.Equal(3 + (0.225 * Math.Cbrt(960)), hsc.Craft.Extents.SideLength, 1e-6);
        Assert.Equal(0.2 * Math.Cbrt(960), hsc.Craft.Extents.SidePenetration, 1e-6);
        Assert.Equal(["A", "A + F", "F"], vessel.Damage.Select(result => result.Case.Name));
        Assert.Equal(3 / 0.9, vessel.Damage[1].FinalFigures().DraughtForward!.Value, 1e-5);
        Assert.Equal(Status.NotAssessed, vessel.Damage[1].StatusOf("openings"));
        Assert.Equal(Status.NotAssessed, hsc.StatusOf("trial-turn"));
    }

    [Fact]
    public void Part_of_her_hull_in_no_compartment_leaves_the_cases_in_doubt() =>
        Assert.Equal(
            Status.NotAssessed,
            Barge.Craft("compartments: [{id: M, x: [17, 23], kind: void}]").Check().Assessment.HighSpeed!.StatusOf("extents"));

    [Theory]
    [InlineData("monohull", "openings", 1.0)]
    [InlineData("amphibious-air-cushion", "amphibious-openings", 0.5)]
    public void Openings_must_clear_a_share_of_the_waves(string type, string id, double height)
    {
        Barge craft = Barge.Craft(Barge.CraftKeys + $"high_speed: {{type: {type}, category: cargo, wave_height: 2}}");
        DamageResult result = (craft with { Openings = "V,Vent,20,0,4,no" }).Check().Damage[1];
        Finding criterion = result.FindingOf(id);
        Assert.Equal(height, criterion.Required!.Value);
        Assert.Equal(4 - (3 / 0.9), criterion.Actual!.Value, 1e-5);
        Assert.Equal(15, result.FindingOf("cargo-inclination").Required!.Value);
    }

    [Theory]
    [InlineData("", Status.NotAssessed)]
    [InlineData(", evacuation_openings: []", Status.Pass)]
    [InlineData(", evacuation_openings: none", Status.Pass)]
    [InlineData(", evacuation_openings: [D]", Status.Fail)]
    internal void A_weathertight_door_must_clear_the_waves_only_if_it_is_used_after_damage(string used, Status status)
    {
        Barge craft = Barge.Craft(Barge.CraftKeys + $"high_speed: {{category: cargo, wave_height: 2{used}}}");
        Assert.Equal(status, (craft with { Openings = "D,Door,20,0,4,yes" }).Damaged.StatusOf("openings"));
    }

    [Fact]
    public void Her_inclination_after_damage_includes_her_trim()
    {
        DamageResult result = Barge.Craft(Barge.CraftKeys).Damaged;
        double trim = result.FinalFigures().DraughtAft!.Value - result.FinalFigures().DraughtForward!.Value;
        Assert.True(trim > 0.5);
        Assert.Equal(double.RadiansToDegrees(Math.Atan(trim / 40)), result.FindingOf("inclination").Actual!.Value, 1e-5);
    }

    [Fact]
    public void Category_B_adds_its_own_criteria_where_she_is_raked_throughout()
    {
        IReadOnlyList<DamageResult> results = Barge.Craft(Barge.CraftKeys + "high_speed: {category: b}").Check().Damage;
        DamageResult raked = Assert.Single(results, result => result.Findings.Any(finding => finding.Requirement.Id == "b-range"));
        Assert.Equal("A + F", raked.Case.Name);
    }

    [Fact]
    public void Her_fittings_trials_and_declarations_are_each_judged()
    {
        HighSpeedAssessment hsc = Barge.Craft(Barge.CraftKeys + """
            high_speed:
              category: a
              trials: {passengers: 6, wind: 5, turning: 8.1, passengers_with_wind: yes}
              air_pipes:
              - {name: Low, x: 5, y: 0, z: 4.7, deck: 4.5}
              - {name: High, x: 5, y: 0, z: 6.2, deck: 6}
              - {name: Side, x: 20, y: 4, z: 5, in_side: yes}
              wells: [{name: Well, length: 12, bulwark_height: 1, port_area: 1.1, port_top: 0.6, port_sill: 0.03}]
              declarations: {plans: yes, transition: no, foam: not-applicable}
            """).Check().Assessment.HighSpeed!;
        string[] passed = ["trial-passengers", "trial-wind", "air-pipe-high-deck", "freeing-port-top", "plans", "extents"];
        string[] failed = ["trial-passengers-wind", "trial-turn", "air-pipe-low-deck", "freeing-ports", "freeing-port-sill", "transition"];
        Assert.All(passed, id => Assert.Equal(Status.Pass, hsc.StatusOf(id)));
        Assert.All(failed, id => Assert.Equal(Status.Fail, hsc.StatusOf(id)));
        Assert.All(["trial-turn-wind", "approval"], id => Assert.Equal(Status.NotAssessed, hsc.StatusOf(id)));
        Assert.DoesNotContain(hsc.Findings, finding => finding.Requirement.Id == "foam");
        double heel = double.DegreesToRadians(15);
        Assert.Equal(((2 * Math.Cos(heel)) - (4 * Math.Sin(heel))) / 40, hsc.FindingOf("air-pipe-side").Actual!.Value, 1e-6);
    }

    [Fact]
    public void A_recalled_figure_of_an_annex_can_be_overridden()
    {
        const string Keys = Barge.CraftKeys + """
            high_speed: {category: cargo, wind_speed_ms: 26, wave_height: 1}
            overrides: [{rules: hsc2000, criterion: a8-pressure, limit: 600, reason: Test}]
            """;
        Assert.Equal(600 * 120 * 3 / (9810.0 * 984), Barge.Craft(Keys).Check().Condition.Weather!.SteadyLever!.Value, 1e-6);
    }

    [Theory]
    [InlineData("", "more than 10°")]
    [InlineData("overrides: [{rules: hsc2000, criterion: trial-passengers-wind, limit: 9, reason: Test}]", "more than 9°")]
    public void A_warning_follows_the_limit_as_it_is_overridden(string overrides, string warning) => Assert.Contains(
        $"add up to {warning}",
        Barge.Craft($"{Barge.CraftKeys}high_speed: {{category: a, trials: {{passengers: 6, wind: 5}}}}\n{overrides}").Check().Messages,
        StringComparison.Ordinal);

    [Fact]
    public void The_area_after_damage_is_scaled_up_as_far_as_an_overridden_range()
    {
        // The vent immerses at atan((3.7 − 3/0.9) / 4) = 5.24°, which ends her range.
        Barge craft = Barge.Craft(Barge.CraftKeys + "overrides: [{rules: hsc2000, criterion: a8-damage-range, limit: 5, reason: Test}]");
        DamageResult result = (craft with { Openings = "V,Vent,20,4,3.7,no" }).Check().Damage[1];
        double range = double.RadiansToDegrees(Math.Atan((3.7 - (3 / 0.9)) / 4));
        Assert.Equal(0.015 * 15 / range, result.FindingOf("a8-damage-area").Required!.Value, 1e-4);
    }

    [Fact]
    public void Assumed_draught_marks_do_not_show_that_she_has_any()
    {
        using var folder = ScratchFolder.CopyOf(Repository.File("vessels/gannet"));
        folder.Edit("vessel.yaml", "hull: {file: hull.obj}", "hull: {file: hull.obj, ranges: {displacements: [120, 120.01], trims: [0]}}");
        folder.Edit("vessel.yaml", "draught_marks:\n- {name: Aft marks, x: 1.0}\n- {name: Forward marks, x: 30.0}\n", "");
        Assert.Equal(Status.NotAssessed, Checked.Of(folder.Root).Assessment.HighSpeed!.StatusOf("draught-marks"));
    }

    [Theory]
    [InlineData("fulmar", 200)]
    [InlineData("gannet", 40)]
    public void The_samples_comply_and_warn_only_of_unconfirmed_limits(string name, int leastCases)
    {
        // One waterline stands for her table of KGmax, which is the bulk of the work. That earns the second warning.
        using var folder = ScratchFolder.CopyOf(Repository.File($"vessels/{name}"));
        folder.Edit("vessel.yaml", "hull: {file: hull.obj}", "hull: {file: hull.obj, ranges: {displacements: [120, 120.01], trims: [0]}}");
        Checked vessel = Checked.Of(folder.Root);
        Assert.True(vessel.Complies);
        Assert.Collection(
            vessel.Diagnostics.OrderBy(warning => warning.Source.Line),
            warning => Assert.Contains("unconfirmed limits", warning.Cause, StringComparison.Ordinal),
            warning => Assert.Contains("the computed tables do not reach", warning.Cause, StringComparison.Ordinal));
        Assert.True(vessel.Damage.Count >= 3 * leastCases);
    }
}
