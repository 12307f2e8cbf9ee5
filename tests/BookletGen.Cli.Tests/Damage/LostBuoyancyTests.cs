using System.Text.Json.Nodes;
using BookletGen.Stability.Limits;
using MathNet.Numerics.RootFinding;

namespace BookletGen.Cli.Tests.Damage;

public sealed class LostBuoyancyTests
{
    private const string TankColumns = "id,name,sg,consumable,x_aft,x_fwd,y_min,y_max,z_min,z_max\n";

    private static readonly Barge Flooded = new(Barge.Midships);

    [Fact]
    public void Halcyon_damaged_agrees_with_an_independent_integration() =>
        Run.AssertMatchesReference("halcyon/vessel-damage.yaml", "halcyon/expected/vessel-damage.json");

    [Fact]
    public void A_box_flooded_amidships_has_the_figures_of_example_B5()
    {
        JsonNode result = Flooded.FloodingAt(15.0001).Damaged;
        Assert.Equal("Midships", (string)result["case"]!);
        Assert.Equal(0, (double)result["heel"]!);
        Assert.Equal(3.43840, (double)result["draught_aft"]!, 1e-5);
        Assert.Equal(3.43840, (double)result["draught_fwd"]!, 1e-5);
        Assert.Equal(0.47031, (double)result["gm_fluid"]!, 1e-5);
        Assert.Equal(0.13614, Barge.Gz(result, 15), 1e-5);
        Assert.Equal(0.016958, (double)result["area"]!, 1e-6);
        Assert.Equal(6 - 3.43840, (double)result["freeboard"]!, 1e-5);
        Assert.True((bool)result["complies"]!);
    }

    [Fact]
    public void An_opening_at_14_degrees_fails_her_range_and_with_it_the_condition()
    {
        Run run = Flooded.FloodingAt(14).Check();
        Assert.Equal(1, run.Status);
        Assert.Equal(14, (double)Barge.Criterion(run.Json["damage"]![0]!, "damage-range")["actual"]!, 1e-3);
        Assert.False((bool)run.Json["conditions"]![0]!["complies"]!);
        Assert.Null(run.Json["conditions"]![0]!["kg_max"]);
    }

    [Fact]
    public void A_weathertight_opening_counts_only_at_equilibrium()
    {
        Assert.True((bool)Flooded.FloodingAt(5, weathertight: "yes").Damaged["complies"]!);
        Assert.Equal("fail", Barge.Status(Flooded.FloodingAt(-1, weathertight: "yes").Damaged, "damage-openings"));
    }

    [Fact]
    public void An_opening_into_the_flooded_space_no_longer_ends_her_range() =>
        Assert.True(
            (bool)(Flooded.FloodingAt(
                5) with
            { Keys = "compartments: [{id: M, x: [17, 23], kind: machinery, openings: [V]}]" }).Damaged["complies"]!);

    [Fact]
    public void The_limiting_kg_is_where_the_residual_area_runs_out_and_names_the_case()
    {
        JsonNode results =
            (Flooded.FloodingAt(15.2) with
            {
                Rules = "ly2-damage",
                Buoyancy = "hull: {file: hull.obj, ranges: {displacements: [984, 985], trims: [0]}}"
            }).Check().Json;
        (double draught, double cos) = (Barge.FloodedDraught, Math.Cos(double.DegreesToRadians(15.2)));
        double bm = 64 / (12 * draught), expected = (draught / 2) + bm + (((bm / 2 * ((1 / cos) + cos - 2)) - 0.015) / (1 - cos));
        Assert.Equal(expected, (double)results["conditions"]![0]!["kg_max"]!, 1e-4);
        JsonNode row = RowAt984(results);
        Assert.Equal((984, "damage-area", "Midships"), ((double)row["displacement"]!, (string)row["governed_by"]!, (string)row["case"]!));
        Assert.Equal(expected, AtPoint(row), 1e-4);
    }

