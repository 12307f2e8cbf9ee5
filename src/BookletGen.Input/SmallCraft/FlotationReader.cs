using BookletGen.Input.Yaml;

namespace BookletGen.Input.SmallCraft;

/// <summary>Reads <c>flotation</c> and <c>swamped</c> under <c>small_craft.tp1332</c>.</summary>
internal static class FlotationReader
{
    private static readonly Bounds Change = new(-100, 1000, "in per cent of the volume");

    public static FlotationSurvey Flotation(YamlValue value) => new()
    {
        Hull = value["hull"].Items(part => new MaterialMass(
            MaterialOf(part["material"].Required("its name"), part["sg"])!,
            part["mass_kg"].Required("its dry mass").Number(BoatValues.Mass) ?? 0)),
        Deck = value["deck_kg"].Number(BoatValues.Mass),
        Fittings = value["fittings_kg"].Number(BoatValues.Mass),
        Engine = value["engine_kg"].Number(BoatValues.Mass),
        Density = value["density"].Number(BoatValues.Density),
        Volume = value["volume"].Number(BoatValues.VolumeOrNone),
        LargestAirChamber = value["largest_air_chamber"].Number(BoatValues.VolumeOrNone),
        Places = value["places"].OneOrMore().Select(place => place.Choice<FoamPlace>()).OfType<FoamPlace>().ToArray() is [_, ..] places
            ? places
            : null,
        VolumeChange = VolumeChange(value["volume_change"]),
    };

    public static SwampedTest Swamped(YamlValue value)
    {
        YamlValue side = value["stability"], live = value["live_load_kg"];
        if (value["level"].IsGiven | side.IsGiven)
        {
            live.Required("the mass of persons that the test weights stood for");
        }

        Material? ballast = MaterialOf(value["ballast"], value["ballast_sg"]);
        if (ballast?.Factor <= 0)
        {
            value["ballast"].Error(
                $"{ballast.Name} does not sink, and so cannot be a test weight", "name a material such as lead or cast-iron");
        }

        return new SwampedTest
        {
            Method = value["method"].Choice<SwampedMethod>() ?? SwampedMethod.Test,
            LiveLoad = live.Number(BoatValues.BoatMass),
            Ballast = ballast,
            AreaLength = value["area_length"].Number(BoatValues.Metres),
            AreaBreadth = value["area_breadth"].Number(BoatValues.Metres),
            Hours = value["hours"].Number(Bounds.NotNegative),
            Level = Attitude(value["level"]),
            Stability = Attitude(side),
            SideEdge = side["edge_mm"].Number(BoatValues.Millimetres),
            SideSpread = side["spread"].Number(Bounds.Percent),
            SideHeight = side["height_mm"].Number(BoatValues.Millimetres),
        };
    }

    private static SwampedAttitude? Attitude(YamlValue value) => !value.IsGiven ? null : new SwampedAttitude(
        value["heel"].Number(BoatValues.Heel) is { } heel ? Math.Abs(heel) : null,
        value["end_above_water"].Flag(),
        value["depth_mm"].Number(BoatValues.Millimetres));

    /// <summary>Reads a material: one named in TP 1332 table 4-2, or any other with its specific gravity.</summary>
    private static Material? MaterialOf(YamlValue name, YamlValue gravity)
    {
        IReadOnlyList<Material> table = Material.Table;
        if (!gravity.IsGiven)
        {
            return name.OneOf([.. table.Select(material => material.Name)]) is { } listed
                ? table.First(material => material.Name == listed)
                : null;
        }

        string? text = name.Required("the name of the material").Text();
        if (table.Any(material => string.Equals(material.Name, text?.Replace(' ', '-'), StringComparison.OrdinalIgnoreCase)))
        {
            gravity.Error(
                $"table 4-2 has the factor for {text}", $"remove `{gravity.Key}`, which is for materials that the table does not list");
        }

        return gravity.Number(new Bounds(0.01, 25, "a specific gravity, from 0.01 to 25")) is { } sg
            ? Material.Unlisted(text ?? "", sg)
            : null;
    }

    /// <summary>
    /// Reads the foam's change of volume in each place: the worst swelling or shrinking in the liquids, or the loss in vapour.
    /// </summary>
    private static Dictionary<FoamPlace, double> VolumeChange(YamlValue value)
    {
        static double? Worst(YamlValue results) => results.Readings(Change, "fuel B", "No. 2 oil", "trisodium phosphate")?.Max(Math.Abs);

        (FoamPlace Place, double? Change)[] all =
        [
            (FoamPlace.Bilge, Worst(value["bilge"])),
            (FoamPlace.EngineRoomBilge, Worst(value["engine_room_bilge"])),
            (FoamPlace.ClosedEngineRoom, value["closed_engine_room"].Number(Bounds.Percent)),
        ];
        return all.Where(each => each.Change is not null).ToDictionary(each => each.Place, each => each.Change!.Value);
    }
}
