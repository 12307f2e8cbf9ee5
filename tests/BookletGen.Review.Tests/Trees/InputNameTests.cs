using BookletGen.Review.Comparing;

namespace BookletGen.Review.Tests.Trees;

/// <summary>An input is shown under the user's own key and in the user's own unit.</summary>
public sealed class InputNameTests
{
    private const string Multihull = "multihull: {hulls: 2, deck_area: 90, hull_offset: 3, pitch: {angle: 5, moment_knm: #}}";

    [Theory]
    [InlineData(Multihull, "900", "950", "Multihull › pitch › moment: 900 kN·m → 950 kN·m")]
    [InlineData("crowding: {persons: #, offset: 2.5}", "10", "12", "Crowding › no. 1 › persons: 10 → 12")]
    [InlineData("crowding: {persons: 9, offset: 2, mass_kg: #}", "75", "82.5", "Crowding › no. 1 › mass: 75.0 kg → 82.5 kg")]
    [InlineData("draught_marks: [{name: Aft, x: 1, zero: #}]", "-0.2", "-0.3", "Draught marks › Aft › zero: -0.200 m → -0.300 m")]
    [InlineData("small_craft: {hull_length: #}", "4.5", "4.6", "Small craft › hull length: 4.500 m → 4.600 m")]
    [InlineData("small_craft: {irs: {gauge: {kind: u-tube, length_mm: #}}}", "90", "95",
        "Small craft › IRS › gauge › length: 90 mm → 95 mm")]
    public void An_input_reads_as_it_was_typed(string yaml, string old, string now, string line) =>
        Assert.Equal([line], Lines(HalcyonWith(yaml.Replace("#", old)), HalcyonWith(yaml.Replace("#", now))));

    [Theory]
    [InlineData("wind_speed: #", "High speed › wind speed: 20 kn → 25 kn")]
    [InlineData("wind_speed_ms: #", "High speed › wind speed: 20.0 m/s → 25.0 m/s")]
    [InlineData("turn: {speed: #, radius: 200}", "High speed › turn › speed: 20 kn → 25 kn")]
    public void A_speed_keeps_its_unit(string keys, string line)
    {
        Checked Craft(string speed) => Barge.Craft($"high_speed: {{category: cargo, {keys.Replace("#", speed)}}}").Check();

        Assert.Equal([line], Lines(Craft("20"), Craft("25")));
    }

    [Theory]
    [InlineData("measure: area-to-peak, from: 15, to: 30, per_degree: 0.00#", "per degree: 0.001 → 0.002")]
    [InlineData("measure: heel, lever: {kind: moment, moment_knm: #00}", "lever › moment: 100 kN·m → 200 kN·m")]
    public void A_rule_of_ones_own_reads_as_it_was_typed(string keys, string line)
    {
        Checked Ruled(string digit)
        {
            using var copy = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
            copy.Edit("vessel.yaml", "[ly2-sailing, ly2-motor]", "[own.yaml]");
            copy.Write("own.yaml", $$"""
                {format: 1, id: own, title: Own, edition: First,
                 criteria: [{id: a, clause: 1, title: Tow, at_least: 0.05, {{keys.Replace("#", digit)}} }]}
                """);
            return Checked.Of(copy.Root);
        }

        Assert.Equal([$"Rules › own › Tow › {line}"], Lines(Ruled("1"), Ruled("2")));
    }

    [Fact]
    public void The_basis_of_a_lightship_is_called_so() => Assert.Equal(
        "Lightship › basis",
        Assert.Single(Compare.HalcyonWith(copy => copy.Edit("vessel.yaml", "Designer's weight", "Builder's weight")).Inputs).Place);

    [Fact]
    public void Crowding_groups_in_another_order_are_no_change() => Assert.Empty(Lines(
        HalcyonWith("crowding: [{persons: 4, offset: 2}, {persons: 6, offset: 1}]"),
        HalcyonWith("crowding: [{persons: 6, offset: 1, mass_kg: 75}, {persons: 4, offset: 2}]")));

    [Fact]
    public void One_declaration_in_place_of_another_is_two_changes() => Assert.Equal(
        2,
        Lines(
            HalcyonWith("small_craft: {irs: {declarations: {calm: yes}}}"),
            HalcyonWith("small_craft: {irs: {declarations: {witnessed: yes}}}")).Length);

    [Fact]
    public void A_lightship_typed_as_figures_is_an_input_and_one_from_a_record_is_worked_up()
    {
        RevisionComparison typed = Compare.HalcyonWith(copy => copy.Edit("vessel.yaml", "vcg: 4.02", "vcg: 4.12"));
        RevisionComparison inclined = Compare.Vessels(Compare.Halcyon, Compare.InclinedHalcyon);

        Assert.Equal("Lightship › VCG", Assert.Single(typed.Inputs).Place);
        Assert.Empty(typed.WorkedUpLightship);
        Assert.Contains(inclined.Inputs, change => change.Place == "Lightship › inclining of 2026-05-14");
        Assert.Contains(inclined.WorkedUpLightship, change => change.Place == "Lightship › VCG");
    }

    private static Checked HalcyonWith(string yaml)
    {
        using var copy = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
        copy.EditLines("vessel.yaml", lines => [.. WithoutKey(lines, yaml.Split(':')[0]), yaml]);
        return Checked.Of(copy.Root);
    }

    private static IEnumerable<string> WithoutKey(IEnumerable<string> lines, string key)
    {
        bool IsBefore(string line) => !line.StartsWith($"{key}:", StringComparison.Ordinal);

        return lines.TakeWhile(IsBefore).Concat(lines.SkipWhile(IsBefore).Skip(1).SkipWhile(line => line is [' ' or '-' or '#', ..]));
    }

    private static string[] Lines(Checked old, Checked now) =>
        [.. Compare.Vessels(old, now).Inputs.Select(change => $"{change.Place}: {change.Old} → {change.New}")];
}
