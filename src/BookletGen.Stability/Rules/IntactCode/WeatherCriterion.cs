namespace BookletGen.Stability.Rules.IntactCode;

/// <summary>Severe wind and rolling (IS Code 2008, A 2.3).</summary>
internal static class WeatherCriterion
{
    public static RuleSet Rules { get; } = new("is2008-weather", "Severe wind and rolling", GeneralCriteria.Edition,
    [
        Criterion.AtMost("wind-heel", "A 2.3.1.2", "Heel in the steady wind", 16, new WeatherHeel())
            with { MovingLimit = WeatherMeasure.WithinDeckEdge },
        Criterion.AtLeast("wind-area", "A 2.3.1.4", "Area b over area a", 1, new WeatherAreaRatio()),
    ])
    {
        Family = RuleFamily.IntactCode,
    };
}
