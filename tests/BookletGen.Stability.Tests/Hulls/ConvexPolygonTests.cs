using BookletGen.Stability.Hulls.Geometry;

namespace BookletGen.Stability.Tests.Hulls;

public sealed class ConvexPolygonTests
{
    private static readonly Position[] Square = [new(0, 0, 0), new(2, 0, 0), new(2, 2, 0), new(0, 2, 0)];

    [Fact]
    public void ACutAcrossACornerAddsACorner() =>
        Assert.Equal([new(0, 0, 0), new(2, 0, 0), new(2, 1, 0), new(1, 2, 0), new(0, 2, 0)], SquareUnderDiagonal(3));

    [Fact]
    public void ACutThroughTwoCornersRepeatsNeither() => Assert.Equal([new(0, 0, 0), new(2, 0, 0), new(0, 2, 0)], SquareUnderDiagonal(2));

    [Fact]
    public void APolygonBeyondTheCutVanishes() => Assert.Empty(SquareUnderDiagonal(-1));

    private static Position[] SquareUnderDiagonal(double sum) =>
        ConvexPolygon.Clip(Square, new Position[ConvexPolygon.MostCorners], sum, (point, most) => most - point.X - point.Y).ToArray();
}