    [Theory]
    [InlineData(0.5, 0.5)]
    [InlineData(0.3, 0.5)]
    [InlineData(0.5, 0.3)]
    public void The_table_of_limits_follows_the_worse_side_whether_or_not_her_sides_are_alike(double port, double starboard)
    {
        // At 7° of heel, the lever of the lost waterplane's shift is just balanced.
        const double Lost = 0.5 * 20, Area = 320 - Lost, Shift = Lost * 3 / Area;
        const double Bm = ((40 * 512 / 12.0) - (Lost * ((4 / 12.0) + 9)) - (Area * Shift * Shift)) / 960;
        double heel = double.DegreesToRadians(7), expected = (Barge.Kn(960 / Area, Bm, 7) - (Shift * Math.Cos(heel))) / Math.Sin(heel);
        Barge barge = new($"compartments: [{{id: P, x: [15, 25], y: [-4, -2], permeability: {port}}}, "
            + $"{{id: S, x: [15, 25], y: [2, 4], permeability: {starboard}}}, "
            + $"{{id: I, x: [15, 25], y: [-2, 2], permeability: 0}}, {Barge.SolidBeyond(15, 25)}]")
        {
            Kg = 2,
            Buoyancy = "hull: {file: hull.obj, ranges: {displacements: [984, 985], trims: [0]}}",
        };
        Assert.Equal(expected, AtPoint(RowAt984(barge.Check().Json)), 1e-4);
    }

    [Fact]
    public void The_limit_admits_a_list_only_as_far_as_her_heel_after_damage_allows()
    {
        KgLimit limit = Flooded.Assessed().Conditions[0].KgLimit!;
        double heel = double.DegreesToRadians(7), draught = Barge.FloodedDraught;
        double most = (Barge.Kn(draught, 64 / (12 * draught), 7) - (2.5 * Math.Sin(heel))) / Math.Cos(heel);
        double[] offsets = [most + 1e-4, most - 1e-4, -most - 1e-4, 1e-4 - most, 0];
        Assert.Equal([false, true, false, true, true], offsets.Select(tcg => limit.Admits(2.5, tcg)));
    }

    [Fact]
    public void Her_greatest_lever_is_known_though_her_range_goes_beyond_her_beam_ends()
    {
        // On her beam ends her centre of buoyancy is at half her depth, 1 m above G.
        JsonNode result = new Barge(Barge.Midships) { Kg = 2, Openings = "V,Vent,20,4,9,yes" }.Damaged;
        Assert.Equal(1, Barge.Gz(result, 90), 1e-3);
        Assert.Equal(result["gz"]!.AsArray().Max(point => (double)point!["gz"]!), (double)result["max_gz"]!, 0.005);
    }

    [Fact]
    public void Where_she_floods_upright_the_heel_that_warns_of_worse_damage_is_five_degrees() =>
        Assert.Contains("more than 5° of heel", new Barge(Barge.Midships).Build().Booklet, StringComparison.Ordinal);

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_wing_compartment_heels_her_as_the_wall_sided_formula_says(int side)
    {
        // 10 m by 2 m of the waterplane is lost at 95 %, with its centre 3 m out.
        const double Lost = 0.95 * 20, Area = 320 - Lost, Shift = Lost * 3 / Area, Draught = 960 / Area;
        const double Bm = ((40 * 512 / 12.0) - (Lost * ((4 / 12.0) + 9)) - (Area * Shift * Shift)) / 960;
        static double Gz(double degrees) =>
            Barge.Kn(Draught, Bm, degrees) - (2 * Math.Sin(double.DegreesToRadians(degrees))) - (Shift * Math.Cos(
                double.DegreesToRadians(degrees)));

        JsonNode result = new Barge($"compartments: [{{id: W, x: [15, 25], y: [{2 * side}, {5 * side}], kind: void}}]") { Kg = 2 }.Damaged;
        double heel = Brent.FindRoot(Gz, 0, 20), tan = Math.Tan(double.DegreesToRadians(heel));
        Assert.Equal(side * heel, (double)result["heel"]!, 1e-3);
        Assert.Equal(Draught + (Shift * tan), (double)result["draught_aft"]!, 1e-4);
        Assert.Equal((6 - Draught - ((4 + Shift) * tan)) / Math.Sqrt(1 + (tan * tan)), (double)result["freeboard"]!, 1e-4);
        Assert.All([0, 5, 10, 15, 20, 25, 30], degrees => Assert.Equal(Gz(degrees), Barge.Gz(result, degrees), 2e-6));
        Assert.Equal("fail", Barge.Status(result, "damage-heel"));
    }

