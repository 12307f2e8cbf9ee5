using BookletGen.Stability.Flotation;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Threading;

namespace BookletGen.Stability.Hulls;

/// <summary>Computes a hull model's tables. Each row is worked out on its own, so no figure depends on the number of cores.</summary>
internal static class HullTables
{
    /// <summary>Sides whose levers differ by less, in metres, differ only in their meshing, and share a table of the lesser.</summary>
    private const double SameSides = 0.002;

    /// <summary>The tables that were supplied, and the others computed.</summary>
    /// <param name="hull">With its ranges set, but perhaps for the heels.</param>
    /// <param name="progress">Hears the share of the work that is done.</param>
    public static Answer<TableSet> Of(HullBuoyancy hull, IProgress<double>? progress = null)
    {
        if (hull.Ranges is not { Trims: { } trims, Draughts: { } draughts, Displacements: { } displacements, Kg: { } kg })
        {
            throw new ArgumentException("The ranges must be set.", nameof(hull));
        }

        return (hull.SuppliedHydrostatics ?? Upright(hull.Model, trims, draughts)).Then(hydrostatics =>
            hull is { SuppliedCrossCurves: { } supplied, SuppliedImmersion: { } immersion }
                ? new TableSet(hydrostatics, supplied, immersion)
                : (hull.Ranges.Heels?.ToArray() ?? TableHeels.For(hull.Model, displacements, kg)).Then(heels =>
                    Heeled(hull, new Grid(trims, displacements, heels, kg), progress).Then<TableSet>(layers => new TableSet(
                        hydrostatics,
                        hull.SuppliedCrossCurves ?? CrossCurves(layers, heels),
                        hull.SuppliedImmersion ?? Immersions(layers, hull.Immersibles)))));
    }

    /// <summary>A draught that misses the hull at some trim has no row there.</summary>
    private static Answer<HydrostaticTable> Upright(HullModel model, IReadOnlyList<double> trims, IReadOnlyList<double> draughts)
    {
        TrimLayer<Hydrostatics>[] layers =
        [
            .. trims.AsParallel().AsOrdered().Select(trim => new TrimLayer<Hydrostatics>(
                trim, [.. draughts.Select(draught => model.AtDraught(draught, trim).Value).OfType<Hydrostatics>()])),
        ];
        return layers.FirstOrDefault(layer => layer.Rows.Count == 0) is { } empty
            ? model.AtDraught(draughts[0], empty.Trim).Refusal!
            : new HydrostaticTable(layers, model.Lbp) { Computed = true };
    }

    /// <summary>A table stops short of the displacements at which, trimmed and heeled, she would sink by one end.</summary>
    private static Answer<TrimLayer<Row>[]> Heeled(HullBuoyancy hull, Grid grid, IProgress<double>? progress)
    {
        (double Trim, double Mass)[] places = [.. grid.Trims.SelectMany(trim => grid.Displacements.Select(mass => (trim, mass)))];
        IReadOnlyList<ImmersionPoint> columns = hull.Immersibles;
        int done = 0;
        Answer<Row>[] rows = ParallelWork.Map(places, place =>
        {
            (double trim, double mass) = place;
            Answer<Row> row = hull.Model.Sweep(mass, trim, grid.Kg).Then(sweep => Read(sweep, mass, grid.Heels, columns));
            progress?.Report((double)Interlocked.Increment(ref done) / places.Length);
            return row;
        });

        int failed = Array.FindIndex(rows, row => row.Refused && row.Refusal != FlotationSolver.Upends);
        failed = failed < 0 && rows.All(row => row.Refused) ? 0 : failed;
        if (failed >= 0 && rows[failed].Refusal is { } refusal)
        {
            string place = $"{places[failed].Mass:0.###} t and {OutsideTable.Words(places[failed].Trim)}";
            return refusal with { Cause = $"at {place}, {refusal.Cause}" };
        }

        return grid.Trims
            .Zip(rows.Chunk(grid.Displacements.Count), (trim, layer) => new TrimLayer<Row>(
                trim, [.. layer.SkipWhile(row => row.Refused).TakeWhile(row => !row.Refused).Select(row => row.Value!)]))
            .SkipWhile(layer => layer.Rows.Count == 0).TakeWhile(layer => layer.Rows.Count > 0).ToArray();
    }

    private static Answer<Row> Read(HeelSweep sweep, double displacement, Angle[] heels, IReadOnlyList<ImmersionPoint> columns)
    {
        Refusal? refusal = null;
        T Unless<T>((T Value, Refusal? Refusal) answer)
        {
            refusal ??= answer.Refusal;
            return answer.Value;
        }

        BySide<double[]> levers = Sides.Each(side => Array.ConvertAll(heels, heel => Unless(sweep.KnAt(side, heel))));
        var row = new Row(displacement, levers, [.. columns.Select(column => Unless(sweep.Immersion(column)).Degrees)]);
        return refusal is null ? row : refusal;
    }

    private static CrossCurveTable CrossCurves(TrimLayer<Row>[] layers, Angle[] heels)
    {
        bool Alike(Row row) => row.Kn.Starboard.Zip(row.Kn.Port).All(kn => Math.Abs(kn.First - kn.Second) <= SameSides);
        double[] Lesser(Row row) => [.. heels.Select((heel, n) => heel.Sin == 0 ? 0 : Math.Min(row.Kn.Starboard[n], row.Kn.Port[n]))];

        return layers.SelectMany(layer => layer.Rows).All(Alike)
            ? new(heels, Tabulate(layers, Lesser)) { Computed = true }
            : new(heels, Tabulate(layers, row => row.Kn.Starboard)) { Port = Tabulate(layers, row => row.Kn.Port), Computed = true };
    }

    private static ImmersionTable? Immersions(TrimLayer<Row>[] layers, IReadOnlyList<ImmersionPoint> columns) =>
        columns.Count == 0 ? null : new([.. columns.Select(column => column.Id)], Tabulate(layers, row => row.Angles)) { Computed = true };

    private static TrimGrid Tabulate(TrimLayer<Row>[] layers, Func<Row, double[]> values) => new(
        TableKey.Displacement,
        [.. layers.Select(layer => new TrimLayer<GridRow>(layer.Trim, [.. layer.Rows.Select(row => new GridRow(row.Mass, values(row)))]))]);

    private sealed record Grid(IReadOnlyList<double> Trims, IReadOnlyList<double> Displacements, Angle[] Heels, double Kg);

    private sealed record Row(double Mass, BySide<double[]> Kn, double[] Angles);
}
