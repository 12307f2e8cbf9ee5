using BookletGen.Input.Vessels;
using BookletGen.Stability.Vessels.SmallCraft;

namespace BookletGen.Input.Tests.SmallCraft;

public sealed class SmallCraftReaderTests
{
    [Theory]
    [InlineData("dry_mass_kg: 0.35", "must be in kilograms")]
    [InlineData("freeboards_mm: {aft: [0.56, 0.55]}", "must be in millimetres")]
    [InlineData("freeboards_mm: {aft: [560]}", "needs 2 numbers")]
    [InlineData("persons: 4.5", "whole number")]
    [InlineData("steering: forward", "does not describe a monohull")]
    [InlineData("hull_length: 5", "more than `loa`")]
    [InlineData("hull_gap: 1.8, demi_hull_breadth: 0.6", "wider than `beam`")]
    [InlineData("volume: 3, motor_well_volume: 3", "as large as the whole")]
    [InlineData("sections: {length: 4, stations: [{area: 1}]}", "needs 6")]
    [InlineData("pontoons: {tests_kg: {side: 900, aft: 800}}", "`forward` is missing")]
    [InlineData("gl_category: IV, gl: {category_v_only: yes}", "not V")]
    [InlineData("irs: {declarations: {sea_trial: n/a}}", "cannot be set aside")]
    [InlineData("irs: {declarations: {sea_trail: yes}}", "unknown key 'sea_trail'")]
    [InlineData("irs: {gauge: {kind: u-tube}, tests: {light: {deflection_mm: 80}}}", "two legs")]
    [InlineData("irs: {tests: {light: {deflection_mm: 80, heel: 4}}}", "both `heel` and")]
    [InlineData("irs: {tests: {gm: {weight_kg: 75, deflection_mm: 0}}}", "did not heel")]
    [InlineData("irs: {series: [{name: Boat, tested_persons: 9}]}", "for the other craft")]
    [InlineData("tp1332: {flotation: {density: 1000}}", "from 1 to 999")]
    [InlineData("tp1332: {flotation: {hull: [{material: fiberglass, mass_kg: 1}]}}", "cannot be 'fiberglass'")]
    [InlineData("tp1332: {flotation: {hull: [{material: teak, sg: 0.6, mass_kg: 1}]}}", "table 4-2 has the factor")]
    [InlineData("tp1332: {swamped: {ballast: cork}}", "does not sink")]
    [InlineData("tp1332: {swamped: {level: {heel: 2}}}", "`live_load_kg` is missing")]
    public void A_mistake_is_named_with_its_line(string keys, string cause)
    {
        DiagnosticList diagnostics = [];
        Assert.Null(Read($"small_craft: {{hull: monohull, engine: outboard, {keys}}}", diagnostics));
        Assert.Contains(diagnostics, found => found.Source.Line == 5 && found.Cause.Contains(cause, StringComparison.Ordinal));
    }

    [Fact]
    public void Small_craft_rules_need_her_description()
    {
        DiagnosticList diagnostics = [];
        Assert.Null(Read("", diagnostics));
        Assert.Equal("`small_craft` is missing", Assert.Single(diagnostics).Cause);
    }

    [Fact]
    public void Freeboards_are_port_then_starboard_and_both_legs_of_a_U_tube_are_added()
    {
        Boat boat = Read(
            """
            small_craft:
              hull: monohull
              freeboards_mm: {aft: [560, 555]}
              irs: {gauge: {kind: U-tube, length_mm: 1800}, tests: {light: [{deflection_mm: [80, -78]}, {heel: -3}]}}
            """,
            [])!;
        Assert.Equal((560, 555), (boat.Freeboards.Aft!.Port, boat.Freeboards.Aft.Starboard));
        Assert.Equal([(158, null), (null, 3)], boat.Irs.Attempts[IrsTest.Light].Select(attempt => (attempt.Deflection, attempt.Heel)));
    }

    [Fact]
    public void An_unlisted_material_takes_its_factor_from_its_specific_gravity()
    {
        Boat boat = Read("small_craft: {hull: monohull, tp1332: {flotation: {hull: [{material: carbon, sg: 1.6, mass_kg: 80}]}}}", [])!;
        Assert.Equal(0.375, boat.Tp.Flotation.Hull![0].Material.Factor, 12);
    }

    private static Boat? Read(string craft, DiagnosticList diagnostics)
    {
        using var scratch = new ScratchFolder();
        string yaml = $"format: 1\nname: Boat\nrules: [tp1332]\ndimensions: {{loa: 4.8, beam: 2}}\n{craft}";
        return VesselReader.Read(scratch.Write("vessel.yaml", yaml), diagnostics)?.Vessel.SmallCraft;
    }
}
