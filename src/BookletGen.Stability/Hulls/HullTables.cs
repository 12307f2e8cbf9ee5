namespace BookletGen.Stability.Hulls;

/// <summary>Computes a hull model's tables. Each row is worked out on its own, so no figure depends on the number of cores.</summary>
internal static class HullTables
{
    /// <summary>Two sides whose KN differs by less than this, in metres, differ only in meshing, and share a table of the lesser.</summary>
    private const double SameSides = 0.002;

    /// <summary>Returns the supplied tables with the others computed. The hull's ranges must be set, except perhaps the heels.</summary>
    public static Answer<TableSet> Of(HullBuoyancy hull, IProgress<double>? progress = null)
    {
        if (hull.Ranges is not { Trims: { } trims, Draughts: { } draughts, Displacements: { } displacements, Kg: { } kg })
        {
            throw new ArgumentException("The ranges must be set.", nameof(hull));
        }

        Answer<HydrostaticTable> hydrostatics = hull.SuppliedHydrostatics ?? Upright(hull.Model, trims, draughts);
        if (hydrostatics.Refused)
        {
            return hydrostatics.Refusal;
        }

        if (hull is { SuppliedCrossCurves: { } supplied, SuppliedImmersion: { } immersion })
        {
            return new TableSet(hydrostatics.Value, supplied, immersion);
        }

        Answer<Angle[]> chosen = hull.Ranges.Heels?.ToArray() ?? TableHeels.For(hull.Model, displacements, kg);
        TableSet Tables(TrimLayer<HeeledRow>[] layers, Angle[] heels) => new(
            hydrostatics.Value,
            hull.SuppliedCrossCurves ?? CrossCurves(layers, heels),
            hull.SuppliedImmersion ?? Immersions(layers, hull.Immersibles));

        return chosen.Then(heels => Heeled(hull, new(trims, displacements, heels, kg), progress).Then<TableSet>(all => Tables(all, heels)));
    }

    /// <summary>Computes the hydrostatic table. A draught that misses the hull at some trim has no row at that trim.</summary>
    private static Answer<HydrostaticTable> Upright(HullModel model, IReadOnlyList<double> trims, IReadOnlyList<double> draughts)
    {
        TrimLayer<Hydrostatics>[] layers = ParallelWork.Map(trims, trim => new TrimLayer<Hydrostatics>(
            trim, [.. draughts.Select(draught => model.AtDraught(draught, trim).Value).OfType<Hydrostatics>()]));
        return layers.FirstOrDefault(layer => layer.Rows.Count == 0) is { } empty
            ? model.AtDraught(draughts[0], empty.Trim).Refusal!
            : new HydrostaticTable(layers, model.Lbp) { Computed = true };
    }

    /// <summary>Heels her at each trim and displacement, stopping short of those at which she would sink by one end.</summary>
    private static Answer<TrimLayer<HeeledRow>[]> Heeled(HullBuoyancy hull, SweepGrid grid, IProgress<double>? progress)
    {
        (double Trim, double Mass)[] places = [.. grid.Trims.SelectMany(trim => grid.Displacements.Select(mass => (trim, mass)))];
        IReadOnlyList<ImmersionPoint> columns = hull.Immersibles;
        int done = 0;
        Answer<HeeledRow>[] rows = ParallelWork.Map(places, place =>
        {
            (double trim, double mass) = place;
            Answer<HeeledRow> row = hull.Model.Sweep(mass, trim, grid.Kg).Then(sweep => Read(sweep, mass, grid.Heels, columns));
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
            .Zip(rows.Chunk(grid.Displacements.Count), (trim, layer) => new TrimLayer<HeeledRow>(
                trim, [.. layer.SkipWhile(row => row.Refused).TakeWhile(row => !row.Refused).Select(row => row.Value!)]))
            .SkipWhile(layer => layer.Rows.Count == 0).TakeWhile(layer => layer.Rows.Count > 0).ToArray();
    }

    private static Answer<HeeledRow> Read(HeelSweep sweep, double displacement, Angle[] heels, IReadOnlyList<ImmersionPoint> columns)
    {
        (double Kn, Refusal? Refusal)[][] levers = [.. Sides.Both.Select(side => Array.ConvertAll(heels, heel => sweep.KnAt(side, heel)))];
        (Angle Heel, Refusal? Refusal)[] angles = [.. columns.Select(sweep.Immersion)];
        IEnumerable<Refusal?> refusals = levers.SelectMany(side => side).Select(at => at.Refusal).Concat(angles.Select(at => at.Refusal));
        if (refusals.OfType<Refusal>().FirstOrDefault() is { } refusal)
        {
            return refusal;
        }

        BySide<double[]> kn = new([.. levers[0].Select(at => at.Kn)], [.. levers[1].Select(at => at.Kn)]);
        return new HeeledRow(displacement, kn, [.. angles.Select(at => at.Heel.Degrees)]);
    }

    private static CrossCurveTable CrossCurves(TrimLayer<HeeledRow>[] layers, Angle[] heels)
    {
        bool Alike(HeeledRow row) => row.Kn.Starboard.Zip(row.Kn.Port).All(kn => Math.Abs(kn.First - kn.Second) <= SameSides);
        double[] Lesser(HeeledRow row) => [.. heels.Select((heel, n) => heel.Sin == 0 ? 0 : Math.Min(row.Kn.Starboard[n], row.Kn.Port[n]))];

        return layers.SelectMany(layer => layer.Rows).All(Alike)
            ? new(heels, Tabulate(layers, Lesser)) { Computed = true }
            : new(heels, Tabulate(layers, row => row.Kn.Starboard)) { Port = Tabulate(layers, row => row.Kn.Port), Computed = true };
    }

    private static ImmersionTable? Immersions(TrimLayer<HeeledRow>[] layers, IReadOnlyList<ImmersionPoint> columns) =>
        columns.Count == 0 ? null : new([.. columns.Select(column => column.Id)], Tabulate(layers, row => row.Angles)) { Computed = true };

    private static TrimGrid Tabulate(TrimLayer<HeeledRow>[] layers, Func<HeeledRow, double[]> values) => new(
        TableKey.Displacement,
        [.. layers.Select(layer => new TrimLayer<GridRow>(layer.Trim, [.. layer.Rows.Select(row => new GridRow(row.Mass, values(row)))]))]);

    private sealed record SweepGrid(IReadOnlyList<double> Trims, IReadOnlyList<double> Displacements, Angle[] Heels, double Kg);

    private sealed record HeeledRow(double Mass, BySide<double[]> Kn, double[] Angles);
}
