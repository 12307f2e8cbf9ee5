using static BookletGen.Stability.Rules.SmallCraft.Worksheets.Requirements;

namespace BookletGen.Stability.Rules.SmallCraft.Irs;

/// <summary>The requirements of the IRS note on open craft. A clause such as "Form C" is a part of the report in its appendix.</summary>
internal static class IrsRules
{
    public const string Id = "irs-open-craft";

    /// <summary>The requirements that the vessel file answers with yes or no, under <c>declarations</c>.</summary>
    public static IReadOnlyList<Requirement> Declarations { get; } =
    [
        YesOrNo("passengers-only", "1.1, 2.1", "She carries persons only, and in calm, settled weather"),
        YesOrNo("light-materials", "2.2", "Having no buoyancy material, she is built of light materials"),
        YesOrNo("witnessed", "3.1", "An IRS surveyor witnessed the test"),
        YesOrNo("seat-protection", "5.1.3", "Seated persons are otherwise kept from falling overboard"),
        YesOrNo("seating", "5.1.4", "The seating is sound, with nothing to injure a person"),
        YesOrNo("non-return-drains", "5.2.1", "Overboard drains have non-return devices"),
        YesOrNo("non-skid", "5.3.1", "Decks and floors are non-skid"),
        YesOrNo("handholds", "5.3.2", "A rail or handholds are within reach"),
        YesOrNo("foam-fitted", "5.4.1, .2", "The buoyancy material is suitable, fixed and protected, and was in place for the tests"),
        YesOrNo("foam-resistant", "5.4.3", "It resists fuel, or is wholly encased"),
        YesOrNo("foam-msc81", "5.4.4", "It is documented to meet MSC.81(70)"),
        YesOrNo("foam-spaces", "5.4.5", "Its spaces are not used for stowage"),
        YesOrNo("spaces-drain", "5.4.6", "Enclosed spaces can be drained"),
        YesOrNo("spaces-punctured", "5.4.6", "Spaces that are not buoyancy were punctured for the flooded tests"),
        YesOrNo("allowance-agreed", "5.4.6 note", "The surveyor accepts weights for the unpunctured spaces"),
        YesOrNo("ballast-secured", "5.5.1", "Ballast cannot shift"),
        YesOrNo("ballast-harmless", "5.5.2", "It is documented as harmless to the hull"),
        YesOrNo("ballast-cement", "5.5.3", "Cement ballast has its own documents"),
        YesOrNo("gauge", "5.8", "The pendulum or U-tube was properly rigged, and marked in red"),
        YesOrNo("signboard", "5.9.1", "The signboard is fixed where it is seen"),
        YesOrNo("sea-trial", "5.10.1", "Sea trial: turning, going astern, stopping, holding course and view from the helm"),
        YesOrNo("calm", "Form C", "The wind was calm"),
        YesOrNo("moorings-slack", "Form C", "The moorings were slack"),
        YesOrNo("water-depth", "Form C", "The water was deep enough for her to move freely"),
        YesOrNo("integrity", "Form H", "She is weathertight and watertight where she should be"),
        YesOrNo("freeboard-loaded", "Form K", "Freeboards were measured with equipment, fuel and persons' weights in place"),
    ];

    /// <summary>The declarations that may be answered "n/a".</summary>
    public static IReadOnlyList<string> MayNotApply { get; } = ["non-return-drains", "spaces-drain", "spaces-punctured"];

