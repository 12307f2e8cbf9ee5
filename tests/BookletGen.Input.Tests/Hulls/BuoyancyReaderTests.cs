using BookletGen.Stability.Flotation;
using BookletGen.Stability.Geometry;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Models;
using BookletGen.Stability.Tables;

namespace BookletGen.Input.Tests.Hulls;

public sealed class BuoyancyReaderTests : IDisposable
{
    private const string Loaded = """
        rules: [ly2-motor]
        lightship: {mass: 1000, lcg: 20, tcg: 0, vcg: 3.5}
        conditions: [{name: Light}, {name: Deep, items: [{name: Cargo, mass: 230, lcg: 14, tcg: 0, vcg: 3.5}]}]

        """;

    /// <summary>The box's true hydrostatics, except that the KMT at 3 m is 0.1 m too high.</summary>
    private const string Hydrostatics = """
        draught,displacement,lcb,lcf,kmt,mct
        2,820,20,20,5.167,13.667
        2.5,1025,20,20,4.583,13.667
        3,1230,20,20,4.378,13.667
        3.5,1435,20,20,4.131,13.667
        """;

    private readonly Yard yard = new Yard().With("hull.stl", MeshFiles.TextStl(Yard.Barge));

    public void Dispose() => yard.Dispose();

    [Fact]
    public void By_default_the_tables_reach_beyond_every_condition_in_a_few_round_steps()
    {
        Configuration box = yard.Read("file: hull.stl", more: Loaded)!.Configurations[0];

        // The cargo trims her about 1.06 m by the stern.
        Assert.Equal([-0.5, 0, 0.5, 1, 1.5], box.Tables.Trims);
        Assert.Equal(new Interval(950, 1300), box.Tables.Displacements);
        Assert.InRange(box.Tables.Hydrostatics.Layers[0].Rows.Count, 10, 26);
        Assert.Equal(180, box.Tables.CrossCurves.Heels[^1].Degrees);
        Assert.True(box.Tables is { Hydrostatics.Computed: true, CrossCurves: { Computed: true, Port: null }, Immersion.Computed: true });
    }

