using BookletGen.Input.Common;
using BookletGen.Input.Yaml;

namespace BookletGen.Input.Vessels;

/// <summary>Reads <c>service_speed</c>, <c>crowding</c>, <c>exposed_decks</c> and <c>multihull</c>.</summary>
internal static class ServiceReader
{
    /// <summary>The mass of a person in kilograms where none is given, which is also the least that the IS Code allows.</summary>
    private const double PersonMass = 75;

    public static Service Service(YamlValue root, Axes axes) => new()
    {
        Speed = root["service_speed"].Number(new Bounds(0.1, 100, "in knots, up to 100")),
        Crowding = root["crowding"].IsGiven ? Crowding(root["crowding"]) : null,
        ExposedDecks =
        [
            .. root["exposed_decks"].List().Select(deck => new ExposedDeck(
                deck["name"].Required("what the deck is called").Text() ?? "",
                deck["area"].Required("its area in m²").Number(Bounds.Positive) ?? 0,
                deck.Centre(axes) ?? default)),
        ],
    };

    public static Multihull? Multihull(YamlValue value, Axes axes) => !value.IsGiven ? null : new Multihull(
        value["deck_area"].Required("the plan area of hulls and deck in m²").Number(Bounds.Positive) ?? 0,
        value["hull_offset"].Required("the distance from the middle of the deck to the centreline of the leeward hull")
            .Number(Bounds.Positive) ?? 0)
    {
        Hulls = value["hulls"].Required("2 or 3").Count(Bounds.Between(2, 3)) ?? 2,
        Foredeck = value["foredeck"].ProfilePoint(axes),
        Pitch = !value["pitch"].IsGiven ? null : new StatedPitch(
            value["pitch"]["moment_knm"].Required("the limiting righting moment in kN·m").Number(Bounds.Positive) ?? 0,
            Angle.FromDegrees(value["pitch"]["angle"].Required("the pitch angle at which she has it").Number(Bounds.Between(0, 30)) ?? 0)),
        InvertedBuoyancy = value["inverted_buoyancy"].Number(Bounds.NotNegative),
        SideHullVolume = value["side_hull_volume"].Number(Bounds.Positive),
    };

    private static CrowdingGroup[] Crowding(YamlValue groups)
    {
        if (groups.OneOrMore().Count == 0)
        {
            groups.Error("`crowding` lists no passengers", "give each group as {persons: 40, offset: 2.5}");
        }

        return [.. groups.OneOrMore().Select(Group)];
    }

    private static CrowdingGroup Group(YamlValue group) => new(
        Persons: group["persons"].Required("how many stand there").Count(Bounds.Positive) ?? 0,
        MassKg: group["mass_kg"].Number(new Bounds(PersonMass, 200, "from 75 to 200")) ?? PersonMass,
        Offset: group["offset"].Required("their distance from the centreline toward the low side, in metres")
            .Number(Bounds.NotNegative) ?? 0);
}
