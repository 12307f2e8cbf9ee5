using BookletGen.Input.Common;
using BookletGen.Input.Yaml;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Hulls.Geometry;
using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Damage;

/// <summary>Reads <c>compartments</c>.</summary>
internal static class SpacesReader
{
    private static readonly Bounds Share = new(0, 1, "a share from 0 to 1, such as 0.95");

    /// <summary>Her compartments, and then her tanks: with a hull model, those whose boxes are known.</summary>
    public static IReadOnlyList<FloodSpace> Read(YamlValue compartments, ReadContext context, Vessel vessel, bool hasHull)
    {
        Measurements.RejectRepeats(compartments.List().Select(value => value["id"]), "a compartment");
        string[] ids = [.. compartments.List().Select(value => value["id"].Text()).OfType<string>()];
        return
        [
            .. compartments.List().Select(value => Compartment(value, context, vessel, ids)).OfType<FloodSpace>()
                .DistinctBy(space => space.Id.ToUpperInvariant()),
            .. vessel.Tanks.Where(tank => tank.Bounds is not null || !hasHull)
                .Select(tank => FloodSpace.Of(tank, tank.Bounds ?? VectorAlgebra.Everywhere)),
        ];
    }

    /// <summary>Reports a compartment that holds nothing, and any two spaces that would lose the same buoyancy twice.</summary>
    public static void Check(SpaceModel model, DiagnosticList diagnostics)
    {
        const double Litre = 1e-3;
        foreach (FloodSpace space in model.Spaces.Where(space => space.Tank is null && model.Inside(space).Volume < Litre))
        {
            bool outside = Solid.IsEmpty(model.Whole(space).Volume);
            diagnostics.Error(
                space.Source,
                $"compartment {space.Id} holds {(outside ? "no part of the hull model" : "nothing but tanks")}",
                outside ? "check its ranges, and `axes`" : "remove it: a tank is flooded by its own id");
        }

        foreach ((FloodSpace first, FloodSpace second, double volume) in model.Overlaps)
        {
            diagnostics.Error(
                second.Source,
                $"{(first.Tank is null ? "compartments" : "tanks")} {first.Id} and {second.Id} overlap by {volume:0.###} m³",
                "make them meet at a bulkhead or deck; a space of another shape is several boxes, joined by `open_to`");
        }
    }

    private static FloodSpace? Compartment(YamlValue value, ReadContext context, Vessel vessel, string[] ids)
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
        if (vessel.Tanks.FirstOrDefault(tank => string.Equals(tank.Id, id, StringComparison.OrdinalIgnoreCase)) is { } tank)
        {
            value["id"]
                .Error($"there is already a tank '{tank.Id}'", "give the compartment another id; a damage case can flood the tank itself");
            return null;
        }

        return id is null || !placed
            ? null
            : new FloodSpace(id, name ?? id, box, permeability ?? FloodSpace.PermeabilityOf(kind ?? SpaceKind.Void))
            {
                Kind = kind,
                Unvented = unvented,
                Openings = openings,
                OpenTo = openTo,
                Source = value.Source,
            };
    }
}
