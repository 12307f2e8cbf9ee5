using BookletGen.Input.Common;
using BookletGen.Input.Hulls;
using BookletGen.Input.Tables;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Vessels;

/// <summary>What the vessel's own <c>tables</c> and <c>hull</c> hold. Whatever could not be read is null, and errors then stand.</summary>
/// <param name="Main">Her hull and its tables, as the configuration that a named one inherits from.</param>
/// <param name="Tanks">Her tanks.</param>
/// <param name="Openings">Her openings.</param>
internal sealed record HullInput(StatedConfiguration? Main, IReadOnlyList<StatedTank>? Tanks, IReadOnlyList<Opening>? Openings);

/// <summary>Reads <c>tables</c> and <c>hull</c> together, for the vessel or for one of her configurations.</summary>
internal static class BuoyancyReader
{
    public static HullInput Read(YamlValue root, ReadContext context)
    {
        (YamlValue tables, YamlValue hull) = (root["tables"], root["hull"]);
        var main = new StatedConfiguration();
        if (hull.IsGiven)
        {
            main = main with { Hull = HullReader.Read(hull, context), Ranges = RangesReader.Read(hull, context.Axes) };
        }
        else
        {
            tables["hydrostatics"].Required("the path of her hydrostatic table, or give a `hull` to compute it from");
            tables["cross_curves"].Required("the path of her KN table, or give a `hull` to compute it from");
        }

        NamedTables read = TablesReader.Read(tables, context, hull.IsGiven, main.Hull);
        return new HullInput(IfComplete(main, read, hull.IsGiven), read.Tanks, read.Openings);
    }

    /// <summary>
    /// Reads the optional <c>tables</c> and <c>hull</c> of a named configuration; null after an error, here or in the vessel's own.
    /// Where it changes the hull model, the vessel's supplied tables are for another shape, and are not inherited.
    /// </summary>
    public static StatedConfiguration? Variant(YamlValue configuration, ReadContext context, HullInput vessel)
    {
        (YamlValue tables, YamlValue hull) = (configuration["tables"], configuration["hull"]);
        if (vessel.Main is not { } variant)
        {
            tables.Abandon();
            hull.Abandon();
            return null;
        }

        bool hasHull = hull.IsGiven || variant.Hull is not null;
        if (hull.IsGiven)
        {
            variant = new StatedConfiguration
            {
                Hull = HullReader.Read(hull, context, variant.Hull),
                Ranges = RangesReader.Read(hull, context.Axes, variant.Ranges),
            };
        }

        (HydrostaticTable? hydrostatics, CrossCurveTable? crossCurves, ImmersionTable? immersion) = variant.Supplied;
        var inherited = new NamedTables(hydrostatics, crossCurves, immersion, vessel.Tanks, vessel.Openings);
        return IfComplete(variant, tables.IsGiven ? TablesReader.Read(tables, context, hasHull, null, inherited) : inherited, hasHull);
    }

    /// <summary>Returns the configuration with its tables; null if something that it needs to float could not be read.</summary>
    private static StatedConfiguration? IfComplete(StatedConfiguration configuration, NamedTables read, bool hasHull)
    {
        bool floats = hasHull ? configuration.Hull is not null : read is { Hydrostatics: not null, CrossCurves: not null };
        return floats && read.Openings is not null
            ? configuration with { Supplied = new SuppliedTables(read.Hydrostatics, read.CrossCurves, read.Immersion) }
            : null;
    }
}
