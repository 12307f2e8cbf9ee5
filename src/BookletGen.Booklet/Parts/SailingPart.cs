using BookletGen.Booklet.Charts;

namespace BookletGen.Booklet.Parts;

/// <summary>Gusts and squalls, for a sailing monohull. The figures are null unless every condition has a steady heel angle.</summary>
internal sealed class SailingPart(Assessment assessment)
{
    private const double WindStep = 5;

    private readonly SquallEnvelope? curves = assessment.Squalls;

    /// <summary>The steady heel limit: the least of any listed condition, in whole degrees rounded down.</summary>
    public Number? SteadyHeel => Quantity.WholeHeel.Down(assessment.Posted.Sailing?.SteadyHeel);

    /// <summary>Whether the steady heel limit and the squall curves are the least that an estimated downflooding angle allows.</summary>
    public bool IsEstimate => assessment.Posted.Sailing?.IsEstimate == true;

    /// <summary>The least range of stability of any condition, in whole degrees rounded down.</summary>
    public Number? Range => Quantity.WholeHeel.Down(assessment.Sailing.LeastRange);

    /// <summary>The name of the condition with the least steady heel angle.</summary>
    public string? WorstCondition => Worst?.Name;

    public Chart? GustChart => Worst?.Figures.Gust is { } gust ? SailingCharts.Gust(gust) : null;

    public Chart? SquallChart => curves is null ? null : SailingCharts.Squalls(curves, height: 110);

    /// <summary>The squall curves in figures, rounded down.</summary>
    public Table? SquallTable
    {
        get
        {
            if (curves is null)
            {
                return null;
            }

            double[] winds =
                [.. Steps.Within(WindStep, curves.WindSpeed(SquallEnvelope.Speeds[^1], curves.SteadyHeel) + WindStep, WindStep)];
            return SquallEnvelope.Speeds.Tabulate()
                .Text("To withstand", squall => $"a {Quantity.WholeSpeed.Text(squall)} squall")
                .Add(
                    Columns.Group("Mean apparent wind", winds.Select(wind => Quantity.Speed.Column($"{wind:0}"))),
                    squall => winds.Select(wind => Quantity.WholeHeel.UpperLimit(curves.SafeHeel(squall, wind).Degrees)))
                .ToTable();
        }
    }

    /// <summary>The working of the steady heel angle in each condition, on the worse side.</summary>
    public Table Derivation => assessment.Conditions.Select(result => (result.Name, result.Figures.Gust)).Tabulate().Numbered("No")
        .Text("Condition", each => each.Name)
        .Text("Side", each => each.Gust is null ? "–" : $"{each.Gust.Curve.Side}")
        .Degrees("θ~f~", each => each.Gust?.Limit)
        .Figures("GZ~f~", Quantity.Length, each => each.Gust?.Curve.At(each.Gust.Limit))
        .Figures("HA~1~", Quantity.Length, each => each.Gust?.GustLever)
        .Degrees("θ~d~", each => each.Gust?.SteadyHeel)
        .ToTable();

    public SquallExamplesPart? Examples => curves is not null && assessment.Sailing.SquallExamples is { } examples
        ? new SquallExamplesPart(
            Point(examples.Exposed), Point(examples.Reefed), Point(examples.Pressed), Quantity.WholeSpeed.Number(SquallEnvelope.Speeds[0]),
            Quantity.WholeSpeed.Number(SquallEnvelope.Speeds[1]), SailingCharts.Examples(curves, examples))
        : null;

    private ConditionResult? Worst =>
        curves is null ? null : assessment.Conditions.MinBy(condition => condition.Figures.Squalls?.SteadyHeel);

    private static SailingPointPart Point(SailingPoint point) => new(
        Quantity.WholeSpeed.Number(point.Wind), Quantity.WholeHeel.Number(point.Heel.Degrees),
        Quantity.WholeSpeed.Down(point.FloodingSquall));
}

/// <param name="Exposed">Point A, at which a weak squall would flood her.</param>
/// <param name="Reefed">Point A′: point A with less sail set.</param>
/// <param name="Pressed">Point B, at a greater heel in a stronger wind.</param>
/// <param name="WeakSquall">The squall whose curve point A lies above, in knots.</param>
/// <param name="MiddleSquall">The squall whose curve points A′ and B lie below, in knots.</param>
/// <param name="Chart">The squall curves with the three points.</param>
internal sealed record SquallExamplesPart(
    SailingPointPart Exposed, SailingPointPart Reefed, SailingPointPart Pressed, Number WeakSquall, Number MiddleSquall, Chart Chart);

/// <param name="Wind">The mean apparent wind, in knots.</param>
/// <param name="Heel">The mean heel, in degrees.</param>
/// <param name="Squall">The squall that would flood her, in knots rounded down.</param>
internal sealed record SailingPointPart(Number Wind, Number Heel, Number Squall);
