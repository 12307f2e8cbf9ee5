using BookletGen.Stability.Geometry;
using BookletGen.Stability.Rules.HighSpeed.Extents;
using BookletGen.Stability.Tests.Hulls;

namespace BookletGen.Stability.Tests.HighSpeed;

/// <summary>At a draught of 2 m.</summary>
public sealed class UnderwaterHullTests
{
    private static readonly Solid[] Demihulls = [Shapes.Block(0, 30, -5, -2, 0, 5), Shapes.Block(0, 30, 2, 5, 0, 5)];

    [Theory]
    [InlineData(30, 2.5, 5)]
    [InlineData(1.5, 1.99, 5)]
    [InlineData(30, 1.5, 5)]
    [InlineData(1, 0, 0.2)]
    public void A_tunnel_roof_or_a_foil_leaves_a_catamaran_two_hulls(double length, double bottom, double top) => Assert.Collection(
        Hulls([.. Demihulls, Shapes.Block(0, length, -2, 2, bottom, top)]),
        port => Assert.InRange(port.Across.Greatest, -2.001, 0.02),
        starboard => Assert.InRange(starboard.Across.Least, -0.02, 2.001));

    [Fact]
    public void Each_hull_of_a_trimaran_with_wet_beams_has_its_own_keel_and_length()
    {
        IReadOnlyList<UnderwaterHull> hulls = Hulls(
            Shapes.Block(0, 30, -1.5, 1.5, 0, 5), Shapes.Block(0, 12, -6, -5, 1, 5), Shapes.Block(0, 12, 5, 6, 1, 5),
            Shapes.Block(2, 4, -5, 5, 1.9, 5));

        Assert.Equal([(1, 12), (0, 30), (1, 12)], hulls.Select(hull => (Math.Round(hull.Keel, 6), Math.Round(hull.Along.Length, 6))));
    }

    [Fact]
    public void Twin_skegs_and_a_dipping_spray_rail_leave_a_monohull_one() => Assert.Single(Hulls(
        Shapes.Block(0, 30, -4, 4, 0.5, 5), Shapes.Block(0, 10, -3, -2.5, -0.5, 0.5), Shapes.Block(0, 10, 2.5, 3, -0.5, 0.5),
        Shapes.Block(0, 30, 4, 4.3, 1.99, 2.2), Shapes.Block(0, 30, 4.3, 4.4, 1.9, 2.2)));

    private static IReadOnlyList<UnderwaterHull> Hulls(params Solid[] bodies) => UnderwaterHull.Of(Solid.Union(bodies), 2);
}
