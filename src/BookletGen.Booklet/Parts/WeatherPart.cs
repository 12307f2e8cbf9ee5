using BookletGen.Booklet.Workings;

namespace BookletGen.Booklet.Parts;

/// <summary>The summary of the weather criterion, with each condition on one side.</summary>
internal sealed class WeatherPart(Assessment assessment)
{
    private readonly (ConditionResult Result, WeatherResponse Weather)[] each =
        [.. assessment.Conditions.Select(result => (result, result.Weather!))];

    /// <summary>The pressure of the steady wind, in pascals.</summary>
    public Number Pressure => Quantity.Pressure.Number(each[0].Weather.Pressure);

    /// <summary>Whether the wind pressure is one agreed for the vessel's service, instead of the rule's.</summary>
    public bool PressureIsAgreed =>
        each[0].Weather.Pressure == assessment.Vessel.Windage.Pressure && each[0].Weather.Pressure != WeatherResponse.RulePressure;

    /// <summary>Whether the immersion of the deck edge is worked from the beam and depth.</summary>
    public bool DeckEdgeFromDimensions => each.Any(pair => pair.Result.Waterline.Heeling.DeckEdge is null);

    /// <summary>The numbers of the conditions in which a weather criterion is not assessed.</summary>
    public IEnumerable<int> NotAssessed => each.Index().Where(pair => pair.Item.Result.WeatherIsNotAssessed).Select(pair => pair.Index + 1);

    /// <summary>The name of the condition with the least ratio of b to a.</summary>
    public string WorstCondition => Worst.Result.Name;

    /// <summary>The chart of areas a and b in the worst condition; null if they could not be worked out.</summary>
    public Chart? Chart => Worst.Weather.End is null ? null : WorkingChart.Of(Worst.Weather.Working());

    public Table Factors => each.Tabulate().Numbered("Condition")
        .Figures("A", Quantity.WindArea, pair => pair.Weather.Lateral?.Area)
        .Figures("Z", Quantity.Length, pair => pair.Weather.Lateral?.Arm)
        .Figures("L~WL~", Quantity.RoughLength, pair => pair.Weather.Roll?.Length)
        .Figures("C~B~", Quantity.Factor, pair => pair.Weather.Roll?.Block)
        .Figures("T", Quantity.Seconds, pair => pair.Weather.Roll?.Period)
        .Figures("k", Quantity.Factor, pair => pair.Weather.Roll?.K)
        .Figures("X~1~", Quantity.Factor, pair => pair.Weather.Roll?.X1)
        .Figures("X~2~", Quantity.Factor, pair => pair.Weather.Roll?.X2)
        .Figures("r", Quantity.Factor, pair => pair.Weather.Roll?.R)
        .Figures("s", Quantity.FineFactor, pair => pair.Weather.Roll?.S)
        .ToTable();

    public Table Results => each.Tabulate().Numbered("Condition")
        .Text("Heeling to", pair => $"{pair.Weather.Curve.Side}")
        .Figures("l~w1~", Quantity.HeelingLever, pair => pair.Weather.SteadyLever)
        .Figures("l~w2~", Quantity.HeelingLever, pair => pair.Weather.GustLever)
        .Figures("θ~0~", Quantity.Heel, pair => pair.Weather.SteadyHeel.Exactly)
        .Figures("θ~1~", Quantity.Heel, pair => pair.Weather.Roll?.Angle.Degrees)
        .Figures("θ~2~", Quantity.Heel, pair => pair.Weather.End?.Degrees)
        .Figures("a", Quantity.LeverArea, pair => pair.Weather.AreaA)
        .Figures("b", Quantity.LeverArea, pair => pair.Weather.AreaB)
        .ToTable();

    /// <summary>A line for each condition that is outside the rule's range of validity, saying how.</summary>
    public IEnumerable<string> OutsideValidity => each.Index()
        .Where(pair => pair.Item.Weather.Roll?.OutsideValidity.Any() == true)
        .Select(pair => $"Condition {pair.Index + 1}: {string.Join("; ", pair.Item.Weather.Roll!.OutsideValidity)}");

    private (ConditionResult Result, WeatherResponse Weather) Worst => each.MinBy(pair => pair.Weather.Rank);
}
