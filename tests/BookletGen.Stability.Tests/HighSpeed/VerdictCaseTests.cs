using BookletGen.Stability.Damage;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Inclining;

namespace BookletGen.Stability.Tests.HighSpeed;

/// <summary>High-speed craft under <c>tests/Cases</c>. The figures are by hand, or from a separate integration of the mesh.</summary>
public sealed class VerdictCaseTests
{
    [Fact]
    public void Weathertight_doors_that_may_be_used_for_evacuation_are_not_left_out()
    {
        Checked silent = Check("hsc-evacuation-doors");
        Checked named = Check("hsc-evacuation-doors", "high_speed:\n", "high_speed:\n  evacuation_openings: [DP, DS]\n");
        Checked none = Check("hsc-evacuation-doors", "high_speed:\n", "high_speed:\n  evacuation_openings: none\n");

        Assert.Equal((false, false, true), (silent.Complies, named.Complies, none.Complies));
        Assert.Equal([Status.NotAssessed], silent.Damage.Select(result => result.StatusOf("openings")).Except([Status.Pass]));
        Assert.Contains("`evacuation_openings: none`", silent.Messages, StringComparison.Ordinal);
        DamageResult flooded = named.Damage.Single(result => result.Case.Name == "DB")!;
        Assert.Equal(2.6 - (1 + (0.3 * 1.3)), flooded.FindingOf("openings").Actual!.Value, 1e-4);
        Assert.Equal(Status.Fail, flooded.StatusOf("openings"));
    }

    [Fact]
    public void An_immersed_weathertight_hatch_is_a_doubt_of_our_own_that_an_override_settles()
    {
        const string Declared = "high_speed:\n  evacuation_openings: none\n";
        const string Consent = "overrides: [{rules: hsc2000, criterion: weathertight, limit: -0.1, reason: Tested to that head}]\n";
        Checked vessel = Check("hsc-weathertight-false-fail", "high_speed:\n", Declared);
        Finding[] unmet = [.. vessel.Damage.SelectMany(result => result.Findings).Where(finding => finding.Status != Status.Pass)];

        Assert.False(vessel.Complies);
        Assert.All(unmet, finding => Assert.Equal(
            ("weathertight", "own check", Status.NotAssessed), (finding.Requirement.Id, finding.Requirement.Clause, finding.Status)));
        Assert.Contains(unmet, finding => finding.Note!.Contains("0.092 m under water", StringComparison.Ordinal));
        Assert.True(Check("hsc-weathertight-false-fail", "high_speed:\n", Consent + Declared).Complies);
    }

    [Theory]
    [InlineData("  type: multihull\n")]
    [InlineData("")]
    public void A_wet_tunnel_does_not_stop_an_obstruction_raking_both_hulls(string type)
    {
        Checked vessel = Check("hsc-wet-tunnel", "  type: multihull\n", type);
        DamageResult raked = vessel.Damage.Single(result => result.Case.Name == "P2 + P3 + P4 + S2 + S3 + S4")!;

        Assert.Equal(7, vessel.Assessment.HighSpeed!.Craft.Annex);
        Assert.Equal(1.7264, raked.FindingOf("openings").Actual!.Value, 1e-3);
        Assert.Equal(Status.Fail, raked.StatusOf("openings"));
    }

    [Theory]
    [InlineData("  length: 36\n", 36, true)]
    [InlineData("", 40, false)]
    public void A_change_of_LCG_is_a_share_of_L(string stated, double length, bool callsForInclining)
    {
        Checked vessel = Check("hsc-lcg-limit-on-lbp", "  length: 36\n", stated);
        LightshipChange change = FirstChange(vessel);

        Assert.Equal(100 * 0.38 / length, change.Limits[1].Actual, 1e-4);
        Assert.Equal((callsForInclining, !callsForInclining), (change.CallsForInclining, vessel.Complies));
    }

    [Fact]
    public void L_is_measured_on_her_model_for_a_change_of_LCG_too() => Assert.Equal(
        100 * 0.38 / 40, FirstChange(Check("hsc-lcg-limit-on-lbp", "  length: 36\n", "", "lbp: 40", "lbp: 37")).Limits[1].Actual, 1e-4);

    private static LightshipChange FirstChange(Checked vessel) => vessel.Assessment.Vessel.Lightship!.Changes[0];

    /// <summary>Checks a case with one waterline for her tables. The edits are pairs: a text of her file, then its replacement.</summary>
    private static Checked Check(string name, params string[] edits)
    {
        using var folder = ScratchFolder.CopyOfCase(name);
        folder.Edit("vessel.yaml", "hull: {file: hull.obj}", "hull: {file: hull.obj, ranges: {displacements: [230, 230.01], trims: [0]}}");
        foreach (string[] pair in edits.Chunk(2))
        {
            folder.Edit("vessel.yaml", pair[0], pair[1]);
        }

        return Checked.Of(folder["vessel.yaml"]);
    }
}
