namespace BookletGen.Stability.Assessing.Posted;

/// <summary>The greatest mean apparent wind for a set of sails in a configuration, in knots rounded down.</summary>
internal sealed record PostedWind(Configuration Configuration, SailSet Sails, double Knots);

/// <summary>The limits of heel and wind that a sailing vessel posts.</summary>
internal sealed class PostedSailing(Assessment assessment, LoadingLimits loading)
{
    /// <summary>A monohull's greatest steady heel, in whole degrees: the least of her listed conditions, valid for those only.</summary>
    public double? SteadyHeel { get; } = assessment.Squalls?.StatedHeel.Degrees;

    /// <summary>Whether the steady heel angle rests on an estimated downflooding angle. It is then the least that could be.</summary>
    public bool IsEstimate { get; } = assessment.Vessel.HasSteadyHeel
        && assessment.Conditions.SelectMany(condition => condition.Waterline.Flooding.Both).Any(SailingLimits.IsEstimate);

    /// <summary>A monohull's wind speeds for her listed conditions in each configuration, in whole knots.</summary>
    public IReadOnlyList<(Configuration Configuration, IReadOnlyList<SailWindSpeeds> Speeds)> WindSpeeds { get; } =
        [.. assessment.Vessel.Configurations.Select(configuration => (configuration, WholeKnots(assessment, configuration)))];

    /// <summary>A multihull's advised winds, valid for her listed conditions and any upright loading inside the posted limits.</summary>
    public IReadOnlyList<PostedWind> AdvisedWinds { get; } =
        [.. assessment.KgLimits.SelectMany(table => Advised(assessment, table, loading))];

    /// <summary>The tables that give the steady heel angle or the advised winds for any other loading.</summary>
    public IReadOnlyList<SailingTable> Tables { get; } = [.. assessment.KgLimits.SelectMany(table => SailingTable.Of(assessment, table))];

    private static IReadOnlyList<SailWindSpeeds> WholeKnots(Assessment assessment, Configuration configuration)
    {
        static double? Whole(double? knots) => knots is { } known ? Rounding.Down(known, 0) : null;

        IReadOnlyList<SailWindSpeeds> exact = SailingLimits.Monohull(assessment.Conditions, configuration, assessment.Squalls?.StatedHeel);
        return [.. exact.Select(at => new SailWindSpeeds(at.Sails, Whole(at.SteadyHeel), Whole(at.Downflooding), Whole(at.Capsize)))];
    }

    /// <summary>Returns a multihull's advised winds. A lower G only raises her righting moments, so the posted KGmax governs.</summary>
    private static IEnumerable<PostedWind> Advised(Assessment assessment, KgLimitTable table, LoadingLimits loading)
    {
        IReadOnlyList<AdvisedWind> winds = SailingLimits.Multihull(assessment.Conditions, table.Configuration);
        Waterline[] waterlines = winds.Count == 0 ? [] : [.. WaterlinesWithin(assessment.Vessel, table, loading)];
        ConditionResult[] listed = [.. assessment.Conditions.Where(result => ReferenceEquals(result.Configuration, table.Configuration))];
        foreach (SailSet sails in winds.Select(wind => wind.Sails))
        {
            double?[] knots =
            [
                .. listed.Select(c => SailingLimits.AdvisedKnots(sails, c.Waterline, c.Weights.FluidKg, c.Weights.Total.Centre.Y)),
                .. waterlines.Select(waterline => SailingTable.GuardedWind(sails, waterline, loading.KgMax!.Value)),
            ];
            if (knots.LeastOfAll() is { } least)
            {
                yield return new PostedWind(table.Configuration, sails, Rounding.Down(least, 0));
            }
        }
    }

    /// <summary>Returns the waterlines inside the posted limits where KGmax was calculated, and more at the limits' two ends.</summary>
    private static IEnumerable<Waterline> WaterlinesWithin(VesselModel vessel, KgLimitTable table, LoadingLimits loading)
    {
        if (loading is not { Displacements: { } masses, Trims: { } trims, KgMax: { } kg })
        {
            return [];
        }

        IEnumerable<Waterline> ends =
            from mass in new[] { masses.Least, masses.Greatest }
            from trim in table.Trims.Where(trims.Contains).Append(trims.Least).Append(trims.Greatest).Distinct()
            let upright = table.Configuration.Buoyancy.AtDisplacement(mass, trim).Value
            let heeling = upright is null ? null : table.Configuration.Buoyancy.Heel(upright, kg).Value
            where heeling is not null
            select new Waterline(
                vessel, table.Configuration, upright, LiquidShift.Allowing(heeling, table.ShiftMoment, upright.Displacement));
        return table.Samples.Where(sample => masses.Contains(sample.Displacement) && trims.Contains(sample.Trim))
            .Select(sample => sample.Waterline).Concat(ends);
    }
}
