using BookletGen.Stability.Assessing;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Limits;

namespace BookletGen.Stability.Tests.Damage;

/// <summary>KGmax after damage, where a lower G is not simply safer, and where her data leaves a doubt.</summary>
public sealed class DamagedLimitTests
{
    private const string OneRow = "hull: {file: hull.obj, ranges: {displacements: [984, 985], trims: [0]}}";

    [Fact]
    public void A_low_centre_of_gravity_fails_where_her_list_is_what_keeps_an_opening_on_her_high_side_clear()
    {
        // Her range to port is the 12° to the opening plus her list to starboard, so she must list at least 3° and at most 7°.
        const double Lost = 0.5 * 20, Area = 320 - Lost, Shift = Lost * 3 / Area, Draught = 960 / Area;
        const double Bm = ((40 * 512 / 12.0) - (Lost * ((4 / 12.0) + 9)) - (Area * Shift * Shift)) / 960;
        static double KgListing(double degrees) =>
            (Barge.Kn(Draught, Bm, degrees) - (Shift * Math.Cos(double.DegreesToRadians(degrees))))
            / Math.Sin(double.DegreesToRadians(degrees));

        Barge barge = new("compartments: [{id: S, x: [15, 25], y: [2, 4], permeability: 0.5, open_to: [I, Aft, Fore]}, "
            + $"{{id: I, x: [15, 25], y: [-4, 2], permeability: 0}}, {Barge.SolidBeyond(15, 25)}]")
        {
            Kg = 2,
            Openings = $"V,Vent,20,-4,{Draught + ((4 - Shift) * Math.Tan(double.DegreesToRadians(12))):R},no",
        };

        KgLimit limit = barge.Assessed().Conditions[0].KgLimit!;

        Assert.Equal(KgListing(3), limit.KgMin!.Value, 1e-3);
        Assert.Equal(KgListing(7), limit.KgMax!.Value, 1e-3);
        Assert.Equal([false, true, false], new[] { limit.Admits(1, 0), limit.Admits(1.5, 0), limit.Admits(1.5, -0.03) });
    }

    [Fact]
    public void A_limit_that_her_trim_sets_is_found_though_her_levers_do_not_show_it()
    {
        // She loses her aftmost 5 m, and trims until the wall-sided lever of the 35 m that are left is the 2.5 m that B has moved.
        const double Draught = 960 / 280.0, Bm = 35 * 35 / (12 * Draught), Tan = 0.084;
        double freeboard = (6 - Draught - (22.5 * Tan)) / Math.Sqrt(1 + (Tan * Tan));
        Barge barge = new("compartments: [{id: A, x: [0, 5], permeability: 1}, {id: F, x: [5, 40], permeability: 0}]\n"
            + $"overrides: [{{rules: ly2-damage, criterion: damage-freeboard, limit: {freeboard:R}, reason: Test}}]")
        {
            Kg = 1.5,
        };

        KgLimit limit = barge.Assessed().Conditions[0].KgLimit!;

        Assert.Equal((Draught / 2) + (Bm * (1 + (Tan * Tan / 2))) - (2.5 / Tan), limit.KgMax!.Value, 2e-3);
    }

    [Fact]
    public void The_table_of_limits_allows_for_a_deep_tank_that_is_part_full()
    {
        // The tank is too narrow for its free surface to matter. Filled to the level of G, 55 %, its loss raises G most.
        Barge Holding(double fill) => new("compartments: [{id: All, permeability: 0}]")
        {
            Lightship = 984 - (0.48 * fill),
            Fills = $"T: {fill}",
            Buoyancy = OneRow,
            Files = [("tanks", "id,name,sg,consumable,x_aft,x_fwd,y_min,y_max,z_min,z_max\nT,Tank,1.0,no,4,36,-0.125,0.125,0,6\n")],
        };

        double table = Holding(100).Assessed().KgLimits[0].Rows.First(row => row.Displacement == 984).Worst.KgMax!.Value;

        double[] fills = [0, 40, 55, 70, 100];
        Assert.All(fills, fill => Assert.InRange(table, 3, Holding(fill).Assessed().Conditions[0].KgLimit!.KgMax!.Value + 5e-4));
    }

    [Fact]
    public void A_ripple_in_the_levers_of_a_thin_layer_of_floodwater_does_not_lower_her_limit()
    {
        // Gannet floods over a flat deck. Taken for dips, the ripples put her limit a metre under the KG at which she complies.
        using var folder = ScratchFolder.CopyOf(Repository.File("vessels/gannet"));
        folder.Edit("vessel.yaml", "{file: hull.obj}", "{file: hull.obj, ranges: {displacements: [135, 140], trims: [0]}}");

        Assessment assessment = Checked.Of(folder.Root).Assessment;

        double highest = assessment.Conditions.Max(condition => condition.Weights.FluidKg);
        Assert.All(assessment.KgLimits[0].Rows, row => Assert.True(row.Worst.KgMax > highest, $"{row.Worst.KgMax} at {row.Displacement}"));
    }

    [Theory]
    [InlineData("hull")]
    [InlineData("deck")]
    [InlineData("opening")]
    public void A_doubt_makes_the_limit_provisional_and_leaves_its_figure(string doubt)
    {
        Barge known = new Barge(Barge.Midships).FloodingAt(15.2);
        Barge doubted = doubt switch
        {
            "hull" => known with { Keys = known.Keys.Replace("x: [23, 40]", "x: [24, 40]", StringComparison.Ordinal) },
            "deck" => known with { Keys = known.Keys + "\nbulkhead_deck: [[9, 4, 6], [40, 4, 6]]" },
            _ => known with { Openings = known.Openings + "\nU,Unplaced,,4,,no" },
        };

        KgLimit limit = doubted.Assessed().Conditions[0].KgLimit!;

        // The residual area of the wall-sided box, from upright to the opening, is then just 0.015 m·rad.
        (double draught, double cos) = (Barge.FloodedDraught, Math.Cos(double.DegreesToRadians(15.2)));
        double bm = 64 / (12 * draught), expected = (draught / 2) + bm + (((bm / 2 * ((1 / cos) + cos - 2)) - 0.015) / (1 - cos));
        Assert.Equal((null, Status.NotAssessed), (limit.KgMax, limit.Governing.Status));
        Assert.Equal(expected, limit.Provisional!.Value, 1e-4);
        Assert.False(limit.Admits(2, 0));
    }

    [Fact]
    public void A_yacht_too_long_for_minor_damage_has_only_a_provisional_limit()
    {
        KgLimit limit = new Barge(Barge.Midships).In(folder =>
        {
            folder.Edit("vessel.yaml", "lbp: 40,", "lbp: 40, load_line_length: 85,");
            return Checked.Of(folder.Root).Assessment.Conditions[0].KgLimit!;
        });

        Assert.Equal((null, "damage-solas"), (limit.KgMax, limit.Governing.Requirement.Id));
        Assert.NotNull(limit.Provisional);
    }
}