    [Fact]
    public void Half_way_through_flooding_she_carries_half_the_water_under_a_free_surface()
    {
        double depth = Barge.FloodedDraught / 2, water = 0.85 * 48 * depth, draught = (960 + water) / 320,
        tan = Math.Tan(double.DegreesToRadians(10));
        double moment = ((960 + water) * Barge.Kn(draught, 64 / (12 * draught), 10)) - (water * Barge.Kn(depth, 64 / (12 * depth), 10));
        JsonNode stage = (Flooded with { Openings = $"V,Vent,20,4,{draught + (4 * tan):R},no" }).Damaged["stages"]![1]!;
        Assert.Equal(10, (double)stage["range"]!, 1e-3);
        Assert.Equal((moment / 960) - (2.8 * Math.Sin(double.DegreesToRadians(10))), (double)stage["max_gz"]!, 1e-5);
    }

    [Fact]
    public void A_holed_tank_loses_its_contents()
    {
        // 144 m³ of oil at 0.85 runs out, and 95 % of 6 m of her length floods.
        Barge barge = new("damage_cases: [{name: Tank, flood: [T]}]")
        {
            Lightship = 984 - 122.4,
            Kg = 2.5,
            Fills = "T: 50",
            Files = [("tanks", TankColumns + "T,Tank,0.85,no,17,23,-4,4,0,6\n")],
        };
        const string Governs = "\noverrides: [{rules: ly2-damage, criterion: damage-freeboard, limit: 2.95, reason: Test}]";
        JsonNode result = (barge with { Keys = barge.Keys + Governs }).Damaged;
        Assert.Equal(861.6, (double)result["displacement"]!, 1e-6);
        Assert.Equal(861.6 / 1.025 / (320 - (0.95 * 48)), (double)result["draught_aft"]!, 1e-5);
    }

    [Fact]
    public void The_table_of_limits_allows_for_a_full_tank_running_out()
    {
        // The tank stays above the water, so all that happens is that 24 t goes from 3.5 m out and 5.5 m up, and she lists away.
        Barge barge = new("compartments: [{id: All, permeability: 0}]")
        {
            Lightship = 960,
            Kg = 2,
            Fills = "T: 100",
            Buoyancy = "hull: {file: hull.obj, ranges: {displacements: [984, 985], trims: [0]}}",
            Files = [("tanks", TankColumns + "T,Tank,1.0,no,8,32,3,4,5,6\n")],
        };
        double draught = 960 / 328.0, heel = double.DegreesToRadians(7);
        double after = (Barge.Kn(draught, 64 / (12 * draught), 7) - (24 * 3.5 / 960 * Math.Cos(heel))) / Math.Sin(heel);
        Assert.Equal(((960 * after) + (24 * 5.5)) / 984, AtPoint(RowAt984(barge.Check().Json)), 1e-4);
    }

    [Fact]
    public void A_bottom_tank_that_would_ballast_her_is_taken_at_a_permeability_of_nothing()
    {
        JsonNode result = new Barge("damage_cases: [{name: Tank, flood: [T]}]")
        {
            Kg = 3.2,
            Files = [("tanks", TankColumns + "T,Tank,1.0,no,5,35,-4,4,0,0.5\n")],
        }
            .FloodingAt(9).Damaged;
        double flooding = double.RadiansToDegrees(Math.Atan((Barge.FloodedDraught - 3) / 4 + Math.Tan(double.DegreesToRadians(9))));
        Assert.Equal("T", (string)result["tanks_not_flooded"]![0]!);
        Assert.Equal(Barge.Kn(3, 16 / 9.0, flooding) - (3.2 * Math.Sin(double.DegreesToRadians(flooding))), (double)Barge.Criterion(
            result, "damage-gz")["actual"]!, 1e-5);
    }

