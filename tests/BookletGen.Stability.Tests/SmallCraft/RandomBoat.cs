using System.Text.Json.Nodes;

namespace BookletGen.Stability.Tests.SmallCraft;

/// <summary>The vessel file of a fully described small craft, with figures on both sides of the rules' limits. JSON is YAML.</summary>
internal sealed class RandomBoat(int seed)
{
    private readonly Random random = new(seed);

    public JsonObject File()
    {
        (double length, double beam, int persons) = (Between(4.2, 5.9), Between(1.7, 2.3), random.Next(2, 7));
        string hull = (seed % 4) switch { 2 => "pontoon", 3 => "inflatable", _ => "monohull" };
        var craft = new JsonObject
        {
            ["hull"] = hull,
            ["deck"] = "open",
            ["engine"] = Rarely() ? "inboard" : "outboard",
            ["persons"] = persons,
            ["seats"] = random.Next(3, 9),
            ["benches"] = Parse($"[{{'length': {Between(2, 4)}, 'depth': 0.8}}]"),
            ["dry_mass_kg"] = Between(250, 450),
            ["freeboards_mm"] = Parse($"{{'forward': [800, 790], 'midships': [700, 705], 'aft': [{Between(580, 800)}, 700]}}"),
            ["gl_category"] = "IV",
            ["gl"] = Parse(
                $"{{'lowest_freeboard_mm': {Between(540, 800)}, 'freeboard_at_engine_mm': 650, 'declarations': {{'swamped': 'yes'}}}}"),
            ["tp1332"] = Rating(hull, persons),
            ["irs"] = Survey(persons, beam),
        };
        foreach ((string key, JsonNode? value) in Form(hull, length, beam).AsObject())
        {
            craft[key] = value!.DeepClone();
        }

        string[] rules = ["tp1332", "gl-annex-h", "irs-open-craft"];
        return new JsonObject
        {
            ["format"] = 1,
            ["name"] = "Boat",
            ["rules"] = new JsonArray([.. rules.Where((_, n) => (((seed % 7) + 1) & (1 << n)) != 0).Select(id => JsonValue.Create(id))]),
            ["dimensions"] = Parse($"{{'loa': {length}, 'beam': {beam}, 'depth': 1.1}}"),
            ["small_craft"] = craft,
        };
    }

    private static JsonNode Parse(FormattableString json) => JsonNode.Parse(FormattableString.Invariant(json).Replace('\'', '"'))!;

    private static JsonObject Yes(string keys) => new(keys.Split(' ').Select(key => KeyValuePair.Create(key, (JsonNode?)"yes")));

    private double Between(double least, double greatest) => Math.Round(double.Lerp(least, greatest, random.NextDouble()), 2);

    private bool Rarely() => random.Next(6) == 0;

    private JsonNode Form(string hull, double length, double beam) => hull switch
    {
        "pontoon" => Parse($$$"""
            {'demi_hull_breadth': 0.6, 'hull_gap': 0.5, 'pontoons': {'length': {{{length - 0.2}}}, 'diameter': 0.6, 'volume': 2.6,
             'largest_compartment': 0.5, 'deck_length': 3, 'deck_height_mm': 100,
             'tests_kg': {'side': {{{Between(300, 900)}}}, 'forward': 900, 'aft': 900}} }
            """),
        "inflatable" => Parse($$$"""
            {'steering': 'forward', 'tubes': {'volume': {{{Between(1.1, 1.8)}}}, 'chambers': {{{random.Next(2, 6)}}}, 'stern': 'transom'}}
            """),
        _ => Parse($$$"""
            {'steering': 'remote', 'transom_width': {{{Between(1.1, beam)}}}, 'deadrise': {{{Between(3, 14)}}}, 'motor_well_volume': 0.2,
             'sections': {'length': {{{length}}}, 'margin': 'yes', 'flooding_chambers': 0.2, 'stations': [{'area': 0}, {'area': 0.6},
              {'area': 1}, {'area': {{{Between(1, 1.5)}}} }, {'area': 1.2}, {'area': 1.1}]}}
            """),
    };

    private JsonNode Rating(string hull, int persons)
    {
        JsonNode rating = Parse($$$"""
            {'power_method': '{{{(seed % 8 == 1 ? "b" : "a")}}}', 'engines': {{{random.Next(1, 3)}}}, 'gross_load_kg': 500,
             'kind': '{{{(Rarely() ? "racing" : "ordinary")}}}', 'well_drain_minutes': {{{Between(1, 5.5)}}},
             'flotation': {'hull': [{'material': 'fibreglass', 'mass_kg': 200}], 'deck_kg': 30, 'fittings_kg': 20, 'engine_kg': 150,
              'density': 32, 'volume': {{{Between(0.3, 0.9)}}}, 'largest_air_chamber': 0, 'places': ['bilge'],
              'volume_change': {'bilge': [1, 1, {{{Between(1, 5.5)}}}]}},
             'swamped': {'live_load_kg': {{{75 * persons}}}, 'hours': {{{Between(17.5, 24)}}},
              'level': {'heel': {{{Between(2, 11)}}}, 'end_above_water': 'yes', 'depth_mm': 90},
              'stability': {'heel': 17, 'end_above_water': 'yes', 'depth_mm': 180, 'edge_mm': 120, 'spread': 75, 'height_mm': 130}} }
            """);
        rating["declarations"] = Yes(
            "openings well_turns_water well_openings swamped_fittings swamped_weights swamped_tanks swamped_air_chambers "
            + "flotation_material flotation_secured flotation_protected one_deck deck_within_pontoons deck_drains pontoon_tests");
        if (hull == "pontoon")
        {
            rating["declarations"]!["further_stability"] = Rarely() ? "no" : "yes";
        }

        return rating;
    }

    private JsonNode Survey(int persons, double beam)
    {
        JsonNode survey = Parse($$$"""
            {'speed': 20, 'seat_below_rail_mm': {{{Between(90, 200)}}}, 'equipment': [{'name': 'Engine', 'mass_kg': 90}], 'fuel_kg': 20,
             'ballast': {'mass_kg': 0}, 'buoyancy_material': {'absorption': {{{Between(1, 9)}}} },
             'unpunctured_spaces': [{'name': 'Stem', 'litres': {{{Between(30, 85)}}} }], 'gauge': {'kind': 'pendulum', 'length_mm': 1000},
             'tests': {
              'light': {'weight_kg': {{{20 * persons}}}, 'offset_mm': {{{501 * beam}}}, 'deflection_mm': 120, 'placed': 'yes',
               'dry': 'yes'},
              'loaded': {'weight_kg': {{{75 * persons}}}, 'offset_mm': 600, 'deflection_mm': {{{Between(120, 185)}}}, 'equipment': 'yes',
               'placed': 'yes', 'dry': 'yes'},
              'buoyancy': {'weight_kg': 230, 'allowance_kg': 90, 'equipment': 'yes', 'persons_aboard': 'yes', 'flooded': 'yes',
               'afloat': 'yes'},
              'stability': {'weight_kg': 45, 'equipment': 'yes', 'persons_aboard': 'yes', 'placed': 'yes', 'upright': 'yes'}} }
            """);
        survey["declarations"] = Yes(
            "passengers_only witnessed calm moorings_slack water_depth gauge freeboard_loaded seating non_return_drains non_skid "
            + "handholds foam_fitted foam_resistant foam_spaces spaces_drain spaces_punctured allowance_agreed integrity signboard "
            + "sea_trial");
        return survey;
    }
}
