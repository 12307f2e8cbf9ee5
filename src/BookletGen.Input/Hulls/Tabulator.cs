using BookletGen.Input.Common;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Hulls.Comparing;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Hulls;

/// <summary>The last step in reading a hull model: computes the tables that were not supplied, and checks those that were.</summary>
internal static class Tabulator
{
    /// <summary>Her configurations with their tables. Those that differ only in their weights share one set.</summary>
    public static IReadOnlyList<Configuration> Complete(Vessel vessel, ReadContext context)
    {
        var done = new Dictionary<HullBuoyancy, (HullBuoyancy Hull, TableSet Tables)?>();
        Configuration Completed(Configuration configuration)
        {
            if (configuration.Buoyancy is not HullBuoyancy asked)
            {
                return configuration;
            }

            if (!done.TryGetValue(asked, out (HullBuoyancy Hull, TableSet Tables)? found))
            {
                done[asked] = found = Tabulate(vessel, asked, context);
            }

            return found is var (hull, tables)
                ? configuration with { Tables = tables, Buoyancy = Compared(vessel, configuration, hull, context.Diagnostics) }
                : configuration;
        }

        return [.. vessel.Configurations.Select(Completed)];
    }

    private static (HullBuoyancy Hull, TableSet Tables)? Tabulate(Vessel vessel, HullBuoyancy hull, ReadContext context)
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
        Answer<TableSet> tables = HullTables.Of(ranged, context.Progress);
        if (tables.Refused)
        {
            (string cause, string remedy) = tables.Refusal;
            context.Diagnostics.Error(hull.Ranges.Source, $"her tables cannot be computed: {cause}", $"{remedy}; or set other `ranges`");
            return null;
        }

        if (loads.Select(load => Beyond(tables.Value, load.Upright)).FirstOrDefault(cause => cause is not null) is { } beyond)
        {
            context.Diagnostics.Warn(
                hull.Ranges.Source,
                $"the computed tables do not reach one of her conditions: {beyond}",
                "it is worked out from the model, but the master could not repeat it: widen `ranges`, or leave them out");
        }

        return (ranged, tables.Value);
    }

    private static HullBuoyancy Compared(Vessel vessel, Configuration configuration, HullBuoyancy hull, DiagnosticList diagnostics)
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

    private static string? Beyond(TableSet tables, Hydrostatics upright) =>
        ((tables.Hydrostatics.Computed ? tables.Hydrostatics.AtDisplacement(upright.Displacement, upright.Trim).Refusal : null)
            ?? (tables.CrossCurves.Computed ? tables.CrossCurves.At(upright, tables.Hydrostatics).Refusal : null))?.Cause;
}
