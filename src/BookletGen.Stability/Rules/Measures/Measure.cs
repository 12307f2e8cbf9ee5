namespace BookletGen.Stability.Rules.Measures;

/// <summary>A kind of figure that criteria set limits on.</summary>
internal abstract record Measure(Quantity Quantity)
{
    public abstract Reading Take(HeelCase heel);
}

/// <summary>A measure on the positive part of the curve, which a vessel that capsizes does not have.</summary>
internal abstract record CurveMeasure(Quantity Unit) : Measure(Unit)
{
    public sealed override Reading Take(HeelCase heel) => heel.Curve.Rest is { } rest ? Take(heel, rest) : Reading.Capsizes;

    protected abstract Reading Take(HeelCase heel, Angle rest);
}
