namespace BookletGen.Stability.Limits;

/// <summary>The trims at which KGmax is tabulated. The first and the last bound the trims for which it holds.</summary>
internal static class KgLimitTrims
{
    /// <summary>Returns her tables' trims. A table of one trim stands only for trims near it, so that range's ends are added.</summary>
    public static IReadOnlyList<double> Of(TableSet tables)
    {
        IEnumerable<double>?[] ofEach =
            [tables.Hydrostatics.Layers.Select(layer => layer.Trim), tables.CrossCurves.Grid.Trims, tables.Immersion?.Grid.Trims];
        double[] single = [.. ofEach.Where(each => each?.Count() == 1).Select(each => each!.Single())];
        IReadOnlyList<double> trims = tables.Trims;
        if (single.Length == 0)
        {
            return trims;
        }

        double reach = TrimCoverage.ReachOfOneTrim * tables.Hydrostatics.Lbp;
        var near = new Interval(Rounding.Up(single.Max() - reach, 3), Rounding.Down(single.Min() + reach, 3));
        Interval covered = trims.Count > 1 ? new Interval(trims[0], trims[^1]) : near;
        double[] within =
            [.. trims.Append(near.Least).Append(near.Greatest).Where(near.Contains).Where(covered.Contains).Distinct().Order()];
        return within.Length > 0 ? within : trims;
    }
}
