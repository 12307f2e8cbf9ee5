using BookletGen.Stability.Findings;
using BookletGen.Stability.Rules.SmallCraft.Gl;
using BookletGen.Stability.Vessels.SmallCraft;

namespace BookletGen.Stability.Tests.SmallCraft;

public sealed class GlTests
{
    private static readonly GlSurvey Coastal = new() { Category = GlCategory.IV };

    [Theory]
    [InlineData(1.5, 375, 450, 525)]
    [InlineData(2.0, 450, 550, 650)]
    [InlineData(3.6, 690, 870, 1050)]
    public void Freeboard_follows_beam_deck_and_category(double beam, double inland, double coastal, double decked)
    {
        Craft Of(DeckKind deck, GlSurvey survey) => Boat(survey, deck) with { Beam = beam };

        Of(DeckKind.Open, new() { Category = GlCategory.V }).Has("required_freeboard_mm", inland);
        Of(DeckKind.PartlyDecked, Coastal).Has("required_freeboard_mm", coastal);
        Of(DeckKind.Decked, new() { Category = GlCategory.I }).Has("required_freeboard_mm", decked);
        Of(DeckKind.Decked, new() { Category = GlCategory.V }).Has("required_freeboard_mm", decked);
        Of(DeckKind.Decked, new() { Category = GlCategory.V, CategoryVOnly = true }).Has("required_freeboard_mm", inland);
    }

    [Fact]
    public void An_open_boat_in_the_three_exposed_categories_is_not_covered() =>
        Assert.All([GlCategory.I, GlCategory.II, GlCategory.III], category =>
        {
            Finding finding = Boat(new GlSurvey { Category = category }).Result.FindingOf("freeboard")!;
            Assert.Equal((Status.NotAssessed, null), (finding.Status, finding.Required));
            Assert.StartsWith("not covered", finding.Note, StringComparison.Ordinal);
        });

    [Fact]
    public void Each_bench_is_counted_alone_and_offshore_each_person_needs_a_bunk()
    {
        Boat(new GlSurvey { Category = GlCategory.III }).Has("persons", 8);
        Boat(new GlSurvey { Category = GlCategory.II, Bunks = 4, CabinSeats = 6 }).Has("persons", 4);
        Boat(Coastal).With(boat => boat with { Benches = [new(1.5, 0.75), new(3, 0.74)] }).Has("persons", 3);
        Assert.Null(Boat(new GlSurvey { Category = GlCategory.I })["persons"]);
    }

    [Fact]
    public void An_opening_or_a_person_at_the_engine_can_take_her_under_the_recommendation()
    {
        Assert.Equal(Status.Pass, Boat(Coastal).StatusOf("freeboard"));
        Assert.Equal(Status.Fail, Boat(Coastal with { LowestFreeboard = 549 }).StatusOf("freeboard"));
        Assert.Equal(Status.Fail, Boat(Coastal with { FreeboardAtEngine = 549 }).StatusOf("freeboard-at-engine"));
        Assert.Null(Boat(Coastal, DeckKind.Decked).StatusOf("freeboard-at-engine"));
    }

    [Fact]
    public void A_stated_reason_allows_a_departure_but_not_a_missing_measurement()
    {
        Craft craft = Boat(Coastal with { LowestFreeboard = 500, FreeboardReason = "a high spray rail", PersonsReason = "short trips" })
            .With(boat => boat with { Persons = 9 });
        Finding finding = craft.Result.FindingOf("freeboard")!;
        Assert.Equal((Status.Pass, -50), (finding.Status, Math.Round(finding.Margin!.Value)));
        Assert.EndsWith("a high spray rail", finding.Note, StringComparison.Ordinal);
        Assert.Equal(Status.NotAssessed, craft.StatusOf("freeboard-at-engine"));
        Assert.Equal([9, 500], craft.Assessment.Limits.Select(limit => limit.Governing!.Value.Figure.Value));
    }

    [Fact]
    public void A_grant_for_sheltered_waters_takes_the_place_of_the_table() =>
        Boat(Coastal with { Sheltered = new ShelteredGrant(400, "a letter") }).Has("required_freeboard_mm", 400);

    private static Craft Boat(GlSurvey survey, DeckKind deck = DeckKind.Open) => new(GlRules.Rules, 6, 2, new Boat
    {
        Deck = deck,
        Engine = EngineKind.Outboard,
        Benches = [new(1.9, 0.75), new(1.9, 0.75), new(1.2, 0.75)],
        Freeboards = new Freeboards(new(700, 700), new(560, 550), new(600, 600)),
        Gl = survey,
    });
}
