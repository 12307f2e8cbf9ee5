namespace BookletGen.Stability.Tables;

/// <summary>How far the KM that is read from a hydrostatic table may lie from the true one.</summary>
internal static class MetacentreReading
{
    /// <summary>
    /// Trim raises the waterline at one end and lowers it at the other. The waterplane's inertia changes by at most this share of what
    /// it would if her whole length sank or rose as far as an end does.
    /// </summary>
    private const double ShareOfOneEnd = 0.8;

    /// <summary>
    /// Trim raises a box's KB by the trim squared over 24 times her draught. A table of two trims does not show that bend, so its KM is
    /// allowed this share of trim squared over draught, which leaves room for a flared stern.
    /// </summary>
    private const double BendOfTwoTrims = 0.25;

    /// <summary>
    /// A flared side gains at most this many times her waterplane's inertia over her draught. A faster gain in a trimmed table is a
    /// step, such as a sponson, that the trim has spread out, and that is sharp again between the two trims.
    /// </summary>
    private const double GreatestFlare = 1;

    /// <summary>With only two rows, which show no bend, the error in KM is this many times the gap between two readings of them.</summary>
    private const double TwoRowFactor = 2;

    /// <summary>Returns the best estimate of KM between rows; null outside the table. Δ·KM is interpolated: a parabola for a box.</summary>
    public static double? Best(HydrostaticTable table, TableKey key, double value, double trim)
    {
        if (table.Near(key, value, trim) is not { } at)
        {
            return null;
        }

        TrimLayer<Hydrostatics>? layer = table.Layers is [var only] ? only : table.Layers.FirstOrDefault(each => each.Trim == trim);
        return layer is null || at.Displacement <= 0
            ? at.Kmt
            : Interpolation.Smooth(Moments(layer.Rows, at.Displacement), at.Displacement).Value / at.Displacement;
    }

    /// <summary>Returns the KM of a waterline that was read from a hydrostatic table, with its errors.</summary>
    public static GridFigure At(HydrostaticTable table, Hydrostatics upright)
    {
        double mass = upright.Displacement;
        double trim = table.Layers is [var only] ? only.Trim : upright.Trim;
        if (mass <= 0 || Bracket.Find(table.Layers, layer => layer.Trim, trim) is not { } trims)
        {
            return new GridFigure(upright.Kmt, 0, 0);
        }

        double RowError(TrimLayer<Hydrostatics> layer)
        {
            TableSample[] moments = Moments(layer.Rows, mass);
            double asRead = table.Near(TableKey.Displacement, mass, layer.Trim)?.Kmt ?? upright.Kmt;
            return moments.Length == 2
                ? TwoRowFactor * Math.Abs(asRead - (Interpolation.Smooth(moments, mass).Value / mass))
                : Interpolation.FromOneSide(moments, mass, asRead * mass) / mass;
        }

        return new GridFigure(upright.Kmt, Math.Max(RowError(trims.Lower), RowError(trims.Upper)), TrimError(table, upright, trims));
    }

    public static TrimCoverage Coverage(HydrostaticTable table, Hydrostatics upright) =>
        TrimCoverage.Of(HydrostaticTable.Name, table.Layers.Select(layer => layer.Trim), upright, table.Lbp);

