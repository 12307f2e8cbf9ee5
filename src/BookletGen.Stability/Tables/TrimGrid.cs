namespace BookletGen.Stability.Tables;

/// <summary>One row of a table: its displacement or draught amidships, and a value for each column.</summary>
internal sealed record GridRow(double Key, IReadOnlyList<double> Values);

/// <summary>One column of a table read at a waterline, with the errors, either way, from reading between rows and between trims.</summary>
internal readonly record struct GridFigure(double Value, double RowError, double TrimError);

/// <summary>Interpolates every column at a displacement or draught, from the rows around it in the layer of one trim.</summary>
internal delegate Interpolated[] RowReader(GridRow[] around, double key, double trim);

/// <summary>Rows of figures, entered by displacement or draught, in one or more layers of rising trim. It is linear in trim.</summary>
internal sealed record TrimGrid(TableKey Key, IReadOnlyList<TrimLayer<GridRow>> Layers)
{
    public IEnumerable<double> Trims => Layers.Select(layer => layer.Trim);

    /// <summary>Reads the row for a waterline by straight lines. Between a finite and an infinite value, the finite holds.</summary>
    public Answer<double[]> At(Hydrostatics upright, HydrostaticTable hydrostatics, string table) =>
        Read(upright, hydrostatics, table, Straight).Then<double[]>(row => Array.ConvertAll(row, figure => figure.Value));

    /// <summary>
    /// Reads the row for a waterline, with its errors. The hydrostatics give her draught at each trim, and a refusal uses the name of the
    /// table, a plural. A grid of one trim answers at every trim, and a grid of fewer than three shows too little of what trim does: <see
    /// cref="TrimCoverage"/> has the rest of that error.
    /// </summary>
    public Answer<GridFigure[]> Read(Hydrostatics upright, HydrostaticTable hydrostatics, string table, RowReader reader)
    {
        Answer<Interpolated[]> Within(TrimLayer<GridRow> layer)
        {
            double key = Key == TableKey.Displacement
                ? upright.Displacement
                : (hydrostatics.AtDisplacement(upright.Displacement, layer.Trim).Value ?? upright).Draught;
            return Bracket.Find(layer.Rows, row => row.Key, key) is null
                ? OutsideTable.Key(table, Key, key, layer.Rows[0].Key, layer.Rows[^1].Key, layer.Trim)
                : reader(Interpolation.Around(layer.Rows, row => row.Key, key), key, layer.Trim);
        }

        double trim = Layers is [var only] ? only.Trim : upright.Trim;
        if (Bracket.Find(Layers, layer => layer.Trim, trim) is not { } trims)
        {
            return OutsideTable.Trim(table, $"a trim of {OutsideTable.Words(trim)}", Layers[0].Trim, Layers[^1].Trim);
        }

        var readings = new List<(double Trim, Interpolated[] Row)>();
        foreach (TrimLayer<GridRow> layer in Interpolation.Around(Layers, layer => layer.Trim, trim))
        {
            Answer<Interpolated[]> row = Within(layer);
            if (!row.Refused)
            {
                readings.Add((layer.Trim, row.Value));
            }
            else if (layer.Trim == trims.Lower.Trim || layer.Trim == trims.Upper.Trim)
            {
                return row.Refusal;
            }
        }

        (Interpolated[] lower, Interpolated[] upper) =
            (readings.Find(at => at.Trim == trims.Lower.Trim).Row, readings.Find(at => at.Trim == trims.Upper.Trim).Row);
        GridFigure Column(int n)
        {
            Interpolated across = StraightOrFinite([.. readings.Select(at => new TableSample(at.Trim, at.Row[n].Value))], trim);
            return new GridFigure(across.Value, double.Lerp(lower[n].Error, upper[n].Error, trims.Fraction), across.Error);
        }

        return Enumerable.Range(0, lower.Length).Select(Column).ToArray();
    }

    /// <summary>A <see cref="RowReader"/> that takes straight lines between rows.</summary>
    public static Interpolated[] Straight(GridRow[] around, double key, double trim) =>
    [
        .. Enumerable.Range(0, around[0].Values.Count)
            .Select(n => StraightOrFinite(Array.ConvertAll(around, row => new TableSample(row.Key, row.Values[n])), key)),
    ];

    private static Interpolated StraightOrFinite(TableSample[] samples, double at)
    {
        (TableSample lower, TableSample upper, _) = Bracket.Find(samples, sample => sample.Key, at)!.Value;
        if (double.IsInfinity(lower.Value) || double.IsInfinity(upper.Value))
        {
            return new Interpolated(Math.Min(lower.Value, upper.Value), 0);
        }

        return Interpolation.Straight(Array.FindAll(samples, sample => double.IsFinite(sample.Value)), at);
    }
}

/// <summary>The part of a table for one trim by the stern. It has at least one row, rising strictly in draught and displacement.</summary>
internal sealed record TrimLayer<TRow>(double Trim, IReadOnlyList<TRow> Rows);

/// <summary>The quantity by which a table is entered.</summary>
internal enum TableKey
{
    Displacement,
    Draught,
}