    [Fact]
    public void A_tank_that_stands_in_a_flooded_compartment_keeps_its_buoyancy()
    {
        JsonNode result = (Flooded with { Files = [("tanks", TankColumns + "T,Tank,1.0,no,18,22,-2,2,0,1\n")] }).Damaged;
        Assert.Equal((960 - (0.85 * 16)) / (320 - (0.85 * 48)), (double)result["draught_aft"]!, 1e-5);
    }

    [Fact]
    public void A_tank_that_is_smaller_than_its_box_keeps_only_its_own_volume()
    {
        const string Columns = "id,name,sg,consumable,volume,lcg,tcg,vcg,fsm,x_aft,x_fwd,y_min,y_max,z_min,z_max\n";
        JsonNode result = (Flooded with { Files = [("tanks", Columns + "T,Tank,1.0,no,6,20,0,1.5,5,18,22,-2,2,1,2\n")] }).Damaged;
        Assert.Equal((960 - (0.85 * 6)) / (320 - (0.85 * 48)), (double)result["draught_aft"]!, 1e-5);
    }

    [Fact]
    public void An_opening_that_goes_under_only_while_she_floods_fails_her()
    {
        // With a quarter of the water she has a draught of 3.11 m and a GM of −0.05 m, and lolls past the vent, at 10°.
        // In the end her GM is 0.07 m.
        Barge barge = Flooded with { Kg = 3.2, Openings = "V,Vent,20,4,3.8,no" };
        Assert.Equal(0, (double)barge.Damaged["heel"]!);
        Assert.Equal("fail", Barge.Status(barge.Damaged, "damage-stage-range"));
        Assert.Equal("pass", Barge.Status((barge with { Kg = 2.8 }).Damaged, "damage-stage-range"));
    }

    [Theory]
    [InlineData("x: [5, 35]", 2.8, "sinks")]
    [InlineData("x: [25, 40]", 2.8, "sinks")]
    [InlineData("x: [5, 35], y: [1, 4]", 3.2, "capsizes")]
    public void Sinking_and_capsizing_are_results(string box, double kg, string outcome)
    {
        Run run = new Barge($"compartments: [{{id: M, {box}, kind: void}}]") { Kg = kg }.Check();
        JsonNode result = run.Json["damage"]![0]!;
        Assert.Equal((1, outcome), (run.Status, (string)result["outcome"]!));
        Assert.Null(result["heel"]);
        Assert.All(result["criteria"]!.AsArray(), criterion => Assert.Equal("fail", (string)criterion!["status"]!));
    }

    [Fact]
    public void The_booklet_of_a_vessel_that_sinks_says_so_to_her_master()
    {
        (_, string booklet) = new Barge(
            "compartments: [{id: M, name: Hold, x: [5, 35], kind: void}, {id: F, name: Peak, x: [35, 40], kind: void}]").Build();
        Assert.Contains("She fails the damage criteria in 1 of 2 cases", booklet, StringComparison.Ordinal);
        Assert.Contains("She sinks in condition 1", booklet, StringComparison.Ordinal);
    }

    private static JsonNode RowAt984(JsonNode results) =>
        results["kg_max"]!.AsArray().First(row => ((double)row!["displacement"]!, (double)row["trim"]!) == (984, 0))!;

    /// <summary>The limit at a row's own waterline, before it is lowered for reading between the rows.</summary>
    private static double AtPoint(JsonNode row) => (double)(row["kg_max_at_point"] ?? row["kg_max"])!;
}
