namespace BookletGen.Review.Tests.Comparing;

/// <summary>Changes that need attention where she gains by them, and not where she loses.</summary>
public sealed class GainTests
{
    private const string Deck = $"{Barge.Midships}\nbulkhead_deck: [[0, 4, 5], [40, 4, 5]]";

    [Theory]
    [InlineData("20,3,9.5", "V › z: raised: 9.000 m → 9.500 m")]
    [InlineData("20,2,9", "V › y: moved inboard: 3.000 m → 2.000 m")]
    public void An_opening_moved_from_the_water(string place, string alert) => AssertOneWay(
        new Barge(Deck) { Openings = "V,Vent,20,3,9,no" }, new Barge(Deck) { Openings = $"V,Vent,{place},no" }, alert);

    [Fact]
    public void An_opening_moved_across_her() => Assert.Contains(
        "V › y: moved to her other side",
        Alerts(new Barge(Deck) { Openings = "V,Vent,20,3,9,no" }, new Barge(Deck) { Openings = "V,Vent,20,-3,9,no" }),
        StringComparison.Ordinal);

    [Fact]
    public void An_embarkation_point_raised()
    {
        static Barge At(double z) => new($"{Deck}\nembarkation: [{{name: Slide, x: 20, y: 4, z: {z}}}]");
        AssertOneWay(At(5), At(5.5), "z: raised: 5.000 m → 5.500 m");
    }

    [Fact]
    public void A_bulkhead_deck_newly_given() =>
        Assert.Contains("deck: is newly given", Alerts(new Barge(Barge.Midships), new Barge(Deck)), StringComparison.Ordinal);

    [Fact]
    public void A_bulkhead_deck_raised() => AssertOneWay(
        new Barge(Deck), new Barge(Deck.Replace("[40, 4, 5]", "[40, 4, 5.4]", StringComparison.Ordinal)), "deck: raised by up to 0.400 m");

    [Theory]
    [InlineData("0.85, openings: [V]}", "Compartment M: openings that no longer count once it is flooded: V")]
    [InlineData("0.85}, {id: N, x: [23, 25], kind: void, openings: [V]}", "Compartment N: openings that no longer count")]
    public void An_opening_excused_by_a_compartment(string keys, string alert)
    {
        string roomForN = Deck.Replace("[23, 40]", "[25, 40]", StringComparison.Ordinal);

        AssertOneWay(new Barge(roomForN), new Barge(roomForN.Replace("0.85}", keys, StringComparison.Ordinal)), alert);
    }

    [Fact]
    public void A_small_craft_rated_higher()
    {
        using var copy = ScratchFolder.CopyOf(Repository.File("vessels/petrel"));
        copy.Edit("vessel.yaml", "volume: 1.35", "volume: 1.55");
        (Checked petrel, Checked larger) = (Checked.Sample("vessels/petrel"), Checked.Of(copy.Root));
        static int Raised(Checked old, Checked now) =>
            Compare.Vessels(old, now).ToJson().Alerts().Count(alert => alert.StartsWith("limit: Small craft", StringComparison.Ordinal));

        Assert.Equal((4, 0), (Raised(petrel, larger), Raised(larger, petrel)));
    }

    private static string Alerts(Barge old, Barge now) =>
        string.Join('\n', Compare.Vessels(old.Check(), now.Check()).ToJson().Alerts());

    private static void AssertOneWay(Barge before, Barge after, string alert)
    {
        Assert.Contains(alert, Alerts(before, after), StringComparison.Ordinal);
        Assert.DoesNotMatch("assumption: (?!Premise)", Alerts(after, before));
    }
}
