namespace BookletGen.Stability.Inclining;

/// <summary>An inclining test or a lightweight check, worked up.</summary>
/// <param name="Weighing">Her displacement and trim, from the waterline.</param>
/// <param name="Afloat">The ship as she floated, at her solid centre of gravity.</param>
internal sealed record SurveyResult(Weighing Weighing, Weight Afloat)
{
    /// <summary>What the shifts say of her centre of gravity; null for a lightweight check.</summary>
    public Inclination? Inclination { get; init; }

    /// <summary>The checks on how well the test or survey was done.</summary>
    public IReadOnlyList<TestCheck> Checks { get; init; } = [];

    public Survey Survey => Weighing.Survey;

    public Weight Lightship => Weighing.Lightship(Afloat);

    /// <summary>The fluid GM as she floated.</summary>
    public double Gm => Weighing.Upright.Kmt - Afloat.Centre.Z - Weighing.FreeSurfaceCorrection;

    /// <summary>The standard error of the lightship's KG, from the scatter of the heel readings alone.</summary>
    public double? KgError => Inclination?.GmError * Afloat.Mass / Weighing.LightshipMass;
}
