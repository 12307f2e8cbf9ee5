using System.Text.Json.Nodes;

namespace BookletGen.Review.Tests.Comparing;

/// <summary>Changes that a reviewer would miss in a list of inputs.</summary>
public sealed class QuietChangeTests
{
    [Theory]
    [InlineData("summer_draught: 3.95", "summer_draught: 4.0", "assumption: .*ummer draught")]
    [InlineData("water_density:", "free_surface: actual\nwater_density:", "assumption: .*maximum → actual")]
    [InlineData("lcg: 27, tcg: 0", "lcg: 57, tcg: 0", "questioned: .*outside the vessel")]
    [InlineData("keel, mass: 38.0", "keel, mass: 30.0", "assumption: Fixed ballast.*38.00 t → 30.00 t; her lightship has not changed")]
    [InlineData("lbp: 30.0", "lbp: 30.0\n  load_line_length: 31", "assumption: .*load line length: not given → 31.000 m")]
    public void A_change_that_wins_margin_or_is_doubted_needs_attention(string from, string to, string alert) =>
        Assert.Matches(alert, string.Join('\n', Compare.HalcyonWith(copy => copy.Edit("vessel.yaml", from, to)).ToJson().Alerts()));

    [Fact]
    public void An_opening_made_weathertight_needs_attention()
    {
        JsonNode comparison = Compare.HalcyonWith(
            copy => copy.EditLines(
                "openings.csv", lines => lines.Select((line, n) => line + (n == 0 ? ",weathertight" : n == 1 ? ",yes" : ",no")))).ToJson();

        Assert.Collection(
            comparison.Alerts(),
            alert => Assert.StartsWith("limit: Posted › wind speeds", alert, StringComparison.Ordinal),
            alert => Assert.Matches("assumption: .*weathertight: no → yes", alert),
            alert => Assert.Matches("assumption: Premise openings: .*with GAL kept shut", alert));
    }

    [Theory]
    [InlineData("length: 39", "length")]
    [InlineData("side_structure: 0.3", "side structure")]
    [InlineData("raking_area: {bow: 0.9, aft: 0.3, knuckle: 0.5}", "raking area")]
    [InlineData("bow: {material: frp, framing: mixed, speed: 30}", "bow")]
    public void What_her_extents_of_damage_rest_on_is_compared(string key, string label)
    {
        static Checked Craft(string more) => Barge.Craft($"high_speed: {{category: cargo, {more}}}").Check();

        JsonNode comparison = Compare.Vessels(Craft(""), Craft(key)).ToJson();

        Assert.EndsWith($"high speed/{label}", Assert.Single(comparison["inputs"].Changes()));
        Assert.Contains(comparison.Alerts(), alert => alert.StartsWith($"assumption: High speed › {label}:", StringComparison.Ordinal));
    }
}
