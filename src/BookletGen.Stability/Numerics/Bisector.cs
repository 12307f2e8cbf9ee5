namespace BookletGen.Stability.Numerics;

/// <summary>
/// Bisects the boundary between a value that passes a test and a value that fails it, in either order. A root finder may land on either
/// side of a boundary; <see cref="Passing"/> is always on the safe one.
/// </summary>
internal readonly record struct Bisector(double Passing, double Failing)
{
    public double Width => Math.Abs(Failing - Passing);

    public Bisector Halve(Func<double, bool> passes)
    {
        double middle = (Passing + Failing) / 2;
        return passes(middle) ? this with { Passing = middle } : this with { Failing = middle };
    }

    public Bisector Halve(Func<double, bool> passes, int times) => times == 0 ? this : Halve(passes).Halve(passes, times - 1);

    public Bisector NarrowTo(double width, Func<double, bool> passes) => Width > width ? Halve(passes).NarrowTo(width, passes) : this;
}
