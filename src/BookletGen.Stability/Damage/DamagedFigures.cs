namespace BookletGen.Stability.Damage;

/// <summary>The headline figures after damage, null where unknown. Figures of the GZ curve are the lesser of port and starboard.</summary>
internal sealed class DamagedFigures(FloodingOutcome outcome)
{
    private readonly ResidualStability? listed = outcome.TowardList;

    public FloodedState Fate => outcome.Fate;

    /// <summary>The heel at equilibrium, positive to starboard.</summary>
    public Angle? Heel => outcome.Heel;

    /// <summary>The draught after damage at the perpendicular, on the centreline.</summary>
    public double? DraughtAft => listed?.Plane?.DraughtAt(0);

    /// <inheritdoc cref="DraughtAft"/>
    public double? DraughtForward => listed?.Plane?.DraughtAt(listed.Intact.Configuration.Tables.Hydrostatics.Lbp);

    /// <summary>GM after damage: the slope of the GZ curve at equilibrium.</summary>
    public double? Gm => listed?.Curve.Slope(listed.Rest);

    public double? Freeboard => Lesser(ResidualMeasures.Freeboard);

    /// <summary>The downflooding angle toward the side of the list.</summary>
    public Angle? Downflooding => listed is { Doubt: null, Flooding.IsNever: false } ? listed.Flooding : null;

    public double? Range => Lesser(ResidualMeasures.Range);

    public double? GreatestGz => Lesser(ResidualMeasures.GreatestLever);

    public double? Area => Lesser(ResidualMeasures.Area);

    /// <summary>The figures at each intermediate stage, named by its share of the final floodwater; empty if not worked out.</summary>
    public static IEnumerable<(string Name, DamagedFigures Figures)> OfStages(DamageResult result) =>
        result.Stages.Count != IDamagedHull.Shares.Count
            ? []
            : IDamagedHull.Shares.Zip(
                result.Stages, (share, stage) => (FormattableString.Invariant($"{100 * share:0} %"), new DamagedFigures(stage)));

    private double? Lesser(Func<ResidualStability, Reading> measure) =>
        outcome.Sides.Select(measure).OrderBy(reading => reading.Value).FirstOrDefault().Exactly;
}
