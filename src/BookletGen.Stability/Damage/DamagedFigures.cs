using BookletGen.Stability.Rules;

namespace BookletGen.Stability.Damage;

/// <summary>
/// The headline figures after damage; those of the curve are the lesser of port and starboard. One that cannot be had is null.
/// </summary>
internal sealed class DamagedFigures(FloodingOutcome aftermath)
{
    private readonly ResidualStability? listed = aftermath.Listed;

    public FloodedState Fate => aftermath.Fate;

    /// <summary>Positive to starboard.</summary>
    public Angle? Heel => aftermath.Heel;

    /// <summary>On the centreline.</summary>
    public double? DraughtAft => listed?.Plane?.DraughtAt(0);

    /// <inheritdoc cref="DraughtAft"/>
    public double? DraughtForward => listed?.Plane?.DraughtAt(listed.Intact.Configuration.Tables.Hydrostatics.Lbp);

    /// <summary>The slope of her curve at equilibrium.</summary>
    public double? Gm => listed?.Curve.Slope(listed.Rest);

    public double? Freeboard => Lesser(ResidualMeasures.Freeboard);

    /// <summary>Toward her list.</summary>
    public Angle? Downflooding => listed is { Doubt: null, Flooding.IsNever: false } ? listed.Flooding : null;

    public double? Range => Lesser(ResidualMeasures.Range);

    public double? GreatestGz => Lesser(ResidualMeasures.GreatestLever);

    public double? Area => Lesser(ResidualMeasures.Area);

    /// <summary>Each named by its share of the final floodwater; none where they were not worked out.</summary>
    public static IEnumerable<(string Name, DamagedFigures Figures)> OfStages(DamageResult result) =>
        result.Stages.Count != IDamagedHull.Shares.Count
            ? []
            : IDamagedHull.Shares.Zip(
                result.Stages, (share, stage) => (FormattableString.Invariant($"{100 * share:0} %"), new DamagedFigures(stage)));

    private double? Lesser(Func<ResidualStability, Reading> measure) =>
        aftermath.Sides.Select(measure).OrderBy(reading => reading.Value).FirstOrDefault().Exactly;
}
