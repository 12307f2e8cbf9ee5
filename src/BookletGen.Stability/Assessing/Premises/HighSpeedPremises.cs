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
        Premise?[] premises = [Declarations(own), Unstated(vessel, craft), Crowding(vessel, craft), Extents(vessel, craft)];
        return [.. premises.OfType<Premise>(), .. UnsettledReading.Of(own, assessment.Conditions).Select(point => point.Premise)];
    }

    private static Premise? Declarations(HighSpeedAssessment own) => own.Craft.Declarations.Count == 0
        ? null
        : new Premise("hsc-declarations", "The clauses of the High-Speed Craft Code that are marked as declared are met as declared.");

    /// <summary>The premise that the craft lacks the features that her file does not mention and that would add requirements.</summary>
    private static Premise? Unstated(VesselModel vessel, HighSpeedCraft craft)
    {
        (bool IsUnstated, string Feature)[] features =
        [
            (!craft.StatesType, "no foils or air cushion"),
            (craft is { Annex: 8, StatedDavitMoment: null }, "no davit-launched survival craft"),
            (craft.EvacuationOpenings is null && !vessel.Openings.Any(opening => opening.Weathertight),
                "no door or hatch in her watertight envelope that is used in damage control or evacuation"),
            (!craft.CarriesPassengers && vessel.Particulars.Passengers is null,
                $"no more than {StatedCraft.MostOnCargoCraft} passengers"),
        ];
        string[] taken = [.. features.Where(each => each.IsUnstated).Select(each => each.Feature)];
        return taken.Length == 0 ? null : new Premise("hsc-unstated", $"She has {string.Join(", and ", taken)}.");
    }

    private static Premise? Crowding(VesselModel vessel, HighSpeedCraft craft)
    {
        if (craft is not { CarriesPassengers: true, Crowds.Starboard.Decks: [] })
        {
            return null;
        }

        return new Premise(
            "hsc-crowding",
            $"Her stated crowding of {vessel.Service.CrowdingPersons} persons is the worst that 2.10 allows, and raises none of them.");
    }

    private static Premise? Extents(VesselModel vessel, HighSpeedCraft craft)
    {
        (bool Applies, string Words)[] bases =
        [
            (vessel.Dimensions.SummerDraught is null, "the waterline of her heaviest condition"),
            (craft.Length < (1 - LengthLeeway) * DesignWaterline.MeasuredLength(vessel), "a stated L that is shorter than her hull model"),
            (craft.RakingArea is not null, "her file's own limit of the area vulnerable to raking"),
            (craft.Bow is { PlanArea: null }, "the plan area of her hull model as that of the whole craft"),
        ];
        string[] taken = [.. bases.Where(each => each.Applies).Select(each => each.Words)];
        return taken.Length == 0
            ? null
            : new Premise("hsc-extents", $"Her extents of damage are rightly taken from {string.Join(", and from ", taken)}.");
    }
}
