namespace BookletGen.Stability.Preparing;

/// <summary>Makes each configuration ready to float, computes the tables that were not supplied, and checks those that were.</summary>
internal static class HullPreparation
{
    /// <summary>
    /// Returns her configurations, each able to answer as a hull. Those with a hull model have empty tables until
    /// <see cref="Tabulate"/>, because the range of the tables depends on a lightship that may have to be weighed first.
    /// </summary>
    public static IReadOnlyList<Configuration> Float(Vessel vessel)
    {
        Dictionary<HullShape, HullModel> models = vessel.StatedConfigurations.Select(stated => stated.Hull).OfType<HullShape>().Distinct()
            .ToDictionary(shape => shape, shape => new HullModel(shape, vessel.Dimensions, vessel.WaterDensity));

        Configuration Floated(StatedConfiguration stated)
        {
            SuppliedTables supplied = stated.Supplied;
            if (stated.Hull is null)
            {
                var tables = new TableSet(supplied.Hydrostatics!, supplied.CrossCurves!, supplied.Immersion);
                return new Configuration(tables, new TabulatedBuoyancy(tables, vessel.Openings), stated);
            }

            var hull = new HullBuoyancy(models[stated.Hull], vessel.Openings)
            {
                SuppliedHydrostatics = supplied.Hydrostatics,
                SuppliedCrossCurves = supplied.CrossCurves,
                SuppliedImmersion = supplied.Immersion,
                Ranges = stated.Ranges,
            };
            var noLevers = new CrossCurveTable([], new TrimGrid(TableKey.Displacement, []));
            return new Configuration(new TableSet(new HydrostaticTable([], hull.Model.Lbp), noLevers, null), hull, stated);
        }

        return [.. vessel.StatedConfigurations.Select(Floated)];
    }

    /// <summary>Returns her configurations with their tables. Configurations that differ only in their weights share one set.</summary>
    public static IReadOnlyList<Configuration> Tabulate(VesselModel vessel, DiagnosticList diagnostics, IProgress<double>? progress)
    {
        var computed = new Dictionary<HullBuoyancy, (HullBuoyancy Hull, TableSet Tables)?>();
        Configuration[] configurations = [.. vessel.Configurations];
        foreach ((int n, Configuration configuration) in vessel.Configurations.Index())
        {
            if (configuration.Buoyancy is not HullBuoyancy asked)
            {
                continue;
            }

            if (!computed.TryGetValue(asked, out (HullBuoyancy, TableSet)? found))
            {
                computed[asked] = found = Compute(vessel, asked, diagnostics, progress);
            }

            if (found is var (hull, tables))
            {
                configurations[n] = configuration with { Tables = tables, Buoyancy = Compare(vessel, configuration, hull, diagnostics) };
            }
        }

        return configurations;
    }

    private static (HullBuoyancy Hull, TableSet Tables)? Compute(
        VesselModel vessel, HullBuoyancy hull, DiagnosticList diagnostics, IProgress<double>? progress)
    {
        (Weight Ship, Hydrostatics Upright)[] loads =
        [
            .. from configuration in vessel.Configurations.Where(configuration => hull.Equals(configuration.Buoyancy))
               from condition in vessel.Conditions
               let ship = new WeightSheet(vessel.Lightship?.Weight ?? default, configuration.Shifts, vessel.Tanks, condition).Total
               let upright = hull.Equilibrium(ship).Value
               where upright is not null
               select (ship, upright),
        ];
        HullBuoyancy ranged = hull with { Ranges = hull.Ranges.Covering(vessel, hull.Model, loads) };
        Answer<TableSet> tables = HullTables.Of(ranged, progress);
        if (tables.Refused)
        {
            (string cause, string remedy) = tables.Refusal;
            diagnostics.Error(hull.Ranges.Source, $"her tables cannot be computed: {cause}", $"{remedy}; or set other `ranges`");
            return null;
        }

        if (loads.Select(load => WhyOutside(tables.Value, load.Upright)).FirstOrDefault(cause => cause is not null) is { } outside)
        {
            diagnostics.Warn(
                hull.Ranges.Source, $"the computed tables do not reach one of her conditions: {outside}",
                "it is worked out from the model, but the master could not repeat it: widen `ranges`, or leave them out");
        }

        return (ranged, tables.Value);
    }

    private static HullBuoyancy Compare(VesselModel vessel, Configuration configuration, HullBuoyancy hull, DiagnosticList diagnostics)
    {
        IReadOnlyList<Agreement> agreements = TableComparison.Of(vessel, configuration, hull);
        string[] outside =
        [
            .. agreements.Where(one => one.Outside > 0).Select(one => $"{one.Worst.Tolerance.Quantity} ({one.Outside} of {one.Compared})"),
        ];
        if (outside.Length > 0)
        {
            diagnostics.WarnOfData(
                hull.Ranges.Source,
                $"the supplied tables{(configuration.Name is { } name ? $" ({name})" : "")} differ from the hull model "
                + $"by more than the approval tolerances in {string.Join(", ", outside)}",
                "the tables govern: see the comparison appended to the booklet, and find which of the two is right");
        }

        return hull with { Agreements = agreements };
    }

    private static string? WhyOutside(TableSet tables, Hydrostatics upright) =>
        ((tables.Hydrostatics.Computed ? tables.Hydrostatics.AtDisplacement(upright.Displacement, upright.Trim).Refusal : null)
            ?? (tables.CrossCurves.Computed ? tables.CrossCurves.At(upright, tables.Hydrostatics).Refusal : null))?.Cause;
}
