using BookletGen.Input.Common;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tables;

/// <summary>The tables that a vessel file names. One that is not named, or could not be read, is null.</summary>
internal sealed record SuppliedTables
{
    public HydrostaticTable? Hydrostatics { get; init; }

    public CrossCurveTable? CrossCurves { get; init; }

    public ImmersionTable? Immersion { get; init; }

    /// <summary>With their calibrations. Empty if no table is named; null if it could not be read.</summary>
    public IReadOnlyList<Tank>? Tanks { get; init; }

    /// <summary>Empty if no table is named; null if it could not be read.</summary>
    public IReadOnlyList<Opening>? Openings { get; init; }
}

/// <summary>Measures the part of a hull model that lies inside a box, as a tank.</summary>
/// <param name="bounds">The box.</param>
internal delegate Answer<MeasuredTank> TankMeasurer(Box bounds);

/// <param name="Space">Its shape.</param>
/// <param name="Levels">Its sounding table, from all but empty to full.</param>
/// <param name="GreatestInertia">Of its free surface at any level, in m⁴.</param>
internal sealed record MeasuredTank(ITankSpace Space, IReadOnlyList<TankLevel> Levels, double GreatestInertia);

/// <summary>Reads every table under a <c>tables</c> key.</summary>
internal static class TablesReader
{
    /// <param name="tables">The mapping.</param>
    /// <param name="context">The vessel's files and axes.</param>
    /// <param name="measure">Given where there is a hull model, so that tanks may be boxes and openings need no immersion table.</param>
    /// <param name="inherited">For a configuration: the vessel's own tables, which stand wherever it names none.</param>
    public static SuppliedTables Read(YamlValue tables, ReadContext context, TankMeasurer? measure = null, SuppliedTables? inherited = null)
    {
        HydrostaticTable? hydrostatics = tables["hydrostatics"] is { IsGiven: true } upright
            ? HydrostaticsReader.Read(upright, context)
            : inherited?.Hydrostatics;
        CrossCurveTable? crossCurves = tables["cross_curves"] is { IsGiven: true } levers
            ? CrossCurvesReader.Read(levers, context, hydrostatics)
            : inherited?.CrossCurves;
        SuppliedTables supplied =
            (inherited ?? Fittings(tables, context, measure)) with { Hydrostatics = hydrostatics, CrossCurves = crossCurves };

        YamlValue angles = tables["immersion_angles"];
        if (supplied.Openings is not { } openings)
        {
            // Without their ids its headings cannot be told.
            angles.Abandon();
            return supplied;
        }

        supplied = angles.IsGiven
            ? supplied with { Immersion = ImmersionReader.Read(angles, context, openings, hydrostatics, crossCurves) }
            : supplied;
        if (supplied.Immersion is not null || !angles.IsGiven)
        {
            WarnOfMissingAngles(
                openings.Where(opening => measure is null || opening.LowerEdge is null), supplied.Immersion, context.Diagnostics);
        }

        return supplied;
    }

    private static SuppliedTables Fittings(YamlValue tables, ReadContext context, TankMeasurer? measure)
    {
        IReadOnlyList<Tank>? tanks = tables["tanks"].IsGiven ? TanksReader.Read(tables["tanks"], context, measure) : [];
        return new SuppliedTables
        {
            Tanks = tables["tank_calibrations"] is { IsGiven: true } soundings
                ? CalibrationsReader.Read(soundings, context, tanks) ?? tanks
                : tanks,
            Openings = tables["openings"].IsGiven ? OpeningsReader.Read(tables["openings"], context) : [],
        };
    }

    private static void WarnOfMissingAngles(IEnumerable<Opening> openings, ImmersionTable? immersion, DiagnosticList diagnostics)
    {
        HashSet<string> tabulated = [.. immersion?.Columns ?? []];
        foreach (IGrouping<bool, Opening> lacking in openings.Where(o => !o.Weathertight && !tabulated.Contains(o.Id))
            .GroupBy(o => o.LowerEdge is null))
        {
            string which = $"no immersion angles are given for {Rows.TableDescription.List(lacking.Select(opening => opening.Id))}";
            diagnostics.Warn(
                lacking.First().Source,
                lacking.Key ? $"{which}, nor all of x, y and z, so criteria that depend on downflooding are not assessed"
                    : $"{which}, so they are estimated from the cross curves",
                lacking.Key
                    ? "add the angles to `immersion_angles`, or give the coordinates"
                    : "add them to `immersion_angles`, or supply a `hull`");
        }
    }
}
