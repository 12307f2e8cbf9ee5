namespace BookletGen.Stability.Limits;

/// <summary>The displacements at which she can be loaded at all.</summary>
internal static class WorkingRange
{
    /// <summary>Returns the displacements from lightship to her summer draught at the trim that carries most; open if not known.</summary>
    public static Interval Of(VesselModel vessel, Configuration configuration, IEnumerable<double> trims)
    {
        double?[] deepest = [.. trims.Select(trim => AtSummerDraught(vessel, configuration, trim))];
        return new Interval(vessel.Lightship?.Weight.Mass ?? 0, deepest.Contains(null) ? double.PositiveInfinity : deepest.Max()!.Value);
    }

    /// <summary>Returns the rows of a KGmax table that cover the displacements at which she can be loaded.</summary>
    public static IReadOnlyList<KgLimitRow> Rows(VesselModel vessel, KgLimitTable table)
    {
        (Interval working, IReadOnlyList<KgLimitRow> rows) = (Of(vessel, table.Configuration, table.Trims), table.Rows);
        return
        [
            .. rows.Where((_, n) => (n == 0 || rows[n - 1].Displacement < working.Greatest)
                && (n == rows.Count - 1 || rows[n + 1].Displacement > working.Least)),
        ];
    }

    /// <summary>
    /// Returns how far, in metres, hydrostatics computed from a hull model may misread her draught at the load line mark when she floats
    /// there. Zero for supplied hydrostatics, since the engine reads those too.
    /// </summary>
    public static double DraughtDoubt(VesselModel vessel, KgLimitTable table)
    {
        HydrostaticTable hydrostatics = table.Configuration.Tables.Hydrostatics;
        IEnumerable<double?> errors =
            from trim in table.Samples.Select(sample => sample.Trim).Concat(table.Trims).Distinct()
            let mass = hydrostatics.Computed ? AtSummerDraught(vessel, table.Configuration, trim) : null
            where mass is not null
            select hydrostatics.AtDisplacement(mass.Value, trim).Value?.DraughtAt(LoadLine.Place(vessel), hydrostatics.Lbp)
                - vessel.Dimensions.SummerDraught;
        return errors.OfType<double>().Select(error => Rounding.Up((2 * Math.Abs(error)) + LoadLine.Slack, 3)).DefaultIfEmpty().Max();
    }

    /// <summary>Returns her displacement with the load line mark just awash; null with no mark, or if her tables do not reach it.</summary>
    public static double? AtSummerDraught(VesselModel vessel, Configuration configuration, double trim)
    {
        if (vessel.Dimensions is not { SummerDraught: { } summer, Lbp: { } lbp })
        {
            return null;
        }

        double amidships = summer - (trim * (0.5 - (LoadLine.Place(vessel) / lbp)));
        return configuration.Buoyancy.AtDraught(amidships, trim).Value?.Displacement;
    }
}
