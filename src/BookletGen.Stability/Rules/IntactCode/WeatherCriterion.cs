using BookletGen.Stability.Rules.Measures;
using BookletGen.Stability.Wind;

namespace BookletGen.Stability.Rules.IntactCode;

/// <summary>Severe wind and rolling (IS Code 2008, A 2.3).</summary>
internal static class WeatherCriterion
{
    private const double ShareOfDeckEdge = 0.8;

    public static RuleSet Rules { get; } = new("is2008-weather", "Severe wind and rolling", GeneralCriteria.Edition,
    [
        Criterion.AtMost("wind-heel", "A 2.3.1.2", "Heel in the steady wind", 16, new WeatherHeel()) with { MovingLimit = WithinDeckEdge },
        Criterion.AtLeast("wind-area", "A 2.3.1.4", "Area b over area a", 1, new WeatherAreaRatio()),
    ])
    {
        Family = RuleFamily.IntactCode,
    };

    /// <summary>
    /// The heel that immerses her deck edge; where that is not known, that of a wall-sided midship section of her beam and depth.
    /// </summary>
    public static Angle? DeckEdge(HeelCase heel) => heel.Waterline.Heeling.DeckEdge?[heel.Curve.Side]
        ?? (heel.Vessel.Dimensions is { Depth: { } depth, Beam: { } beam }
            ? Angle.FromRadians(Math.Atan2(depth - heel.Upright.Draught, beam / 2))
            : null);

    /// <summary>A limit of heel, or four fifths of the heel that immerses her deck edge if that is less.</summary>
    public static double? WithinDeckEdge(HeelCase heel, double limit) =>
        DeckEdge(heel) is { } edge ? Math.Min(limit, ShareOfDeckEdge * edge.Degrees) : null;

    /// <summary>A heel that is to be held to that limit. Where her deck edge is only partly known, it can fail and cannot pass.</summary>
    public static Reading AgainstDeckEdge(HeelCase heel, Reading steady) =>
        heel.Waterline.Heeling.DeckEdgeIsPartial && steady.Value is { } degrees
            ? Reading.AtLeast(degrees, "her deck edge is not known over her whole length")
            : steady;
}

/// <summary>A measure that brings the weather calculation into the booklet.</summary>
internal abstract record WeatherMeasure(Quantity Unit) : Measure(Unit);

internal sealed record WeatherHeel() : WeatherMeasure(Quantity.Heel)
{
    public override Reading Take(HeelCase heel) => WeatherCriterion.DeckEdge(heel) is null
        ? Reading.Unknown("her deck edge is not known: give her beam and depth")
        : WeatherCriterion.AgainstDeckEdge(
            heel, new HeelUnder(new WindLever(heel.Vessel.Windage.Pressure ?? WeatherResponse.RulePressure)).Take(heel));
}

internal sealed record WeatherAreaRatio() : WeatherMeasure(Quantity.Ratio)
{
    public override Reading Take(HeelCase heel) => new WeatherResponse(heel).AreaRatio;
}
