using BookletGen.Stability.Numerics;

namespace BookletGen.Stability.Tests.Numerics;

public sealed class BisectorTests
{
    [Fact]
    public void The_passing_end_stays_on_its_own_side_of_the_boundary()
    {
        Bisector fromBelow = new Bisector(Passing: 0, Failing: 2).NarrowTo(1e-9, x => x * x <= 2);
        Bisector fromAbove = new Bisector(Passing: 2, Failing: 0).NarrowTo(1e-9, x => x * x >= 2);

        Assert.InRange(fromBelow.Passing, Math.Sqrt(2) - 1e-9, Math.Sqrt(2));
        Assert.InRange(fromAbove.Passing, Math.Sqrt(2), Math.Sqrt(2) + 1e-9);
    }

    [Fact]
    public void Three_halvings_leave_the_eighth_that_holds_the_boundary() =>
        Assert.Equal(new Bisector(0.25, 0.375), new Bisector(Passing: 0, Failing: 1).Halve(x => x < 0.3, times: 3));
}
