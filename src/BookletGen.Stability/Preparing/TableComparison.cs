namespace BookletGen.Stability.Preparing;

/// <summary>Compares every supplied figure, and each condition that is worked from them, with the hull model.</summary>
internal static class TableComparison
{
    private const double GzStepDegrees = 10;

    /// <summary>Reports the agreement with the hull model for each supplied quantity. The hull's table ranges must be set.</summary>
    public static IReadOnlyList<Agreement> Of(VesselModel vessel, Configuration configuration, HullBuoyancy hull)
    {
        List<Deviation> all =
            [.. (hull.SuppliedHydrostatics?.Layers ?? []).SelectMany(layer => layer.Rows).SelectMany(row => Upright(hull.Model, row))];
        if (hull.SuppliedCrossCurves is { } kn)
        {
            all.AddRange(Rows(hull, kn.Grid, Levers(kn.Heels, Side.Starboard)));
            all.AddRange(kn.Port is { } port ? Rows(hull, port, Levers(kn.Heels, Side.Port)) : []);
        }

        all.AddRange(hull.SuppliedImmersion is { } immersion ? Rows(hull, immersion.Grid, Immersions(hull, immersion.Columns)) : []);
        all.AddRange(vessel.Tanks.SelectMany(tank => Tank(tank, hull.Model)));
        bool hasSuppliedTables = hull.SuppliedHydrostatics is not null || hull.SuppliedCrossCurves is not null;
        if (hasSuppliedTables && vessel.Lightship is { Weight: var lightship })
        {
            all.AddRange(vessel.Conditions.SelectMany(
                condition => Loaded(hull, condition.Name, new WeightSheet(lightship, configuration.Shifts, vessel.Tanks, condition))));
        }

        return
        [
            .. all.GroupBy(deviation => deviation.Tolerance)
                .Select(same => new Agreement(same.Count(), same.Count(deviation => deviation.IsOutside), same.MaxBy(d => d.Share)!)),
        ];
    }

    private static IEnumerable<Deviation> Upright(HullModel model, Hydrostatics row)
    {
        (Tolerance Tolerance, Func<Hydrostatics, double?> Value)[] quantities =
        [
            (Tolerance.Displacement, at => at.Displacement), (Tolerance.Lcb, at => at.Lcb), (Tolerance.Lcf, at => at.Lcf),
            (Tolerance.Vcb, at => at.Vcb), (Tolerance.Kmt, at => at.Kmt), (Tolerance.Kml, at => at.Kml), (Tolerance.Mct, at => at.Mct),
        ];
        Hydrostatics? own = model.AtDraught(row.Draught, row.Trim).Value;
        var place = new TablePosition(Draught: row.Draught, Trim: row.Trim);
        return quantities.Where(one => one.Value(row) is not null && row.Displacement > 0)
            .Select(one => new Deviation(one.Tolerance, place, one.Value(row)!.Value, own is null ? null : one.Value(own)));
    }

    private static IEnumerable<Deviation> Rows(HullBuoyancy hull, TrimGrid grid, RowComparer compare)
    {
        bool byDraught = grid.Key == TableKey.Draught;
        return ParallelWork.Map([.. grid.Layers.SelectMany(layer => layer.Rows.Select(row => (layer.Trim, Row: row)))], found =>
        {
            (double trim, (double key, IReadOnlyList<double> values)) = found;
            double? displacement = byDraught ? hull.Model.AtDraught(key, trim).Value?.Displacement : key;
            HeelSweep? sweep = displacement is { } mass ? hull.Model.Sweep(mass, trim, hull.Ranges.Kg ?? 0).Value : null;
            return compare(sweep, new TablePosition(null, byDraught ? key : null, byDraught ? null : key, trim), values).ToArray();
        }).SelectMany(row => row);
    }

    private static RowComparer Levers(IReadOnlyList<Angle> heels, Side side) => (sweep, row, values) => heels.Zip(
        values,
        (heel, kn) => new Deviation(
            Tolerance.Kn, row with { Heel = side.Sign() * heel }, kn, sweep?.KnAt(side, heel) is (var own, null) ? own : null));

