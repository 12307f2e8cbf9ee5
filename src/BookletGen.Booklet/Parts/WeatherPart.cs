using BookletGen.Booklet.Tabulation;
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

    public Table Factors => Listing(
        Figure("A", Quantity.WindArea, weather => weather.Lateral?.Area),
        Figure("Z", Quantity.Length, weather => weather.Lateral?.Arm),
        Figure("L~WL~", Quantity.RoughLength, weather => weather.Roll?.Length),
        Figure("C~B~", Quantity.Factor, weather => weather.Roll?.Block),
        Figure("T", Quantity.Seconds, weather => weather.Roll?.Period),
        Figure("k", Quantity.Factor, weather => weather.Roll?.K),
        Figure("X~1~", Quantity.Factor, weather => weather.Roll?.X1),
        Figure("X~2~", Quantity.Factor, weather => weather.Roll?.X2),
        Figure("r", Quantity.Factor, weather => weather.Roll?.R),
        Figure("s", Quantity.FineFactor, weather => weather.Roll?.S));

    public Table Results => Listing(
        (Columns.Text("Heeling to"), weather => Cell.Of($"{weather.Curve.Side}")),
        Figure("l~w1~", Quantity.HeelingLever, weather => weather.SteadyLever),
        Figure("l~w2~", Quantity.HeelingLever, weather => weather.GustLever),
        Figure("θ~0~", Quantity.Heel, weather => weather.SteadyHeel.Exactly),
        Figure("θ~1~", Quantity.Heel, weather => weather.Roll?.Angle.Degrees),
        Figure("θ~2~", Quantity.Heel, weather => weather.End?.Degrees),
        Figure("a", Quantity.LeverArea, weather => weather.AreaA),
        Figure("b", Quantity.LeverArea, weather => weather.AreaB));

    /// <summary>A line for each condition that is outside the rule's range of validity, saying how.</summary>
    public IEnumerable<string> OutsideValidity => each.Index()
        .Where(pair => pair.Item.Weather.Roll?.OutsideValidity.Any() == true)
        .Select(pair => $"Condition {pair.Index + 1}: {string.Join("; ", pair.Item.Weather.Roll!.OutsideValidity)}");

    private (ConditionResult Result, WeatherResponse Weather) Worst => each.MinBy(pair => pair.Weather.Rank);

    private static (Column, Func<WeatherResponse, Cell>) Figure(string heading, Quantity quantity, Func<WeatherResponse, double?> value) =>
        (quantity.Column(heading), weather => quantity.Cell(value(weather)));

    private Table Listing(params (Column Column, Func<WeatherResponse, Cell> Cell)[] columns) => new(
        [Columns.Figures("Condition"), .. columns.Select(column => column.Column)],
        [.. each.Select((pair, n) => new Row([Quantity.Count.Cell(n + 1), .. columns.Select(c => c.Cell(pair.Weather))]))]);
}
