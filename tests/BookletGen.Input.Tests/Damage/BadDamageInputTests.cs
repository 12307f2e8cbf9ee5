namespace BookletGen.Input.Tests.Damage;

/// <summary>Compartments, damage cases and high-speed keys that cannot be meant.</summary>
public sealed class BadDamageInputTests
{
    [Theory]
    [InlineData(
        "compartments: [{id: A, x: [0, 10], kind: void}, {id: B, x: [9, 20], kind: void}]", "compartments A and B overlap by 48 m³")]
    [InlineData("compartments: [{id: A, x: [50, 60], kind: void}]", "compartment A holds no part of the hull model")]
    [InlineData("compartments: [{id: A, x: [0, 10]}]", "`permeability` is missing")]
    [InlineData("compartments: [{id: A, x: [0, 10], permeability: 95}]", "a share from 0 to 1")]
    [InlineData("compartments: [{id: A, x: [0, 9], kind: void}, {id: a, x: [9, 20], kind: void}]", "there is already a compartment 'a'")]
    [InlineData(Barge.Midships + "\ndamage_cases: [{name: One, flood: [N]}]", "`flood` cannot be 'N'")]
    [InlineData(Barge.Midships + "\ndamage_cases: [{name: One, flood: []}]", "floods nothing")]
    public void Bad_input_is_refused_with_its_cause(string keys, string cause) => new Barge(keys).Check().AssertRefused(cause);

    [Theory]
    [InlineData("high_speed: {declarations: {plans: not-applicable}}", "applies to every such craft")]
    [InlineData("high_speed: {wind_speed: 30, wind_speed_ms: 15}", "the wind is given twice")]
    [InlineData("high_speed: {category: a}\nparticulars: {passengers: 451}", "she cannot be of category A")]
    [InlineData(
        "high_speed: {passenger_decks: [{name: D, z: 6, standing: [{length: 2, y: [0, 2]}]}]}\nparticulars: {passengers: 20}",
        "room for 16")]
    public void Bad_high_speed_input_is_refused_with_its_cause(string keys, string cause) =>
        Barge.Craft(Barge.CraftKeys + keys).Check().AssertRefused(cause);

    [Fact]
    public void Cross_curves_of_damage_to_one_side_must_say_which_side()
    {
        Barge barge = Barge.Tabulated with
        {
            Keys = "damage_cases: [{name: Wing, cross_curves: damaged.csv}]",
            Files = [.. Barge.Tabulated.Files, ("damaged", Barge.CrossCurves(draught => draught, shift: 0.04))],
        };

        barge.Check().AssertRefused("`side` is missing");
    }
}
