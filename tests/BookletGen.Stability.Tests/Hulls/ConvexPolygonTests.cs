using BookletGen.Stability.Geometry;

namespace BookletGen.Stability.Tests.Hulls;

public sealed class ConvexPolygonTests
{
    private static readonly Position[] Square = [new(0, 0, 0), new(2, 0, 0), new(2, 2, 0), new(0, 2, 0)];

    [Fact]
    public void A_cut_across_a_corner_adds_a_corner() =>
        Assert.Equal([new(0, 0, 0), new(2, 0, 0), new(2, 1, 0), new(1, 2, 0), new(0, 2, 0)], SquareUnderDiagonal(3));

    [Fact]
    public void A_cut_through_two_corners_repeats_neither() =>
        Assert.Equal([new(0, 0, 0), new(2, 0, 0), new(0, 2, 0)], SquareUnderDiagonal(2));

    [Fact]
    public void A_polygon_beyond_the_cut_vanishes() => Assert.Empty(SquareUnderDiagonal(-1));

    private static Position[] SquareUnderDiagonal(double sum) =>
        ConvexPolygon.Clip(Square, new Position[ConvexPolygon.MostCorners], sum, (point, most) => most - point.X - point.Y).ToArray();
}
