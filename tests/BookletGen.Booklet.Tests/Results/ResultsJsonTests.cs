using System.Text.Json.Nodes;

namespace BookletGen.Booklet.Tests.Results;

/// <summary>Each figure is under its own key of results.json. The engine's tests derive the expected values.</summary>
public sealed class ResultsJsonTests
{
    [Fact]
    public void A_damage_case_has_the_figures_of_the_wall_sided_box()
    {
        JsonNode result = ResultsOf(new Barge(Barge.Midships).FloodingAt(15.0001).Check())["damage"]![0]!;

        Assert.Equal(("Midships", "floats", true), ((string)result["case"]!, (string)result["outcome"]!, (bool)result["complies"]!));
        Assert.Equal((984, 0), ((double)result["displacement"]!, (double)result["heel"]!));
        Assert.All(["draught_aft", "draught_fwd"], key => Assert.Equal(3.43840, (double)result[key]!, 1e-5));
        Assert.Equal(0.47031, (double)result["gm_fluid"]!, 1e-5);
        Assert.Equal(0.13614, (double)result["gz"]![3]!["gz"]!, 1e-5);
        Assert.Equal(0.016958, (double)result["area"]!, 1e-6);
        Assert.Equal(6 - 3.43840, (double)result["freeboard"]!, 1e-5);
    }

    [Theory]
    [InlineData("x: [5, 35]", 2.8, "sinks")]
    [InlineData("x: [5, 35], y: [1, 4]", 3.2, "capsizes")]
    public void A_vessel_that_is_lost_has_an_outcome_and_no_heel(string box, double kg, string outcome)
    {
        JsonNode result = ResultsOf(new Barge($"compartments: [{{id: M, {box}, kind: void}}]") { Kg = kg }.Check())["damage"]![0]!;

        Assert.Equal(outcome, (string)result["outcome"]!);
        Assert.Null(result["heel"]);
        Assert.All(result["criteria"]!.AsArray(), criterion => Assert.Equal("fail", (string)criterion!["status"]!));
    }

    [Fact]
    public void A_tank_that_is_taken_at_a_permeability_of_nothing_is_named()
    {
        Barge barge = new("damage_cases: [{name: Tank, flood: [T]}]")
        {
            Kg = 3.2,
            Files = [("tanks", Barge.TankColumns + "T,Tank,1.0,no,5,35,-4,4,0,0.5\n")],
        };

        Assert.Equal("T", (string)ResultsOf(barge.FloodingAt(9).Check())["damage"]![0]!["tanks_not_flooded"]![0]!);
    }

    [Fact]
    public void The_flooded_part_of_a_compartment_is_named()
    {
        using var folder = ScratchFolder.CopyOfCase("catamaran-floods-both-hulls");
        folder.Edit("vessel.yaml", "{file: hull.obj}", "{file: hull.obj, ranges: {displacements: [230, 231], trims: [0]}}");

        JsonNode result = ResultsOf(Checked.Of(folder.Root))["damage"]!.AsArray().First(each => (string)each!["case"]! == "C3")!;

        Assert.Equal("C3 (starboard part)", (string)Assert.Single(result["parts_flooded"]!.AsArray())!);
    }

    [Fact]
    public void A_high_speed_craft_has_her_extents_of_damage()
    {
        JsonNode hsc = ResultsOf(Barge.Craft(Barge.CraftKeys).Check())["hsc"]!;

        Assert.Equal(960, (double)hsc["design_volume"]!, 1e-6);
        Assert.Equal(3 + (0.225 * Math.Cbrt(960)), (double)hsc["side_damage_length"]!, 1e-6);
        Assert.Equal(0.2 * Math.Cbrt(960), (double)hsc["side_damage_penetration"]!, 1e-6);
    }

    [Fact]
    public void A_small_crafts_limit_names_the_rule_set_that_governs_it()
    {
        JsonNode limit = ResultsOf(Checked.Sample("vessels/tern/vessel-untested.yaml"))["small_craft_limits"]!.AsArray()
            .Single(each => (string)each!["name"]! == "persons")!;

        Assert.Equal((5, "tp1332", true), ((double)limit["value"]!, (string)limit["governed_by"]!, (bool)limit["provisional"]!));
    }

    [Fact]
    public void An_estimated_downflooding_angle_is_marked()
    {
        using ScratchFolder box = WallSidedBox.Write();
        box.Write("openings.csv", "id,name,area,x,y,z\nV,Vent,1,20,5,5\n");
        box.Edit("vessel.yaml", "kn.csv}", "kn.csv, openings: openings.csv}");

        Assert.All(
            [Checked.Of(box.Root), Checked.Sample("tests/Cases/far-side-opening")],
            vessel => Assert.True((bool)ResultsOf(vessel)["conditions"]![0]!["downflooding_is_estimated"]!));
    }

    [Theory]
    [InlineData(30)]
    [InlineData(2450)]
    public void A_box_that_is_all_but_empty_or_all_but_awash_still_gets_her_verdict(double mass)
    {
        using var folder = new ScratchFolder();
        JsonNode results = ResultsOf(Checked.Of(ModelledBox.Write(folder, "", mass)));

        Assert.Equal(mass / 410, (double)results["conditions"]![0]!["draught_aft"]!, 1e-6);
    }

    private static JsonNode ResultsOf(Checked vessel) => Composed.ResultsOf(vessel.Assessment);
}