    private static RowComparer Immersions(HullBuoyancy hull, IReadOnlyList<string> columns) => (sweep, row, values) =>
        from supplied in columns.Zip(values)
        join own in hull.Immersibles on supplied.First equals own.Id
        let degrees = sweep?.Immersion(own) is (var heel, null) ? heel.Degrees : (double?)null
        select new Deviation(Tolerance.Immersion, row with { Name = own.Id }, supplied.Second, degrees);

    /// <summary>Compares a tank's figures with its space in the hull model, unless they were themselves measured from the model.</summary>
    private static Deviation[] Tank(Tank tank, HullModel model)
    {
        if (tank.Space is not TankSpace { Solid: var solid } space || (tank.Volume == solid.Volume && tank.Centre == solid.Centre))
        {
            return [];
        }

        var place = new TablePosition(tank.Id);
        return
        [
            new(Tolerance.TankVolume, place, tank.Volume, solid.Volume),
            new(Tolerance.TankLcg, place, tank.Centre.X, solid.Centre.X),
            new(Tolerance.TankTcg(model.Solid.Bounds.Y.Length), place, tank.Centre.Y, solid.Centre.Y),
            new(Tolerance.TankVcg, place, tank.Centre.Z, solid.Centre.Z),
            new(Tolerance.TankFsm, place, tank.GreatestFsm, tank.Sg * space.GreatestInertia()),
        ];
    }

    /// <summary>Compares a condition as worked from the tables and from the model. One that the tables miss is refused elsewhere.</summary>
    private static IEnumerable<Deviation> Loaded(HullBuoyancy hull, string name, WeightSheet weights)
    {
        if (Loaded(hull, weights) is not var (upright, curves))
        {
            return [];
        }

        (Hydrostatics Upright, BySide<GzCurve> Curves)? own = Loaded(hull.ModelAlone, weights);
        GzCurve curve = curves.Starboard.ListsAway ? curves.Port : curves.Starboard;
        GzCurve? exact = own?.Curves[curve.Side];
        var place = new TablePosition(name);
        TablePosition At(Angle heel) => place with { Heel = curve.Side.Sign() * heel };
        GzCurve? Reaching(Angle heel) => heel <= exact?.End ? exact : null;

        Angle[] heels = [.. Steps.Within(GzStepDegrees, curve.PositiveEnd.Degrees, GzStepDegrees).Select(Angle.FromDegrees)];
        return
        [
            new(Tolerance.Draught, new TablePosition($"{name}, aft"), upright.DraughtAft, own?.Upright.DraughtAft),
            new(Tolerance.Draught, new TablePosition($"{name}, forward"), upright.DraughtForward, own?.Upright.DraughtForward),
            new(Tolerance.Gm, place, upright.Kmt - weights.FluidKg, own?.Upright.Kmt - weights.FluidKg),
            .. new[] { curve.Rest }.OfType<Angle>()
                .Select(rest => new Deviation(Tolerance.List, place, rest.Degrees, exact?.Rest?.Degrees)),
            .. heels.Select(heel => new Deviation(Tolerance.Gz, At(heel), curve.At(heel), Reaching(heel)?.At(heel))),
            .. heels.Where(heel => heel.Degrees is 30 or 40)
                .Select(to => new Deviation(Tolerance.Area, At(to), curve.Area(Angle.Zero, to), Reaching(to)?.Area(Angle.Zero, to))),
        ];
    }

    private static (Hydrostatics Upright, BySide<GzCurve> Curves)? Loaded(HullBuoyancy hull, WeightSheet weights) =>
        hull.Equilibrium(weights.Total).Value is { } upright && hull.Heel(upright, weights.Total.Centre.Z).Value is { Kn: var kn }
            ? (upright, Sides.Each(side => new GzCurve(kn, side, weights.FluidKg, weights.Total.Centre.Y)))
            : null;

    /// <summary>Compares a table row's values with the model heeled at that row's waterline (null if it does not float there).</summary>
    private delegate IEnumerable<Deviation> RowComparer(HeelSweep? sweep, TablePosition row, IReadOnlyList<double> values);
}
