namespace BookletGen.Stability.Assessing.Posted;

/// <summary>
/// Every limit that the master is given, exactly as it is posted: rounded to its safe side, and the worst of her configurations.
/// A limit that does not apply to her is null or empty.
/// </summary>
internal sealed class PostedLimits
{
    public PostedLimits(Assessment assessment)
    {
        VesselModel vessel = assessment.Vessel;
        IReadOnlyList<ConditionResult> conditions = assessment.Conditions;
        Loading = LoadingLimits.Of(assessment);
        Draught = Down(vessel.Dimensions.SummerDraught, 3);
        bool countsPassengers = vessel.HighSpeed is not null || vessel.Service.CrowdingMoment > 0;
        Passengers = countsPassengers && vessel.Particulars.Passengers > 0 ? vessel.Particulars.Passengers : null;
        Vanishing = conditions.All(condition => condition.Figures.Vanishing is not null)
            ? Down(conditions.Min(condition => condition.Figures.Vanishing)?.Degrees, 0)
            : null;
        Openings = PostedOpenings.Of(conditions);
        Sailing = vessel.IsSailing ? new PostedSailing(assessment, Loading) : null;
        WindSpeed = Down(vessel.HighSpeed?.WindSpeed / Air.MetresPerSecondPerKnot, 0);
        WaveHeight = Down(vessel.HighSpeed?.WaveHeight, 1);

        DamageResult[] damage = [.. conditions.SelectMany(condition => condition.Damage)];
        if (damage.Length > 0 && damage.All(result => result.Status == Status.Pass))
        {
            var bounds = new DamageBounds(damage);
            HeelAfterDamage = bounds.Heel is { } heel ? Rounding.Up(heel.Degrees, 0) : null;
            FreeboardAfterDamage = Down(bounds.Freeboard, 2);
        }

        LightshipIsEstimate = vessel.Lightship?.History.Any(entry => entry.SettlesKg) == false;
    }

    public LoadingLimits Loading { get; }

    /// <summary>Her summer draught, at the load line mark.</summary>
    public double? Draught { get; }

    /// <summary>The number of passengers that her crowding moment was calculated for.</summary>
    public int? Passengers { get; }

    /// <summary>The least angle of vanishing stability in her listed conditions, in degrees.</summary>
    public double? Vanishing { get; }

    public PostedOpenings Openings { get; }

    public PostedSailing? Sailing { get; }

    /// <summary>The worst wind that a high-speed craft is assessed for, in knots.</summary>
    public double? WindSpeed { get; }

    /// <summary>The greatest significant wave height that a high-speed craft is assessed for.</summary>
    public double? WaveHeight { get; }

    /// <summary>The heel in degrees beyond which damage is worse than any that was assessed. Null unless she passes every case.</summary>
    public double? HeelAfterDamage { get; }

    /// <summary>The freeboard below which damage is worse than any that was assessed. Null unless she passes every case.</summary>
    public double? FreeboardAfterDamage { get; }

    /// <summary>Whether the lightship that every figure rests on is settled by neither an inclining test nor a waiver of one.</summary>
    public bool LightshipIsEstimate { get; }

    private static double? Down(double? value, int decimals) => value is { } known ? Rounding.Down(known, decimals) : null;
}
