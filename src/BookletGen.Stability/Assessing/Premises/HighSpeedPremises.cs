namespace BookletGen.Stability.Assessing.Premises;

/// <summary>What the verdict on a high-speed craft takes on trust.</summary>
internal static class HighSpeedPremises
{
    /// <summary>The share by which a stated L may fall short of her model's before that is named.</summary>
    private const double LengthLeeway = 0.01;

    public static IReadOnlyList<Premise> Of(Assessment assessment)
    {
        if (assessment.HighSpeed is not { Craft: var craft } own)
        {
            return [];
        }

        VesselModel vessel = assessment.Vessel;
        return
        [
            .. Premise.If(craft.Declarations.Count > 0,
                "hsc-declarations", "The clauses of the High-Speed Craft Code that are marked as declared are met as declared."),
            .. Unstated(vessel, craft),
            .. Premise.If(craft is { CarriesPassengers: true, Crowds.Starboard.Decks: [] }, "hsc-crowding",
                $"Her stated crowding of {vessel.Service.CrowdingPersons} persons is the worst that 2.10 allows, and raises none of them."),
            .. Extents(vessel, craft),
            .. UnsettledReading.Of(own, assessment.Conditions).Select(point => point.Premise),
        ];
    }

    /// <summary>The premise that the craft lacks the features that her file does not mention and that would add requirements.</summary>
    private static Premise[] Unstated(VesselModel vessel, HighSpeedCraft craft) => Premise.Listing(
        "hsc-unstated", "She has", ", and ",
        (craft.StatedType is null, "no foils or air cushion"),
        (craft is { Annex: 8, StatedDavitMoment: null }, "no davit-launched survival craft"),
        (craft.EvacuationOpenings is null && !vessel.Openings.Any(opening => opening.Weathertight),
            "no door or hatch in her watertight envelope that is used in damage control or evacuation"),
        (!craft.CarriesPassengers && vessel.Particulars.Passengers is null, $"no more than {StatedCraft.MostOnCargoCraft} passengers"));

    private static Premise[] Extents(VesselModel vessel, HighSpeedCraft craft) => Premise.Listing(
        "hsc-extents", "Her extents of damage are rightly taken from", ", and from ",
        (vessel.Dimensions.SummerDraught is null, "the waterline of her heaviest condition"),
        (craft.Length < (1 - LengthLeeway) * DesignWaterline.MeasuredLength(vessel), "a stated L that is shorter than her hull model"),
        (craft.RakingArea is not null, "her file's own limit of the area vulnerable to raking"),
        (craft.Bow is { PlanArea: null }, "the plan area of her hull model as that of the whole craft"));
}