    public static RuleSet Rules { get; } = new(
        Id, "Open craft under 15 m", "Indian Register of Shipping, classification note on open craft under 15 m, September 2022", [])
    {
        Subject = RuleSubject.SmallCraft,
        OtherRequirements =
        [
            new Requirement("scope-length", "2.1", "Length of hull", Comparison.LessThan, 15, Quantity.Length),
            YesOrNo("scope-open", "2.1", "She is an open craft"),
            AtLeast("seats", "5.1.1", "Seats", null, Quantity.Persons),
            AtLeast("seat-height", "5.1.3", "Seats below the bulwark or rail, at over 15 knots", 100, Quantity.Millimetres),
            AtMost("foam-absorption", "5.4.4", "Water absorbed in 8 days, by volume", 8, Quantity.Percent),
            AtMost("unpunctured-space", "5.4.6 note", "Largest space left unpunctured", 75, Quantity.Litres),
            AtLeast("freeboard-mean", "5.6.1.1", "Mean freeboard", null, Quantity.Millimetres),
            AtLeast("freeboard-aft", "5.6.1.2", "Freeboard aft", null, Quantity.Millimetres),
            AtLeast("pendulum-length", "5.8.1.1", "Length of the pendulum, to swing 100 mm in 10°", 567.2, Quantity.Millimetres),
            AtLeast("light-weight", "5.7.1.1", "Light: heeling weight", null, Quantity.Kilograms),
            AtLeast("light-offset", "5.7.1.2", "Light: its distance from the centreline", null, Quantity.Millimetres),
            YesOrNo("light-placed", "5.7.1.2", "Light: it stood on the gunwale at the greatest beam"),
            AtMost("light-heel", "5.7.1.1", "Light: heel", 10, Quantity.Heel),
            YesOrNo("light-dry", "5.7.1.1", "Light: no water came in"),
            YesOrNo("loaded-equipment", "5.7.1.5", "Loaded: equipment and fuel were in place"),
            AtLeast("loaded-weight", "5.7.1.3", "Loaded: heeling weight", null, Quantity.Kilograms),
            AtLeast("loaded-offset", "5.7.1.4", "Loaded: its distance from the centreline", null, Quantity.Millimetres),
            YesOrNo("loaded-placed", "5.7.1.4", "Loaded: it lay on the floor along the seating, as far out as it would go"),
            AtMost("loaded-heel", "5.7.1.3", "Loaded: heel", 10, Quantity.Heel),
            YesOrNo("loaded-dry", "5.7.1.3", "Loaded: no water came in"),
            YesOrNo("buoyancy-equipment", "5.7.2.2", "Flooded buoyancy: equipment and fuel were in place"),
            YesOrNo("buoyancy-persons-aboard", "5.7.2.2", "Flooded buoyancy: weights for the persons were in place"),
            AtLeast("buoyancy-weight", "5.7.2.1", "Flooded buoyancy: added weight", null, Quantity.Kilograms),
            AtLeast("buoyancy-allowance", "5.4.6 note", "Flooded buoyancy: weight for the unpunctured spaces", null, Quantity.Kilograms),
            YesOrNo("buoyancy-flooded", "5.7.2.1", "Flooded buoyancy: she could hold no more water"),
            YesOrNo("buoyancy-afloat", "5.7.2.1", "Flooded buoyancy: she floated, about level"),
            YesOrNo("stability-equipment", "5.7.3.1", "Flooded stability: equipment and fuel were in place"),
            YesOrNo("stability-persons-aboard", "5.7.3.1", "Flooded stability: weights for the persons were in place"),
            AtLeast("stability-weight", "5.7.3.1", "Flooded stability: weight on the gunwale", null, Quantity.Kilograms),
            YesOrNo("stability-placed", "5.7.3.2", "Flooded stability: she was full of water, with the weight at gunwale height"),
            YesOrNo("stability-upright", "5.7.3.1", "Flooded stability: she did not capsize"),
            YesOrNo("series-same-series", "5.11.1", "She has the builder, agreement, plans and survey of the tested craft"),
            YesOrNo("series-same-buoyancy", "5.11.2", "Her buoyancy material and its layout are the same"),
            YesOrNo("series-same-outfit", "5.11.2", "Her persons, equipment and fuel capacity are the same"),
            AtMost("series-lightweight", "5.11.2", "Difference in lightweight from the tested craft", 2, Quantity.Percent),
            YesOrNo("series-surveyed", "5.11.5", "IRS has checked her on board and surveyed her lightweight"),
            AtMost("persons", "Form Q", "Persons asked for", null, Quantity.Persons),
            .. Declarations,
        ],
    };
}
