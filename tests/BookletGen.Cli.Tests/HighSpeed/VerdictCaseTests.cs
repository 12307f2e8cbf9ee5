using System.Text.Json.Nodes;
using BookletGen.Cli.Tests.Damage;

namespace BookletGen.Cli.Tests.HighSpeed;

/// <summary>High-speed craft under <c>tests/Cases</c>. The figures are by hand, or from a separate integration of the mesh.</summary>
public sealed class VerdictCaseTests
{
    [Fact]
    public void Weathertight_doors_that_may_be_used_for_evacuation_are_not_left_out()
    {
        Run silent = Check("hsc-evacuation-doors");
        Run named = Check("hsc-evacuation-doors", "high_speed:\n", "high_speed:\n  evacuation_openings: [DP, DS]\n");
        Run none = Check("hsc-evacuation-doors", "high_speed:\n", "high_speed:\n  evacuation_openings: none\n");

        Assert.Equal((1, 1, 0), (silent.Status, named.Status, none.Status));
        Assert.Equal(["not-assessed"], Statuses(silent, "openings").Except(["pass"]));
        Assert.Contains("`evacuation_openings: none`", silent.Error, StringComparison.Ordinal);
        JsonNode flooded = named.Json["damage"]!.AsArray().Single(result => (string)result!["case"]! == "DB")!;
        Assert.Equal(2.6 - (1 + (0.3 * 1.3)), (double)Barge.Criterion(flooded, "openings")["actual"]!, 1e-4);
        Assert.Equal("fail", Barge.Status(flooded, "openings"));
    }

    [Fact]
    public void An_immersed_weathertight_hatch_is_a_doubt_of_our_own_that_an_override_settles()
    {
        const string Declared = "high_speed:\n  evacuation_openings: none\n";
        const string Consent = "overrides: [{rules: hsc2000, criterion: weathertight, limit: -0.1, reason: Tested to that head}]\n";
        Run run = Check("hsc-weathertight-false-fail", "high_speed:\n", Declared);
        JsonNode[] unmet = [.. Criteria(run).Where(criterion => (string)criterion["status"]! != "pass")];

        Assert.Equal(1, run.Status);
        Assert.All(unmet, criterion => Assert.Equal(
            ("weathertight", "own check", "not-assessed"),
            ((string)criterion["id"]!, (string)criterion["clause"]!, (string)criterion["status"]!)));
        Assert.Contains(unmet, criterion => ((string)criterion["note"]!).Contains("0.092 m under water", StringComparison.Ordinal));
        Assert.Equal(0, Check("hsc-weathertight-false-fail", "high_speed:\n", Consent + Declared).Status);
    }

    [Theory]
    [InlineData("  type: multihull\n")]
    [InlineData("")]
    public void A_wet_tunnel_does_not_stop_an_obstruction_raking_both_hulls(string type)
    {
        Run run = Check("hsc-wet-tunnel", "  type: multihull\n", type);
        JsonNode raked = run.Json["damage"]!.AsArray().Single(result => (string)result!["case"]! == "P2 + P3 + P4 + S2 + S3 + S4")!;

        Assert.Equal(7, (int)run.Json["hsc"]!["annex"]!);
        Assert.Equal(1.7264, (double)Barge.Criterion(raked, "openings")["actual"]!, 1e-3);
        Assert.Equal("fail", Barge.Status(raked, "openings"));
    }

    [Theory]
    [InlineData("  length: 36\n", 36, true)]
    [InlineData("", 40, false)]
    public void A_change_of_LCG_is_a_share_of_L(string stated, double length, bool callsForInclining)
    {
        Run run = Check("hsc-lcg-limit-on-lbp", "  length: 36\n", stated);
        JsonNode change = run.Json["lightship_changes"]![0]!;

        Assert.Equal(100 * 0.38 / length, (double)change["limits"]![1]!["actual"]!, 1e-4);
        Assert.Equal((callsForInclining, callsForInclining ? 1 : 0), ((bool)change["calls_for_inclining"]!, run.Status));
    }

    [Fact]
    public void L_is_measured_on_her_model_for_a_change_of_LCG_too() => Assert.Equal(
        100 * 0.38 / 40,
        (double)Check("hsc-lcg-limit-on-lbp", "  length: 36\n", "", "lbp: 40", "lbp: 37")
            .Json["lightship_changes"]![0]!["limits"]![1]!["actual"]!,
        1e-4);

    /// <summary>With each text of some pairs replaced by the next, and with one waterline for her table of KGmax.</summary>
    private static Run Check(string name, params string[] edits)
    {
        using var folder = ScratchFolder.CopyOf(Repository.File($"tests/Cases/{name}"));
        folder.Edit("vessel.yaml", "hull: {file: hull.obj}", "hull: {file: hull.obj, ranges: {displacements: [230, 230.01], trims: [0]}}");
        foreach (string[] pair in edits.Chunk(2))
        {
            folder.Edit("vessel.yaml", pair[0], pair[1]);
        }

        return Run.Of("check", folder["vessel.yaml"], "--json");
    }

    private static IEnumerable<JsonNode> Criteria(Run run) =>
        run.Json["damage"]!.AsArray().SelectMany(result => result!["criteria"]!.AsArray()).OfType<JsonNode>();

    private static IEnumerable<string> Statuses(Run run, string id) =>
        Criteria(run).Where(criterion => (string)criterion["id"]! == id).Select(criterion => (string)criterion["status"]!);
}
