namespace BookletGen.Stability.Tables;

/// <summary>
/// The heeled waterlines that a KN table contains. Buoyancy is added at the centre of flotation, so the lever of that centre about the keel
/// is y_F = ∂(Δ·KN)/∂Δ; and at one displacement the waterline rolls about that centre. The likely y_F is from a parabola through three
/// rows, and the rough y_F from the chord to the next row: their difference shows how coarse the table is.
/// </summary>
internal sealed class HeeledWaterlines(HydrostaticTable hydrostatics, CrossCurveTable likely, CrossCurveTable rough)
{
    /// <summary>Derives the heeled waterlines from cross curves; null unless every trim has two rows of known displacement.</summary>
    public static HeeledWaterlines? Of(HydrostaticTable hydrostatics, CrossCurveTable kn)
    {
        IEnumerable<GridRow> Placed(TrimLayer<GridRow> layer) =>
            from row in layer.Rows
            let upright = hydrostatics.Near(TableKey.Draught, row.Key, layer.Trim)
            where upright is not null
            select row with { Key = upright.Displacement };

        TrimLayer<GridRow>[] ByDisplacement(TrimGrid grid) =>
            [.. grid.Layers.Select(layer => grid.Key == TableKey.Draught ? layer with { Rows = [.. Placed(layer)] } : layer)];

        (TrimLayer<GridRow>[] starboard, TrimLayer<GridRow>[]? port) =
            (ByDisplacement(kn.Grid), kn.Port is null ? null : ByDisplacement(kn.Port));
        CrossCurveTable Flotation(bool parabola) =>
            new(kn.Heels, Derivative(starboard, parabola)) { Port = port is null ? null : Derivative(port, parabola) };

        return starboard.All(layer => layer.Rows.Count >= 2) ? new HeeledWaterlines(hydrostatics, Flotation(true), Flotation(false)) : null;
    }

    /// <summary>Returns the waterline as she heels from an upright one; null outside the cross curves.</summary>
    public HeeledWaterline? At(Hydrostatics upright) => (Curve(likely, upright), Curve(rough, upright)) is ({ } a, { } b)
        ? new HeeledWaterline(upright, hydrostatics.Lbp, a, b)
        : null;

    private CrossCurve? Curve(CrossCurveTable table, Hydrostatics upright) =>
        table.Grid.At(upright, hydrostatics, CrossCurveTable.Name).Value is { } starboard
            ? new CrossCurve(table.Heels, starboard, table.Port?.At(upright, hydrostatics, CrossCurveTable.Name).Value)
            : null;

    private static TrimGrid Derivative(TrimLayer<GridRow>[] layers, bool parabola) =>
        new(TableKey.Displacement, [.. layers.Select(layer => Derivative(layer, parabola))]);

    private static TrimLayer<GridRow> Derivative(TrimLayer<GridRow> layer, bool parabola) =>
        layer with { Rows = [.. layer.Rows.Select((row, n) => row with { Values = Derivative(layer.Rows, n, parabola) })] };

    private static double[] Derivative(IReadOnlyList<GridRow> rows, int n, bool parabola)
    {
        double Moment(int row, int heel) => rows[row].Key * rows[row].Values[heel];
        double Chord(int from, int heel) => (Moment(from + 1, heel) - Moment(from, heel)) / (rows[from + 1].Key - rows[from].Key);

        double Tangent(int heel)
        {
            int first = Math.Clamp(n - 1, 0, rows.Count - 3);
            double bend = (Chord(first + 1, heel) - Chord(first, heel)) / (rows[first + 2].Key - rows[first].Key);
            return Chord(first, heel) + (bend * ((2 * rows[n].Key) - rows[first].Key - rows[first + 1].Key));
        }

        // Two rows give only their chord, and KN itself stands for how wrong that chord may be.
        double OfTwoRows(double kn, int heel) =>
            parabola ? Chord(0, heel) : double.Lerp(Chord(0, heel), kn, 1 - (rows[0].Key / rows[1].Key));
        double OfMoreRows(int heel) => parabola ? Tangent(heel) : Chord(Math.Min(n, rows.Count - 2), heel);

        return [.. rows[n].Values.Select((kn, heel) => rows.Count == 2 ? OfTwoRows(kn, heel) : OfMoreRows(heel))];
    }
}
