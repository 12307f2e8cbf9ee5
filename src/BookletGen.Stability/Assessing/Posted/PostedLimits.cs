namespace BookletGen.Stability.Assessing.Posted;

/// <summary>
/// Every limit that the master is given, exactly as it is posted: rounded to its safe side, and the worst of her configurations.
/// A limit that does not apply to her is null or empty.
/// </summary>
internal sealed class PostedLimits(Assessment assessment)
{
    private readonly VesselModel vessel = assessment.Vessel;
    private readonly DamageBounds? passedDamage = BoundsIfPassed([.. assessment.Conditions.SelectMany(condition => condition.Damage)]);

    public LoadingLimits Loading { get; } = LoadingLimits.Of(assessment);

    /// <summary>Her summer draught, at the load line mark.</summary>
    public double? Draught => Down(vessel.Dimensions.SummerDraught, 3);

    /// <summary>The number of passengers that her crowding moment was calculated for.</summary>
    public int? Passengers => (vessel.HighSpeed is not null || vessel.Service.CrowdingMoment > 0) && vessel.Particulars.Passengers > 0
        ? vessel.Particulars.Passengers
        : null;

    /// <summary>The least angle of vanishing stability in her listed conditions, in degrees.</summary>
    public double? Vanishing => Down(assessment.Conditions.Select(condition => condition.Figures.Vanishing?.Degrees).LeastOfAll(), 0);

    public PostedOpenings Openings { get; } = PostedOpenings.Of(assessment.Conditions);

    public PostedSailing? Sailing => field ??= vessel.IsSailing ? new PostedSailing(assessment, Loading) : null;

    /// <summary>The worst wind that a high-speed craft is assessed for, in knots.</summary>
    public double? WindSpeed => Down(vessel.HighSpeed?.WindSpeed / Air.MetresPerSecondPerKnot, 0);

    /// <summary>The greatest significant wave height that a high-speed craft is assessed for.</summary>
    public double? WaveHeight => Down(vessel.HighSpeed?.WaveHeight, 1);

    /// <summary>The heel in degrees beyond which damage is worse than any that was assessed. Null unless she passes every case.</summary>
    public double? HeelAfterDamage => passedDamage?.Heel is { } heel ? Rounding.Up(heel.Degrees, 0) : null;

    /// <summary>The freeboard below which damage is worse than any that was assessed. Null unless she passes every case.</summary>
    public double? FreeboardAfterDamage => Down(passedDamage?.Freeboard, 2);

    /// <summary>Whether the lightship that every figure rests on is settled by neither an inclining test nor a waiver of one.</summary>
    public bool LightshipIsEstimate => vessel.Lightship?.History.Any(entry => entry.SettlesKg) == false;

    private static DamageBounds? BoundsIfPassed(DamageResult[] damage) =>
        damage.Length > 0 && damage.All(result => result.Status == Status.Pass) ? new DamageBounds(damage) : null;

    private static double? Down(double? value, int decimals) => value is { } known ? Rounding.Down(known, decimals) : null;
}
