namespace BookletGen.Stability.Tables;

/// <summary>The tables of a hull that the booklet prints, whether supplied or computed.</summary>
internal sealed record TableSet(HydrostaticTable Hydrostatics, CrossCurveTable CrossCurves, ImmersionTable? Immersion)
{
    /// <summary>Every tabulated trim that all the tables reach, rising; or the trim of the cross curves, if no table has several.</summary>
    public IReadOnlyList<double> Trims
    {
        get
        {
            double[] upright = [.. Hydrostatics.Layers.Select(layer => layer.Trim)];
            double[][] trimmed = [.. Grids().Select(grid => grid.Trims.ToArray()).Append(upright).Where(trims => trims.Length > 1)];
            return trimmed.Length == 0
                ? [CrossCurves.Grid.Layers[0].Trim]
                : [.. trimmed.SelectMany(trims => trims).Distinct().Where(trim => trimmed.All(t => trim >= t[0] && trim <= t[^1])).Order()];
        }
    }

    /// <summary>The displacements that every table reaches at each of its trims; empty (negative in length) where there are none.</summary>
    public Interval Displacements
    {
        get
        {
            Interval[] spans =
            [
                .. Hydrostatics.Layers.Select(layer => new Interval(layer.Rows[0].Displacement, layer.Rows[^1].Displacement)),
                .. Grids().SelectMany(grid => grid.Layers.Select(layer => new Interval(
                    Displacement(grid.Key, layer.Rows[0].Key, layer.Trim) ?? double.NegativeInfinity,
                    Displacement(grid.Key, layer.Rows[^1].Key, layer.Trim) ?? double.PositiveInfinity))),
            ];
            return new Interval(spans.Max(span => span.Least), spans.Min(span => span.Greatest));
        }
    }

    /// <summary>Returns the displacement for which a table's row stands; null for a draught that the hydrostatics do not reach.</summary>
    public double? Displacement(TableKey key, double value, double trim) =>
        key == TableKey.Displacement ? value : Hydrostatics.AtDraught(value, trim).Value?.Displacement;

    private TrimGrid[] Grids() => Immersion is null ? [CrossCurves.Grid] : [CrossCurves.Grid, Immersion.Grid];
}
