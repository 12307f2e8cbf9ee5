using BookletGen.Stability.Assessing;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Models;
using MathNet.Numerics.RootFinding;

namespace BookletGen.Stability.Tests.Damage;

public sealed class LostBuoyancyTests
{
    private static readonly Barge Flooded = new(Barge.Midships);

    [Fact]
    public void A_box_flooded_amidships_has_the_figures_of_example_B5()
    {
        DamageResult result = Flooded.FloodingAt(15.0001).Damaged;
        Assert.Equal("Midships", result.Case.Name);
        Assert.Equal(0, result.Final.Heel!.Value.Degrees, 6);
        Assert.Equal(3.43840, result.FinalFigures().DraughtAft!.Value, 1e-5);
        Assert.Equal(3.43840, result.FinalFigures().DraughtForward!.Value, 1e-5);
        Assert.Equal(0.47031, result.FinalFigures().Gm!.Value, 1e-5);
        Assert.Equal(0.13614, result.Gz(15), 1e-5);
        Assert.Equal(0.016958, result.FinalFigures().Area!.Value, 1e-6);
        Assert.Equal(6 - 3.43840, result.FinalFigures().Freeboard!.Value, 1e-5);
        Assert.Equal(Status.Pass, result.Status);
    }

    [Fact]
    public void An_opening_at_14_degrees_fails_her_range_and_with_it_the_condition()
    {
        Checked vessel = Flooded.FloodingAt(14).Check();
        Assert.False(vessel.Complies);
        Assert.Equal(14, vessel.Damage[0].FindingOf("damage-range").Actual!.Value, 1e-3);
        Assert.False(vessel.Condition.Complies);
        Assert.Null(vessel.Condition.KgLimit?.Figure);
    }

    [Fact]
    public void A_weathertight_opening_counts_only_at_equilibrium()
    {
        Assert.Equal(Status.Pass, Flooded.FloodingAt(5, weathertight: "yes").Damaged.Status);
        Assert.Equal(Status.Fail, Flooded.FloodingAt(-1, weathertight: "yes").Damaged.StatusOf("damage-openings"));
    }

    [Fact]
    public void An_opening_into_the_flooded_space_no_longer_ends_her_range()
    {
        Barge barge = Flooded.FloodingAt(5) with { Keys = "compartments: [{id: M, x: [17, 23], kind: machinery, openings: [V]}]" };

        Assert.Equal(Status.Pass, barge.Damaged.Status);
    }

