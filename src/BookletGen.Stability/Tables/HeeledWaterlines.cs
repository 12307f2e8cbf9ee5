using BookletGen.Stability.Flotation;

namespace BookletGen.Stability.Tables;

/// <summary>
/// The heeled waterlines that a KN table contains. Buoyancy is added at the centre of flotation, so the lever of that centre
/// about the keel is y_F = ∂(Δ·KN)/∂Δ; and at one displacement the waterline rolls about it.
/// </summary>
internal sealed class HeeledWaterlines
{
    private readonly HydrostaticTable hydrostatics;

    /// <summary>y_F in place of KN, from a parabola through three rows.</summary>
    private readonly CrossCurveTable likely;

    /// <summary>The same from the chord to the next row, which errs more: the difference shows how coarse the table is.</summary>
    private readonly CrossCurveTable rough;

    private HeeledWaterlines(HydrostaticTable hydrostatics, CrossCurveTable likely, CrossCurveTable rough) =>
        (this.hydrostatics, this.likely, this.rough) = (hydrostatics, likely, rough);

    /// <summary>Null unless every trim has two rows of known displacement.</summary>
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

    /// <summary>Null outside the table.</summary>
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
        double Chord(int from, int heel) =>
            ((rows[from + 1].Key * rows[from + 1].Values[heel]) - (rows[from].Key * rows[from].Values[heel])) / (rows[from
                + 1].Key - rows[from].Key);

        double Tangent(int heel)
        {
            int first = Math.Clamp(n - 1, 0, rows.Count - 3);
            double bend = (Chord(first + 1, heel) - Chord(first, heel)) / (rows[first + 2].Key - rows[first].Key);
            return Chord(first, heel) + (bend * ((2 * rows[n].Key) - rows[first].Key - rows[first + 1].Key));
        }

        // Two rows give only their chord, and KN itself stands for how wrong that may be.
        return
        [
            .. rows[n].Values.Select((kn, heel) => rows.Count == 2
                ? parabola ? Chord(0, heel) : double.Lerp(Chord(0, heel), kn, 1 - (rows[0].Key / rows[1].Key))
                : parabola ? Tangent(heel) : Chord(Math.Min(n, rows.Count - 2), heel)),
        ];
    }
}
