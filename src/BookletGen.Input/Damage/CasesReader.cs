using BookletGen.Input.Common;
using BookletGen.Input.Tables;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Damage;

/// <summary>Reads <c>damage_cases</c>, with any tables of another program's.</summary>
internal static class CasesReader
{
    public static IReadOnlyList<StatedDamageCase> Read(YamlValue root, ReadContext context, Vessel vessel)
    {
        IReadOnlyList<YamlValue> listed = root["damage_cases"].List();
        Measurements.RejectRepeats(listed.Select(value => value["name"]), "a damage case named");
        string[] ids =
        [
            .. root["compartments"].List().Select(value => value["id"].Text()).OfType<string>(),
            .. vessel.StatedTanks.Select(tank => tank.Id),
        ];
        var hydrostatics = new Lazy<HydrostaticTable?>(() => IntactHydrostatics(vessel, context));
        return [.. listed.Select(value => Case(value, context, vessel, ids, hydrostatics))];
    }

    /// <summary>The hydrostatics by which a damaged table is understood: those supplied, or else those of her hull model.</summary>
    private static HydrostaticTable? IntactHydrostatics(Vessel vessel, ReadContext context) => vessel.StatedConfigurations switch
    {
        [{ Supplied.Hydrostatics: { } supplied }, ..] => supplied,
        [_, ..] when !context.Diagnostics.HasErrors => Preparation.ComputedHydrostatics(vessel),
        _ => null,
    };

    private static StatedDamageCase Case(
        YamlValue value, ReadContext context, Vessel vessel, string[] ids, Lazy<HydrostaticTable?> hydrostatics)
    {
        bool tabulated = value["cross_curves"].IsGiven;
        YamlValue flood = tabulated
            ? value["flood"]
            : value["flood"].Required("the ids of the compartments and tanks that flood, or give its `cross_curves`");
        if (flood.IsList && !flood.List().Any(id => id.IsGiven) && !tabulated)
        {
            flood.Error("this damage case floods nothing", "list the ids of its compartments and tanks");
        }

        string[] named = [.. DamageReader.Ids(flood, ids, vessel).Distinct()];
        bool needsShapes = !tabulated && vessel.StatedConfigurations.Any(configuration => configuration.Hull is not null);
        foreach (StatedTank tank in vessel.StatedTanks.Where(tank => needsShapes && named.Contains(tank.Id) && tank.Bounds is null))
        {
            flood.Error($"tank {tank.Id} cannot be flooded, because its shape is not known", "give its six sides in the table of tanks");
        }

        bool fullRaking = value["full_raking"].Flag() ?? false;
        if (fullRaking && vessel.StatedHighSpeed?.Category != Category.B && !context.Diagnostics.HasErrors && vessel.Conditions.Count > 0)
        {
            value["full_raking"].Error("`full_raking` is only for a high-speed craft of category B", "remove it");
        }

        return new StatedDamageCase(value["name"].Required("what the case is called").Text() ?? "", named)
        {
            FullRaking = fullRaking,
            Tables = Tables(value, context, vessel, hydrostatics),
        };
    }

    private static DamagedTables? Tables(YamlValue value, ReadContext context, Vessel vessel, Lazy<HydrostaticTable?> intact)
    {
        (YamlValue levers, YamlValue angles, Side? side) = (value["cross_curves"], value["immersion_angles"], value["side"].Choice<Side>());
        if (!(levers.IsGiven || angles.IsGiven || side is not null) || intact.Value is not { } hydrostatics)
        {
            levers.Abandon();
            angles.Abandon();
            return null;
        }

        levers.Required("the path of the damaged KN table that goes with them");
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