    private static double TrimError(HydrostaticTable table, Hydrostatics upright, RowPair<TrimLayer<Hydrostatics>> trims)
    {
        (double mass, double trim) = (upright.Displacement, upright.Trim);
        if (table.Layers is [var only])
        {
            double rise = Math.Abs(trim - only.Trim) / 2;
            return ShareOfOneEnd * Steepness(only, mass, rise) * rise;
        }

        TableSample[] byTrim =
        [
            .. from layer in Interpolation.Around(table.Layers, layer => layer.Trim, trim)
               let at = table.Near(TableKey.Displacement, mass, layer.Trim)
               where at is not null
               select new TableSample(layer.Trim, at.Kmt),
        ];
        double flare = GreatestFlare * (upright.Kmt - (upright.Vcb ?? (upright.Draught / 2))) / Math.Abs(upright.Draught);
        double Distance(TrimLayer<Hydrostatics> layer) => Math.Abs(trim - layer.Trim);
        double BeyondFlare(TrimLayer<Hydrostatics> layer) => Math.Max(Steepness(layer, mass, Distance(layer) / 2) - flare, 0);

        double uneven = trims.Interpolate(layer => Unevenness(layer, mass, Distance(layer)));
        if (byTrim.Length > 2)
        {
            // The other trims show what a fair hull does, so unevenness counts only as far as it is steep enough to be a step.
            double steep = Math.Max(BeyondFlare(trims.Lower), BeyondFlare(trims.Upper));
            return Interpolation.Straight(byTrim, trim).Error + (uneven * (steep >= flare ? 1 : steep / flare));
        }

        double bend = BendOfTwoTrims * Distance(trims.Lower) * Distance(trims.Upper) / Math.Abs(upright.Draught);
        return bend + Math.Max(uneven, trims.Interpolate(layer => BeyondFlare(layer) * Distance(layer)));
    }

    private static TableSample[] Moments(IReadOnlyList<Hydrostatics> rows, double mass) => Array.ConvertAll(
        Interpolation.Around(rows, row => row.Displacement, mass), row => new TableSample(row.Displacement, row.Displacement * row.Kmt));

    /// <summary>
    /// Returns how far BM departs from a straight line over the draughts that a trim sweeps. A line between two trims follows what an even
    /// flare does, and misses a knuckle or a step by about this much.
    /// </summary>
    private static double Unevenness(TrimLayer<Hydrostatics> layer, double mass, double trim)
    {
        if (Draught(layer, mass) is not { } draught)
        {
            return 0;
        }

        double span = Math.Min(trim, Math.Min(draught - layer.Rows[0].Draught, layer.Rows[^1].Draught - draught));
        double At(double share) => BmChange(layer, mass, share * span);

        return Math.Abs(At(0.5) + At(-0.5)) + Math.Abs(At(0.5) - At(-0.5) - ((At(1) - At(-1)) / 2));
    }

    /// <summary>Returns the faster of BM's rates of change over a distance above her waterline and below it, within the table.</summary>
    private static double Steepness(TrimLayer<Hydrostatics> layer, double mass, double distance)
    {
        if (Draught(layer, mass) is not { } draught)
        {
            return 0;
        }

        double Over(double rise) => Math.Abs(rise) < Bracket.Slack ? 0 : Math.Abs(BmChange(layer, mass, rise) / rise);

        return Math.Max(
            Over(Math.Min(distance, layer.Rows[^1].Draught - draught)), Over(Math.Max(-distance, layer.Rows[0].Draught - draught)));
    }

    private static double? Draught(TrimLayer<Hydrostatics> layer, double mass) =>
        Bracket.Find(layer.Rows, row => row.Displacement, mass)?.Interpolate(row => row.Draught);

    /// <summary>Returns how BM would change at a displacement within the table, with the waterplane from some way above.</summary>
    private static double BmChange(TrimLayer<Hydrostatics> layer, double mass, double rise)
    {
        static double Inertia(Hydrostatics row) => row.Displacement * (row.Kmt - (row.Vcb ?? (row.Draught / 2)));

        RowPair<Hydrostatics> here = Bracket.Find(layer.Rows, row => row.Displacement, mass)!.Value;
        double draught = Math.Clamp(here.Interpolate(row => row.Draught) + rise, layer.Rows[0].Draught, layer.Rows[^1].Draught);
        return (Bracket.Find(layer.Rows, row => row.Draught, draught)!.Value.Interpolate(Inertia) - here.Interpolate(Inertia)) / mass;
    }
}
