using BookletGen.Input.Common;
using BookletGen.Input.Hulls;
using BookletGen.Input.Tables;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Vessels;

/// <summary>Her hull and what is in it. Whatever could not be read is null or empty, and errors then stand.</summary>
internal sealed record Buoyant(IReadOnlyList<Configuration> Configurations, IReadOnlyList<Tank>? Tanks, IReadOnlyList<Opening>? Openings)
{
    /// <summary>The tables that were named, for a configuration to inherit.</summary>
    public SuppliedTables Supplied { get; init; } = new();
}

/// <summary>Puts a vessel's <c>tables</c> and <c>hull</c> together.</summary>
internal static class BuoyancyReader
{
    /// <summary>With a hull model the configuration can answer at once, but its tables are empty until <see cref="Complete"/>.</summary>
    public static Buoyant Read(YamlValue root, ReadContext context)
    {
        (YamlValue tables, YamlValue hull) = (root["tables"], root["hull"]);
        HullModel? model = null;
        TableRanges ranges = new();
        if (hull.IsGiven)
        {
            (model, ranges) = (HullReader.Read(hull, context), RangesReader.Read(hull, context.Axes));
        }
        else
        {
            tables["hydrostatics"].Required("the path of her hydrostatic table, or give a `hull` to compute it from");
            tables["cross_curves"].Required("the path of her KN table, or give a `hull` to compute it from");
        }

        SuppliedTables supplied = TablesReader.Read(tables, context, hull.IsGiven ? box => Measure(model, box) : null);
        Configuration? configuration = hull.IsGiven && model is null ? null : Join(supplied, model, ranges);
        return new Buoyant(configuration is null ? [] : [configuration], supplied.Tanks, supplied.Openings) { Supplied = supplied };
    }

    /// <summary>
    /// A named configuration with its own optional <c>tables</c> and <c>hull</c>. Where it changes the hull model, the vessel's
    /// supplied hydrostatics, cross curves and immersion angles are for another shape, and are not inherited.
    /// </summary>
    /// <returns>Null after an error, here or in the vessel's own.</returns>
    public static Configuration? Variant(YamlValue configuration, ReadContext context, Buoyant main)
    {
        (YamlValue tables, YamlValue hull) = (configuration["tables"], configuration["hull"]);
        if (main.Configurations is not [var usual, ..])
        {
            tables.Abandon();
            hull.Abandon();
            return null;
        }

        var own = usual.Buoyancy as HullBuoyancy;
        HullModel? model = hull.IsGiven ? HullReader.Read(hull, context, own?.Model) : own?.Model;
        TableRanges ranges = hull.IsGiven ? RangesReader.Read(hull, context.Axes, own?.Ranges) : own?.Ranges ?? new();
        SuppliedTables inherited = hull.IsGiven ? new() { Tanks = main.Tanks, Openings = main.Openings } : main.Supplied;
        SuppliedTables supplied = tables.IsGiven
            ? TablesReader.Read(tables, context, hull.IsGiven || model is not null ? box => Measure(model, box) : null, inherited)
            : inherited;
        return hull.IsGiven && model is null ? null : Join(supplied, model, ranges);
    }

    /// <summary>Computes the tables of each configuration that has a hull model. Their ranges wait on her weights.</summary>
    public static Vessel Complete(Vessel vessel, ReadContext context) =>
        context.Diagnostics.HasErrors ? vessel : vessel with { Configurations = Tabulator.Complete(vessel, context) };

    private static Configuration? Join(SuppliedTables supplied, HullModel? model, TableRanges ranges)
    {
        if (supplied.Openings is not { } openings)
        {
            return null;
        }

        if (model is null)
        {
            TableSet? set = supplied is { Hydrostatics: { } upright, CrossCurves: { } kn } ? new(upright, kn, supplied.Immersion) : null;
            return set is null ? null : new Configuration(set, new TabulatedBuoyancy(set, openings));
        }

        IBuoyancy hull = new HullBuoyancy(model, openings)
        {
            SuppliedHydrostatics = supplied.Hydrostatics,
            SuppliedCrossCurves = supplied.CrossCurves,
            SuppliedImmersion = supplied.Immersion,
            Ranges = ranges,
        };
        var noLevers = new CrossCurveTable([], new TrimGrid(TableKey.Displacement, []));
        return new Configuration(new TableSet(new HydrostaticTable([], model.Lbp), noLevers, null), hull);
    }

    /// <summary>Where the model was refused the box itself stands in, so that the rest of her files are still checked.</summary>
    private static Answer<MeasuredTank> Measure(HullModel? model, Box box)
    {
        var reach = new Interval(-1000, 1000);
        Solid inside = (model?.Solid ?? Solid.Of(new Box(reach, reach, reach))).Cut(box);
        if (Solid.IsEmpty(inside.Volume))
        {
            return new Refusal("its box holds no part of the hull model", "check its six sides, and `axes`");
        }

        var space = new TankSpace(inside);
        return new MeasuredTank(space, space.Levels(), space.GreatestInertia());
    }
}
