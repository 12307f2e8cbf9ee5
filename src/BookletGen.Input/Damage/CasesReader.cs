using BookletGen.Input.Common;
using BookletGen.Input.Tables;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Rules.HighSpeed;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Damage;

/// <summary>Reads <c>damage_cases</c>, with any tables of another program's.</summary>
internal static class CasesReader
{
    public static IReadOnlyList<DamageCase> Read(YamlValue root, ReadContext context, Vessel vessel, IReadOnlyList<FloodSpace> spaces)
    {
        IReadOnlyList<YamlValue> listed = root["damage_cases"].List();
        Measurements.RejectRepeats(listed.Select(value => value["name"]), "a damage case named");
        string[] ids =
        [
            .. root["compartments"].List().Select(value => value["id"].Text()).OfType<string>()
                .Concat(vessel.Tanks.Select(tank => tank.Id)),
        ];
        return [.. listed.Select(value => Case(value, context, vessel, spaces, ids))];
    }

    private static DamageCase Case(YamlValue value, ReadContext context, Vessel vessel, IReadOnlyList<FloodSpace> spaces, string[] ids)
    {
        bool tabulated = value["cross_curves"].IsGiven;
        YamlValue flood = tabulated
            ? value["flood"]
            : value["flood"].Required("the ids of the compartments and tanks that flood, or give its `cross_curves`");
        if (flood.IsList && !flood.List().Any(id => id.IsGiven) && !tabulated)
        {
            flood.Error("this damage case floods nothing", "list the ids of its compartments and tanks");
        }

        // Where her tables could not be read, her tanks are not known and an id cannot be checked.
        HashSet<string> named = [.. DamageReader.Ids(flood, ids, vessel)];
        foreach (Tank tank in vessel.Tanks.Where(tank => !tabulated && named.Contains(tank.Id) && spaces.All(space => space.Id != tank.Id)))
        {
            flood.Error($"tank {tank.Id} cannot be flooded, because its shape is not known", "give its six sides in the table of tanks");
        }

        bool fullRaking = value["full_raking"].Flag() ?? false;
        if (fullRaking && vessel.HighSpeed?.Category != Category.B && !context.Diagnostics.HasErrors && vessel.Conditions.Count > 0)
        {
            value["full_raking"].Error("`full_raking` is only for a high-speed craft of category B", "remove it");
        }

        return new DamageCase(
            value["name"].Required("what the case is called").Text() ?? "", [.. spaces.Where(space => named.Contains(space.Id))])
        {
            Causes = fullRaking ? DamageCause.FullRaking : DamageCause.Given,
            Tables = Tables(value, context, vessel),
        };
    }

    private static DamagedTables? Tables(YamlValue value, ReadContext context, Vessel vessel)
    {
        (YamlValue levers, YamlValue angles, Side? side) = (value["cross_curves"], value["immersion_angles"], value["side"].Choice<Side>());
        if (vessel.Configurations is not [var first, ..] || first.Tables.Hydrostatics.Layers.Count == 0)
        {
            levers.Abandon();
            angles.Abandon();
            return null;
        }

        HydrostaticTable hydrostatics = first.Tables.Hydrostatics;
        if (angles.IsGiven || side is not null)
        {
            levers.Required("the path of the damaged KN table that goes with them");
        }

        CrossCurveTable? kn = levers.IsGiven ? CrossCurvesReader.Read(levers, context, hydrostatics, intact: false) : null;
        ImmersionTable? immersion = angles.IsGiven
            ? ImmersionReader.Read(
                angles, context, [.. vessel.Openings, new Opening(DamagedTables.MarginLine, "Margin line")], hydrostatics)
            : null;
        DamagedTables? tables = kn is null ? null : new DamagedTables(kn, side ?? Side.Starboard, immersion);
        if (tables is { IsOneSided: true })
        {
            value["side"].Required("starboard or port: the side toward which she heels in these cross curves");
        }

        return tables;
    }
}