    [Fact]
    public void The_limiting_kg_is_where_the_residual_area_runs_out_and_names_the_case()
    {
        Barge barge =
            Flooded.FloodingAt(15.2) with { Buoyancy = "hull: {file: hull.obj, ranges: {displacements: [984, 985], trims: [0]}}" };
        (double draught, double cos) = (Barge.FloodedDraught, Math.Cos(double.DegreesToRadians(15.2)));
        double bm = 64 / (12 * draught), expected = (draught / 2) + bm + (((bm / 2 * ((1 / cos) + cos - 2)) - 0.015) / (1 - cos));

        Assessment assessment = barge.Assessed();

        Assert.Equal(expected, assessment.Conditions[0].KgLimit!.Figure!.Value, 1e-4);
        KgLimitPoint point = PointAt984(assessment);
        Assert.Equal((984, "damage-area", "Midships"), (point.Displacement, point.Limit.Governing.Requirement.Id, point.Limit.Case));
        Assert.Equal(expected, point.Exact.Figure!.Value, 1e-4);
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
        Assert.Equal(expected, PointAt984(barge.Assessed()).Exact.Figure!.Value, 1e-4);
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
        DamageResult result = new Barge(Barge.Midships) { Kg = 2, Openings = "V,Vent,20,4,9,yes" }.Damaged;
        Assert.Equal(1, result.Gz(90), 1e-3);
        double greatest = result.Final.Curve!.Every(Angle.FromDegrees(5)).Max(point => point.Gz);
        Assert.Equal(greatest, result.FinalFigures().GreatestGz!.Value, 0.005);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_wing_compartment_heels_her_as_the_wall_sided_formula_says(int side)
    {
        // 10 m by 2 m of the waterplane is lost at 95 %, with its centre 3 m out.
        const double Lost = 0.95 * 20, Area = 320 - Lost, Shift = Lost * 3 / Area, Draught = 960 / Area;
        const double Bm = ((40 * 512 / 12.0) - (Lost * ((4 / 12.0) + 9)) - (Area * Shift * Shift)) / 960;
        static double Gz(double degrees) =>
            Barge.Kn(Draught, Bm, degrees) - (2 * Math.Sin(double.DegreesToRadians(degrees)))
            - (Shift * Math.Cos(double.DegreesToRadians(degrees)));

        Barge barge = new($"compartments: [{{id: W, x: [15, 25], y: [{2 * side}, {5 * side}], kind: void}}]") { Kg = 2 };
        DamageResult result = barge.Damaged;
        double heel = Brent.FindRoot(Gz, 0, 20), tan = Math.Tan(double.DegreesToRadians(heel));
        Assert.Equal(side * heel, result.Final.Heel!.Value.Degrees, 1e-3);
        Assert.Equal(Draught + (Shift * tan), result.FinalFigures().DraughtAft!.Value, 1e-4);
        Assert.Equal((6 - Draught - ((4 + Shift) * tan)) / Math.Sqrt(1 + (tan * tan)), result.FinalFigures().Freeboard!.Value, 1e-4);
        Assert.All([0, 5, 10, 15, 20, 25, 30], degrees => Assert.Equal(Gz(degrees), result.Gz(degrees), 2e-6));
        Assert.Equal(Status.Fail, result.StatusOf("damage-heel"));
    }

    [Fact]
    public void Half_way_through_flooding_she_carries_half_the_water_under_a_free_surface()
    {
        double depth = Barge.FloodedDraught / 2, water = 0.85 * 48 * depth, draught = (960 + water) / 320;
        double tan = Math.Tan(double.DegreesToRadians(10));
        double moment = ((960 + water) * Barge.Kn(draught, 64 / (12 * draught), 10)) - (water * Barge.Kn(depth, 64 / (12 * depth), 10));
        DamageResult result = (Flooded with { Openings = $"V,Vent,20,4,{draught + (4 * tan):R},no" }).Damaged;
        var stage = new DamagedFigures(result.Stages[1]);
        Assert.Equal(10, stage.Range!.Value, 1e-3);
        Assert.Equal((moment / 960) - (2.8 * Math.Sin(double.DegreesToRadians(10))), stage.GreatestGz!.Value, 1e-5);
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
            Files = [("tanks", Barge.TankColumns + "T,Tank,0.85,no,17,23,-4,4,0,6\n")],
        };
        const string Governs = "\noverrides: [{rules: ly2-damage, criterion: damage-freeboard, limit: 2.95, reason: Test}]";
        DamageResult result = (barge with { Keys = barge.Keys + Governs }).Damaged;
        Assert.Equal(861.6, result.Final.TowardList!.Displacement, 1e-6);
        Assert.Equal(861.6 / 1.025 / (320 - (0.95 * 48)), result.FinalFigures().DraughtAft!.Value, 1e-5);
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
            Files = [("tanks", Barge.TankColumns + "T,Tank,1.0,no,8,32,3,4,5,6\n")],
        };
        double draught = 960 / 328.0, heel = double.DegreesToRadians(7);
        double after = (Barge.Kn(draught, 64 / (12 * draught), 7) - (24 * 3.5 / 960 * Math.Cos(heel))) / Math.Sin(heel);
        Assert.Equal(((960 * after) + (24 * 5.5)) / 984, PointAt984(barge.Assessed()).Exact.Figure!.Value, 1e-4);
    }

    [Fact]
    public void A_bottom_tank_that_would_ballast_her_is_taken_at_a_permeability_of_nothing()
    {
        DamageResult result = new Barge("damage_cases: [{name: Tank, flood: [T]}]")
        {
            Kg = 3.2,
            Files = [("tanks", Barge.TankColumns + "T,Tank,1.0,no,5,35,-4,4,0,0.5\n")],
        }
            .FloodingAt(9).Damaged;
        double flooding = double.RadiansToDegrees(Math.Atan((Barge.FloodedDraught - 3) / 4 + Math.Tan(double.DegreesToRadians(9))));
        Assert.Equal("T", result.DryTanks[0].Id);
        double lever = Barge.Kn(3, 16 / 9.0, flooding) - (3.2 * Math.Sin(double.DegreesToRadians(flooding)));
        Assert.Equal(lever, result.FindingOf("damage-gz").Actual!.Value, 1e-5);
    }

    [Fact]
    public void A_tank_that_stands_in_a_flooded_compartment_keeps_its_buoyancy()
    {
        DamageResult result = (Flooded with { Files = [("tanks", Barge.TankColumns + "T,Tank,1.0,no,18,22,-2,2,0,1\n")] }).Damaged;
        Assert.Equal((960 - (0.85 * 16)) / (320 - (0.85 * 48)), result.FinalFigures().DraughtAft!.Value, 1e-5);
    }

    [Fact]
    public void A_tank_that_is_smaller_than_its_box_keeps_only_its_own_volume()
    {
        const string Columns = "id,name,sg,consumable,volume,lcg,tcg,vcg,fsm,x_aft,x_fwd,y_min,y_max,z_min,z_max\n";
        DamageResult result = (Flooded with { Files = [("tanks", Columns + "T,Tank,1.0,no,6,20,0,1.5,5,18,22,-2,2,1,2\n")] }).Damaged;
        Assert.Equal((960 - (0.85 * 6)) / (320 - (0.85 * 48)), result.FinalFigures().DraughtAft!.Value, 1e-5);
    }

    [Fact]
    public void An_opening_that_goes_under_only_while_she_floods_fails_her()
    {
        // With a quarter of the water she has a draught of 3.11 m and a GM of −0.05 m, and lolls past the vent, at 10°.
        // In the end her GM is 0.07 m.
        Barge barge = Flooded with { Kg = 3.2, Openings = "V,Vent,20,4,3.8,no" };
        Assert.Equal(0, barge.Damaged.Final.Heel!.Value.Degrees, 6);
        Assert.Equal(Status.Fail, barge.Damaged.StatusOf("damage-stage-range"));
        Assert.Equal(Status.Pass, (barge with { Kg = 2.8 }).Damaged.StatusOf("damage-stage-range"));
    }

    [Theory]
    [InlineData("x: [5, 35]", 2.8, FloodedState.Sinks)]
    [InlineData("x: [25, 40]", 2.8, FloodedState.Sinks)]
    [InlineData("x: [5, 35], y: [1, 4]", 3.2, FloodedState.Capsizes)]
    internal void Sinking_and_capsizing_are_results(string box, double kg, FloodedState outcome)
    {
        Checked vessel = new Barge($"compartments: [{{id: M, {box}, kind: void}}]") { Kg = kg }.Check();
        DamageResult result = vessel.Damage[0];
        Assert.Equal((false, outcome), (vessel.Complies, result.Final.Fate));
        Assert.Null(result.Final.Heel);
        Assert.All(result.Findings, finding => Assert.Equal(Status.Fail, finding.Status));
    }

    /// <summary>The point of the KGmax table at 984 t and level trim.</summary>
    private static KgLimitPoint PointAt984(Assessment assessment) =>
        assessment.KgLimitPoints().First(point => (Math.Round(point.Displacement, 6), point.Trim) == (984, 0));
}
