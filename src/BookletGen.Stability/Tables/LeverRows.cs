namespace BookletGen.Stability.Tables;

/// <summary>
/// Reads KN between the rows of a cross-curve table. KN itself bends sharply with displacement, as BM does, so its moment Δ·KN is
/// interpolated: that is a parabola for a wall-sided hull. At small heels KN is then moved by what her hydrostatics, whose rows are
/// closer, show of KM between the same rows; which comes to interpolating KN − KM·sin φ there.
/// </summary>
/// <param name="heels">The heels of the table's columns.</param>
/// <param name="keyedBy">What its rows are entered by. A draught serves as the weight of the moment as well as a displacement does.</param>
/// <param name="hydrostatics">The hydrostatics of the same hull; null where there are none, as for a damaged hull.</param>
internal sealed class LeverRows(IReadOnlyList<Angle> heels, TableKey keyedBy, HydrostaticTable? hydrostatics)
{
    /// <summary>Two rows do not show how Δ·KN bends. Its second derivative is taken to be at most this many times KN/Δ.</summary>
    private const double UnseenBend = 1;

    /// <summary>A row of KN under this share of her displacement is ignored: it shows her bottom, and nothing of her sides.</summary>
    private const double LightestShare = 0.2;

    /// <inheritdoc cref="RowReader"/>
    public Interpolated[] Read(GridRow[] around, double key, double trim)
    {
        if (around is [var row])
        {
            return [.. row.Values.Select(kn => new Interpolated(kn, 0))];
        }

        (GridRow lower, GridRow upper, _) = Bracket.Find(around, each => each.Key, key)!.Value;
        around = Array.FindAll(around, each => each.Key >= Math.Min(LightestShare * key, lower.Key));
        double unseenShare = around.Length > 2 ? 0 : UnseenBend / 2 * (key - lower.Key) * (upper.Key - key) / (key * key);
        double kmExcess = KmExcess(around, key, trim, lower, upper);
        double reach = Reach(lower, upper, trim);
        Interpolated AtHeel(Angle heel, int n)
        {
            Interpolated kn = ByMoment(around, key, each => each.Values[n]);
            double move = heel >= Angle.BeamEnds || kmExcess == 0 ? 0 : kmExcess * heel.Sin / (1 + Math.Pow(heel.Tan / reach, 2));

            // What KM shows may be a step just at the water, which a little heel undoes, so the whole move is in doubt.
            return new Interpolated(kn.Value + move, kn.Error + Math.Abs(move) + (unseenShare * Math.Abs(kn.Value)));
        }

        return [.. heels.Select(AtHeel)];
    }

    private static Interpolated ByMoment(GridRow[] around, double key, Func<GridRow, double> lever)
    {
        // A draught to a baseline above her keel can be negative, and is then no weight.
        double Weight(double at) => around[0].Key > 0 ? at : 1;

        TableSample[] moments = Array.ConvertAll(around, row => new TableSample(row.Key, Weight(row.Key) * lever(row)));
        Interpolated moment = Interpolation.Smooth(moments, key);
        return new Interpolated(moment.Value / Weight(key), moment.Error / Weight(key));
    }

    /// <summary>Returns her KM less the KM interpolated at the rows of KN. Beyond the hydrostatics, a row's first lever gives KM.</summary>
    private double KmExcess(GridRow[] around, double key, double trim, GridRow lower, GridRow upper)
    {
        double? Km(double at) => hydrostatics is null ? null : MetacentreReading.Best(hydrostatics, keyedBy, at, trim);

        return Km(key) is { } km && (Km(lower.Key) ?? Km(upper.Key)) is not null
            ? km - ByMoment(around, key, row => Km(row.Key) ?? ((row.Values[1] - row.Values[0]) / heels[1].Sin)).Value
            : 0;
    }

    /// <summary>
    /// Returns the tangent of the heel at which her side sweeps half the draughts between two rows. Beyond that heel, the shape between the
    /// rows is averaged with the rest of her side. Her greatest KN stands for her half-breadth.
    /// </summary>
    private double Reach(GridRow lower, GridRow upper, double trim)
    {
        double? Draught(GridRow row) => hydrostatics?.Near(keyedBy, row.Key, trim)?.Draught;

        double gap = (Draught(upper) - Draught(lower))
            ?? (Draught(upper) / upper.Key * (upper.Key - lower.Key))
            ?? (Draught(lower) / lower.Key * (upper.Key - lower.Key))
            ?? 0;
        return gap / 2 / upper.Values.Max();
    }
}
