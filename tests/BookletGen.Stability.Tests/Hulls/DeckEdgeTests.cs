using BookletGen.Stability.Geometry;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Hulls;

/// <summary>Hulls of 40 × 10 × 6 m, drawing 2 m, with decks below 0.6 of their depth.</summary>
public sealed class DeckEdgeTests
{
    private static readonly Solid Forebody = Shapes.Block(8, 40, -5, 5, 0, 6), LowStern = Shapes.Block(0, 8, -5, 5, 0, 3);

    [Fact]
    public void A_low_deck_is_followed_to_its_break()
    {
        DeckLine deck = Model(LowStern, Forebody).Deck;

        Assert.Null(deck.Gap);
        Assert.All(deck.Points.Port, point => Assert.Equal((-5, point.X <= 8 ? 3 : 6), Rounded(point)));
        Assert.Equal(8, deck.Points.Port.Where(point => point.Z < 4).Max(point => point.X), 0.002);
    }

    [Fact]
    public void A_low_deck_is_not_hidden_by_a_house_that_stands_on_it_or_a_deck_that_overhangs_it()
    {
        Assert.Equal((5, 3), LowestAt(4, Model(LowStern, Forebody, Shapes.Block(0, 8, -4, 4, 3, 6))));
        Assert.Equal((5, 3), LowestAt(4, Model(LowStern, Forebody, Shapes.Block(0, 8, -5, 5, 5.5, 6))));
    }

    [Fact]
    public void The_top_of_a_sponson_is_deck_but_a_spray_rail_is_not()
    {
        Assert.Equal((6, 3), LowestAt(20, Model(Shapes.Barge, Shapes.Block(10, 30, -6, 6, 1, 3))));
        Assert.Equal((5, 6), LowestAt(20, Model(Shapes.Barge, Shapes.Block(10, 30, -5.15, 5.15, 2.8, 3))));
    }

    [Fact]
    public void The_low_sterns_of_a_catamaran_are_deck() => Assert.Equal(
        (5, 3), LowestAt(4, Model(Shapes.Block(0, 8, -5, -4, 0, 3), Shapes.Block(0, 8, 4, 5, 0, 3), Forebody)));

    [Fact]
    public void The_sole_of_a_well_is_not_deck() =>
        Assert.Equal((5, 6), LowestAt(4, Model(Shapes.Barge.Less(Shapes.Block(2, 8, -4, 4, 3, 7)))));

    [Fact]
    public void A_deck_under_her_summer_waterline_leaves_a_gap()
    {
        Interval gap = Model(Shapes.Block(0, 8, -5, 5, 0, 1.9), Forebody).Deck.Gap!.Value;

        Assert.Equal(0, gap.Least, 0.7);
        Assert.Equal(8, gap.Greatest, 0.7);
    }

    [Fact]
    public void A_typed_deck_is_carried_out_to_her_side_between_its_points()
    {
        DeckLine deck = Model(Shapes.Barge).DeckAlong([new(0, 1, 5), new(0, -1, 5), new(40, 1, 5), new(40, -1, 5)]);

        Assert.Equal((5, 5), Rounded(deck.Points.Starboard.MinBy(point => Math.Abs(point.X - 20))));
    }

    private static (double Y, double Z) LowestAt(double x, HullModel model) =>
        Rounded(model.DeckEdge.Starboard.Where(point => Math.Abs(point.X - x) < 1).MinBy(point => point.Z));

    private static (double Y, double Z) Rounded(Position point) => (Math.Round(point.Y, 6), Math.Round(point.Z, 6));

    private static HullModel Model(params Solid[] solids) => new(
        new HullShape([.. solids.Select((solid, n) => new HullPart($"Body {n}", solid))]),
        new Dimensions { Lbp = 40, Depth = 6, SummerDraught = 2 },
        Vessel.SeaWater);
}
