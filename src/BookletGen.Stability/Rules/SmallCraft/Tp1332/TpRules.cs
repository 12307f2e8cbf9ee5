using static BookletGen.Stability.Rules.SmallCraft.Worksheets.Requirements;

namespace BookletGen.Stability.Rules.SmallCraft.Tp1332;

/// <summary>TP 1332 (2004), section 4. It still governs commercial vessels built, imported or converted before its successor.</summary>
internal static class TpRules
{
    public const string Id = "tp1332";

    /// <summary>The requirements that the vessel file answers with yes or no, under <c>declarations</c>.</summary>
    public static IReadOnlyList<Requirement> Declarations { get; } =
    [
        YesOrNo("openings", "4.2.1.1", "Only permitted openings lie below the static float plane, each booted or sealed"),
        YesOrNo("well-turns-water", "4.2.2.1 (a)", "The motor well throws water back"),
        YesOrNo("well-openings", "4.2.2.1 (b)", "Its openings are small, and sealed or no lower than the transom cut-out"),
        YesOrNo("flotation-test", "4.2.7.1.3", "She stayed afloat in a minimum flotation test"),
        YesOrNo("flotation-material", "4.2.7.2.1, .2", "The flotation is buoyant in itself, and counts no air chamber of the hull"),
        YesOrNo("flotation-secured", "4.2.7.2.4", "The flotation cannot shift or float out"),
        YesOrNo("flotation-protected", "4.2.7.2.5", "The flotation is shielded from damage"),
        YesOrNo("swamped-fittings", "4.2.8.2.1", "The builder's fittings were in place"),
        YesOrNo("swamped-weights", "4.2.8.2.2–4", "The test weights were aboard, each in its place"),
        YesOrNo("swamped-tanks", "4.2.8.2.5, .6", "Fixed fuel tanks were full and sealed, and other tanks full of fresh water"),
        YesOrNo("swamped-air-chambers", "4.2.8.2.8", "The two largest air chambers were holed"),
        YesOrNo("one-deck", "4.3.1.1 (a)", "She has one deck"),
        YesOrNo("deck-within-pontoons", "4.3.1.1 (b), (c)", "The deck overhangs the pontoons at neither side nor end"),
        YesOrNo("deck-drains", "4.3.1.1 (e)", "The deck sheds water freely"),
        YesOrNo("pontoon-tests", "4.3.1.2–4", "The three tests were made with the largest engine, full tanks and her gear"),
        YesOrNo("further-stability", "4.3.1.6", "Meets TP 7301, Stab 5, appendix B, where the inspector asks for it"),
    ];

    /// <summary>The declarations that may be answered "n/a".</summary>
    public static IReadOnlyList<string> MayNotApply { get; } = ["swamped-tanks", "swamped-air-chambers", "further-stability"];

    public static RuleSet Rules { get; } = new(
        Id, "Load, persons, power and flotation to 6 m",
        "Transport Canada TP 1332, Construction Standards for Small Vessels, 2004 edition", [])
    {
        Subject = RuleSubject.SmallCraft,
        OtherRequirements =
        [
            AtMost("scope-length", "4.1.1", "Length overall", 6, Quantity.Length),
            YesOrNo("engine", Requirement.OwnCheck, "Her kind of engine, which decides the formulas and tests, is stated"),
            AtMost("well-drains", "4.2.2.1 (c)", "Time for the motor well to drain", 5, Quantity.Minutes),
            AtMost("persons", "4.2.4, 4.3.3, 4.4.3", "Persons asked for", null, Quantity.Persons),
            AtLeast("seats", "4.2.4.1 (a)", "Occupant positions", null, Quantity.Persons),
            AtMost("power", "4.2.5, 4.3.4, 4.4.4", "Power that she is rated for", null, Quantity.Kilowatts),
            AtMost("racing-power", "4.2.6.1", "Rated power of a racing craft", 7.4, Quantity.Kilowatts),
            AtLeast("flotation-volume", "4.2.7.3.4", "Volume of flotation material", null, Quantity.BoatVolume),
            AtMost("air-chamber", "4.2.7.2.2", "Largest air chamber counted as flotation", 0.014, Quantity.BoatVolume),
            AtMost("foam-bilge", "4.2.7.4.1, .2", "Change in volume after 24 hours in each liquid, at 29 °C", 5, Quantity.Percent),
            AtMost("foam-engine-bilge", "4.2.7.4.1, .3", "Change in volume after 30 days in each liquid, at 29 °C", 5, Quantity.Percent),
            AtMost("foam-vapour", "4.2.7.4.4", "Loss of volume after 30 days in petrol vapour, at 38 °C", 5, Quantity.Percent),
            AtLeast("swamped-hours", "4.2.8.2.7", "Time swamped before the test", 18, Quantity.Hours),
            AtMost("level-heel", "4.2.8.4.1 (a)", "Level flotation: heel", 10, Quantity.Heel),
            YesOrNo("level-end", "4.2.8.4.1 (b)", "Level flotation: part of one reference area is above water"),
            AtMost("level-depth", "4.2.8.4.1 (c)", "Level flotation: depth of the other, at its middle", 152, Quantity.Millimetres),
            AtMost(
                "side-edge", "4.2.8.5.1 (a)", "Side weights: centre from the edge of the person-carrying area", 152, Quantity.Millimetres),
            AtLeast("side-spread", "4.2.8.5.1 (a)", "Side weights: share of that area's length", 70, Quantity.Percent),
            AtLeast("side-height", "4.2.8.5.1 (b)", "Side weights: centre above the floor or seat", 102, Quantity.Millimetres),
            AtMost("stability-heel", "4.2.8.6.1", "Swamped stability: heel", 30, Quantity.Heel),
            YesOrNo("stability-end", "4.2.8.6.2", "Swamped stability: part of one reference area is above water"),
            AtMost("stability-depth", "4.2.8.6.3", "Swamped stability: depth of the other, at its middle", 305, Quantity.Millimetres),
            AtMost("deck-length", "4.3.1.1 (c)", "Railed deck, as a share of the pontoons' length", 80, Quantity.Percent),
            AtMost("deck-height", "4.3.1.1 (d)", "Height of the deck above the pontoons", 152, Quantity.Millimetres),
            .. Declarations,
        ],
    };
}
