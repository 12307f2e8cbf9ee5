using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Tables;

/// <summary>
/// The tables under one <c>tables</c> key. A table that could not be read is null. So is a table of the hull that is not named, while
/// tanks and openings that are not named are empty.
/// </summary>
internal sealed record NamedTables(
    HydrostaticTable? Hydrostatics, CrossCurveTable? CrossCurves, ImmersionTable? Immersion, IReadOnlyList<StatedTank>? Tanks,
    IReadOnlyList<Opening>? Openings);

/// <summary>Reads every table under a <c>tables</c> key.</summary>
internal static class TablesReader
{
    /// <param name="tables">The mapping.</param>
    /// <param name="context">The vessel's files and axes.</param>
    /// <param name="hasHull">Whether she has a hull model, so that tanks may be boxes and openings need no immersion table.</param>
    /// <param name="hull">The hull model, if it could be read. A sounding table is checked against its tank's box in it.</param>
    /// <param name="inherited">For a configuration: the vessel's own tables, which stand wherever it names none.</param>
    public static NamedTables Read(
        YamlValue tables, ReadContext context, bool hasHull = false, HullShape? hull = null, NamedTables? inherited = null)
    {
        HydrostaticTable? hydrostatics = tables["hydrostatics"] is { IsGiven: true } upright
            ? HydrostaticsReader.Read(upright, context)
            : inherited?.Hydrostatics;
        CrossCurveTable? crossCurves = tables["cross_curves"] is { IsGiven: true } levers
            ? CrossCurvesReader.Read(levers, context, hydrostatics)
            : inherited?.CrossCurves;
        NamedTables supplied =
            (inherited ?? TanksAndOpenings(tables, context, hasHull, hull)) with { Hydrostatics = hydrostatics, CrossCurves = crossCurves };

        YamlValue angles = tables["immersion_angles"];
        if (supplied.Openings is not { } openings)
        {
            // The headings of the immersion table cannot be recognised without the ids of her openings.
            angles.Abandon();
            return supplied;
        }

        supplied = angles.IsGiven
            ? supplied with { Immersion = ImmersionReader.Read(angles, context, openings, hydrostatics, crossCurves) }
            : supplied;
        if (supplied.Immersion is not null || !angles.IsGiven)
        {
            WarnOfMissingAngles(
                openings.Where(opening => !hasHull || opening.LowerEdge is null), supplied.Immersion, context.Diagnostics);
        }

        return supplied;
    }

    private static NamedTables TanksAndOpenings(YamlValue tables, ReadContext context, bool hasHull, HullShape? hull)
    {
        IReadOnlyList<StatedTank>? tanks = tables["tanks"].IsGiven ? TanksReader.Read(tables["tanks"], context, hasHull) : [];
        if (tables["tank_calibrations"] is { IsGiven: true } soundings)
        {
            tanks = CalibrationsReader.Read(soundings, context, tanks, hull) ?? tanks;
        }

        return new NamedTables(null, null, null, tanks, tables["openings"].IsGiven ? OpeningsReader.Read(tables["openings"], context) : []);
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