    [Fact]
    public void Ranges_can_be_set_and_a_condition_beyond_them_is_warned_of()
    {
        const string Ranges =
            "ranges: {draughts: {from: 2, to: 3.2, step: 0.5}, displacements: [1230, 820], trims: [0, 0.5], heels: [10, 20, 30]}";

        TableSet tables = yard.Read($"file: hull.stl, {Ranges}", more: Loaded + "axes: {trim_positive: head}")!.Configurations[0].Tables;

        Assert.Equal([-0.5, 0], tables.Trims);
        Assert.Equal([2, 2.5, 3, 3.2], tables.Hydrostatics.Layers[1].Rows.Select(row => row.Draught));
        Assert.Equal(
            [0, 0.1426, 0.3289, 0.6204],
            tables.CrossCurves.Grid.Layers[1].Rows[1].Values.Zip(
                tables.CrossCurves.Heels, (kn, heel) => Math.Round(kn - (3.5 * heel.Sin), 4)));
        Assert.Contains(yard.Diagnostics, found => found.Cause.StartsWith("the computed tables do not reach", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("displacements: [1000, 2500]", "she sinks: she weighs 2500 t, and at most 2460 t float")]
    [InlineData("draughts: {from: 0, to: 6, step: 0.001}", "`draughts` has more than 400 values")]
    [InlineData("draughts: [8, 9]", "a draught of 8 m misses the hull model, which runs from 0 to 6 m above the baseline")]
    public void Ranges_that_cannot_be_met_are_refused(string ranges, string cause) =>
        Assert.EndsWith(cause, yard.Refused($"file: hull.stl, ranges: {{{ranges}}}").Cause);

    [Fact]
    public void A_supplied_table_governs_the_rest_is_computed_and_a_wrong_figure_is_found()
    {
        Configuration box = yard.With("upright.csv", Hydrostatics)
            .Read("file: hull.stl", more: Loaded + "tables: {hydrostatics: upright.csv}")!.Configurations[0];

        Hydrostatics upright = box.Buoyancy.AtDraught(3, 0).Value!;
        IReadOnlyList<Agreement> agreements = ((HullBuoyancy)box.Buoyancy).Agreements;
        Agreement kmt = Assert.Single(agreements, agreement => agreement.Worst.Tolerance == Tolerance.Kmt);

        Assert.Equal((4.378, 40), (upright.Kmt, upright.WaterlineLength));
        Assert.Equal(2.3704, box.Buoyancy.Heel(upright, 3.5).Value!.Kn.At(Side.Port, Angle.FromDegrees(30)), 4);
        Assert.True(box.Tables is { Hydrostatics.Computed: false, CrossCurves.Computed: true });
        Assert.Equal((4, 1, 3.0), (kmt.Compared, kmt.Outside, kmt.Worst.Place.Draught));
        Assert.Equal(0.01 * 4.2778, kmt.Worst.Allowed, 5);
        Assert.Equal(0, Assert.Single(agreements, agreement => agreement.Worst.Tolerance == Tolerance.Displacement).Outside);
        Assert.Contains(yard.Doubts, doubt => doubt.Contains("approval tolerances in KMT (1 of 4)", StringComparison.Ordinal));
    }

    [Fact]
    public void A_hull_whose_sides_differ_has_cross_curves_for_each()
    {
        yard.With("house.stl", MeshFiles.TextStl(Yard.Block(0, 40, 0, 5, 6, 12)));

        CrossCurveTable table = yard.Read("file: [hull.stl, house.stl], ranges: {trims: 0, displacements: 1230, heels: 90}")!
            .Configurations[0].Tables.CrossCurves;

        Assert.Equal(6, table.Grid.Layers[0].Rows[0].Values[1], 1e-6);
        Assert.Equal(3, table.Port!.Layers[0].Rows[0].Values[1], 1e-6);
    }

    [Fact]
    public void A_tank_is_the_hull_inside_its_box()
    {
        yard.With("tanks.csv", "id,name,sg,consumable,x_aft,x_fwd,y_min,y_max,z_min,z_max\nT,Wing,0.85,yes,10,15,3,9,-1,2\n");

        Tank tank = Assert.Single(yard.Read($"file: hull.stl, {Yard.FewRanges}", more: "tables: {tanks: tanks.csv}")!.Tanks);

        Assert.Equal(20, tank.Volume, 1e-9);
        Assert.Equal(0, (tank.Centre - new Position(12.5, 4, 1)).Length(), 1e-9);
        Assert.Equal(0.85 * 5 * 8 / 12, tank.GreatestFsm, 1e-6);
    }

    [Fact]
    public void A_model_that_is_refused_does_not_hide_the_errors_in_her_tanks_nor_add_to_them()
    {
        yard.With("tanks.csv", "id,name,sg,consumable,x_aft,x_fwd,y_min,y_max,z_min,z_max\nT,Wing,0.85,yes,10,15,3,9,-1,2\n");

        yard.Read("file: lost.stl", more: "tables: {tanks: tanks.csv}\nconditions: [{name: Full, tanks: {T: 50, U: 50}}]");

        Assert.Equal([4, 6], yard.Diagnostics.Where(found => found.Severity == Severity.Error).Select(error => error.Source.Line));
    }

    [Fact]
    public void A_configuration_moves_or_leaves_out_a_body_of_her_model()
    {
        const string Configurations = """
            configurations:
            - {name: Down, use: At sea, keel: down}
            - {name: Up, use: In port, keel: up, hull: {move: {keel: [0, 0, 1.5]}}}
            - {name: Lost, use: Never, hull: {leave_out: keel}}
            """;
        yard.With("keel.stl", MeshFiles.BinaryStl(Yard.Block(18, 22, -0.5, 0.5, -2, 1)));

        VesselModel? vessel = yard.Read($"file: [hull.stl, keel.stl], {Yard.FewRanges}", more: Configurations);

        Assert.True(vessel is not null, string.Join('\n', yard.Diagnostics));
        Assert.Equal([2408, 2402, 2400], vessel.Configurations.Select(one => Math.Round(HullModel.Of(one)!.Solid.Volume, 6)));
        Assert.All(vessel.Configurations, one => Assert.NotEmpty(one.Tables.Hydrostatics.Layers));
    }

    [Fact]
    public void A_deck_edge_that_is_given_for_one_side_stands_for_both()
    {
        HullModel box = yard.Model("file: hull.stl, deck_edge: [[0, 5, 5], [40, 5, 5]]");

        HeelingData heeling = new HullBuoyancy(box, []).Heel(box.AtDraught(3, 0).Value!, 3).Value!;

        Assert.All(heeling.DeckEdge!.Both, angle => Assert.Equal(Math.Atan(0.4), angle.Radians, 1e-5));
    }
}
