namespace BookletGen.Stability.Assessing.Figures;

/// <summary>The conditions as the master works them out by hand. The first condition is the worked example.</summary>
internal sealed class HandForm(Assessment assessment)
{
    private readonly ConditionResult example = assessment.Conditions[0];

    /// <summary>The trim of the hydrostatic table that the form uses, by the stern.</summary>
    public double TableTrim => HandCalculation.TableTrim(example.Configuration.Tables.Hydrostatics);

    /// <summary>The hand calculation of each condition; null where the form's table does not reach the displacement.</summary>
    public IReadOnlyList<HandCalculation?> Calculations { get; } =
        [.. assessment.Conditions.Select(result => HandCalculation.Of(result.Configuration.Tables.Hydrostatics, result.Weights.Total))];

    /// <summary>The KGmax that the example reads from the table, at the worst trim.</summary>
    public KgLimit? ExampleLimit => assessment.KgLimits[0].WorstAt(example.Weights.Total.Mass);

    /// <summary>The example's KGmax less its fluid KG; null where the table gives no KGmax.</summary>
    public double? ExampleMargin => ExampleLimit?.KgMax - example.Weights.FluidKg;

    public bool? ExampleIsWithinLimit => ExampleMargin is { } margin ? margin >= 0 : null;

    public double? ExampleFluidGm => Calculations[0]?.Kmt - example.Weights.FluidKg;

    /// <summary>Returns how far the form's draughts are from the full calculation's, for the condition at an index.</summary>
    public double? Difference(int condition) => Calculations[condition]?.Difference(assessment.Conditions[condition].Upright);

    /// <summary>Returns whether the form's draughts are too far out, for the condition at an index.</summary>
    public bool Disagrees(int condition) => Difference(condition) > HandCalculation.Agreement;
}
