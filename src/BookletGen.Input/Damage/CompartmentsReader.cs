using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Damage;

/// <summary>Reads <c>compartments</c>.</summary>
internal static class CompartmentsReader
{
    private static readonly Bounds Share = new(0, 1, "a share from 0 to 1, such as 0.95");

    public static IReadOnlyList<Compartment> Read(YamlValue compartments, ReadContext context, Vessel vessel)
    {
        Measurements.RejectRepeats(compartments.List().Select(value => value["id"]), "a compartment");
        string[] ids = [.. compartments.List().Select(value => value["id"].Text()).OfType<string>()];
        return [.. compartments.List().Select(value => Read(value, context, vessel, ids)).OfType<Compartment>()];
    }

    private static Compartment? Read(YamlValue value, ReadContext context, Vessel vessel, string[] ids)
    {
        int errors = context.Diagnostics.ErrorCount;
        Box box = value.Box(context.Axes);
        bool placed = context.Diagnostics.ErrorCount == errors;
        string? id = value["id"].Required("a short name for it").Text(), name = value["name"].Text();
        SpaceKind? kind = value["kind"].Choice<SpaceKind>();
        double? permeability = (value["kind"].IsGiven ? value["permeability"] : value["permeability"]
            .Required("a share from 0 to 1, or give its `kind`")).Number(Share);
        bool unvented = value["unvented"].Flag() ?? false;
        string[] known = [.. vessel.Openings.Select(opening => opening.Id)];
        string[] openings = [.. DamageReader.Ids(value["openings"], known, vessel)];
        string[] openTo = [.. DamageReader.Ids(value["open_to"], ids, vessel)];
        if (vessel.StatedTanks.FirstOrDefault(tank => string.Equals(tank.Id, id, StringComparison.OrdinalIgnoreCase)) is { } tank)
        {
            value["id"]
                .Error($"there is already a tank '{tank.Id}'", "give the compartment another id; a damage case can flood the tank itself");
            return null;
        }

        return id is null || !placed
            ? null
            : new Compartment(id, name ?? id, box, permeability ?? Compartment.PermeabilityOf(kind ?? SpaceKind.Void))
            {
                Kind = kind,
                Unvented = unvented,
                Openings = openings,
                OpenTo = openTo,
                Source = value.Source,
            };
    }
}
