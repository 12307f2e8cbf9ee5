namespace BookletGen.Stability.Assessing.Figures;

/// <summary>The worst figures of the conditions in the configuration at an index, and the loading calculator's limits for it.</summary>
internal sealed class ConfigurationFigures(Assessment assessment, int index)
{
    private readonly VesselModel vessel = assessment.Vessel;

    public Configuration Configuration => vessel.Configurations[index];

    /// <summary>The lightship with the configuration's weights shifted.</summary>
    public Weight Lightship => Conditions.First().Weights.Lightship;

    public Status Status => Conditions.Min(result => result.Status);

    public KgLimitTable KgLimits => assessment.KgLimits[index];

    /// <summary>The deductions from KGmax for a loading that is off the centreline.</summary>
    public KgAllowances Allowances => field ??= KgAllowances.Of(vessel, KgLimits, assessment.Conditions.Min(c => c.Weights.FluidKg));

    /// <summary>How far the draught at the load line mark may be misread from the tables, in metres.</summary>
    public double DraughtDoubt => WorkingRange.DraughtDoubt(vessel, KgLimits);

    /// <summary>The displacement and fluid KG of the listed conditions, lightest first. Of equal displacements, the highest KG.</summary>
    public IReadOnlyList<(double Mass, double Kg)> ListedLoadings => field ??=
    [
        .. Conditions.GroupBy(result => Math.Round(result.Weights.Total.Mass, 6), result => result.Weights.FluidKg)
            .Select(same => (Mass: same.Key, Kg: same.Max())).OrderBy(each => each.Mass),
    ];

    private IEnumerable<ConditionResult> Conditions => assessment.Conditions.Where(c => ReferenceEquals(c.Configuration, Configuration));

    /// <summary>Returns the least of a figure over the configuration's conditions; null if any condition lacks the figure.</summary>
    public double? Least(Func<ConditionResult, double?> figure) => Conditions.Select(figure).LeastOfAll();

    /// <summary>Tabulates the immersion angles of openings that the vessel's tables omit; null if some angle is unknown.</summary>
    public OpeningAngles? ImmersionAngles(IReadOnlyList<Opening> openings) => OpeningAngles.Of(KgLimits, openings);
}
