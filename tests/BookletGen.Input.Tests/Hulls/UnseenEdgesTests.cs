using BookletGen.Stability.Flotation;
using BookletGen.Stability.Geometry;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tests.Hulls;

/// <summary>Places where the water reaches a box, 40 × 10 m, sooner than a first look at her model says.</summary>
public sealed class UnseenEdgesTests
{
    [Theory]
    [InlineData(4, 4)]
    [InlineData(6.3, 6.5)]
    public void The_top_of_a_full_width_superstructure_is_not_her_deck(double depth, double deck)
    {
        HullModel model = Model(6.5, depth);

        Assert.All(Sides.Both, side =>
        {
            Assert.NotEmpty(model.DeckEdge[side]);
            Assert.All(
                model.DeckEdge[side], point => Assert.Equal((5 * side.Sign(), deck), (Math.Round(point.Y, 9), Math.Round(point.Z, 9))));
        });
    }

    [Fact]
    public void An_opening_off_the_centreline_immerses_on_the_far_side_too()
    {
        // Half immersed, her waterline passes through the middle of her section at every heel.
        var hull = new HullBuoyancy(Model(6, 6), [new Opening("H", "Hatch") { X = 20, Y = -0.5, Z = 6 }]);

        IReadOnlyList<Immersion> immersions = hull.Heel(hull.AtDraught(3, 0).Value!, 3).Value!.Immersions;

        double own = double.RadiansToDegrees(Math.Atan(3 / 0.5));
        Assert.Equal(own, immersions.Single(each => each.Side == Side.Port).Angle!.Value.Degrees, 0.01);
        Assert.Equal(180 - own, immersions.Single(each => each.Side == Side.Starboard).Angle!.Value.Degrees, 0.01);
    }

    private static HullModel Model(double height, double depth) => new(
        new HullShape([new HullPart("Hull", Solid.Of(new Box(new(0, 40), new(-5, 5), new(0, height))))]),
        new Dimensions { Lbp = 40, Depth = depth },
        Vessel.SeaWater);
}
