namespace BookletGen.Stability.Assessing.Premises;

/// <summary>What her intact results take on trust about her loading, her hull, her openings and the wind.</summary>
internal static class IntactPremises
{
    /// <summary>Lists the premises of the intact results; none if the vessel has no loading conditions.</summary>
    public static IEnumerable<Premise> Of(Assessment assessment)
    {
        if (assessment.Conditions.Count == 0)
        {
            return [];
        }

        VesselModel vessel = assessment.Vessel;
        Premise?[] premises =
        [
            Conditions(vessel), LoadLine(vessel), FreeSurfaces(assessment), FullTanks(assessment),
            Model(vessel), Tables(vessel), Openings(vessel), Range(vessel),
            Windage(assessment), DeckEdge(assessment), Roll(assessment), Multihull(assessment),
        ];
        return premises.OfType<Premise>();
    }

    private static Premise Conditions(VesselModel vessel)
    {
        bool Has(ConditionKind kind) => vessel.Conditions.Any(condition => condition.Kind == kind);

        string missing = (Has(ConditionKind.Departure), Has(ConditionKind.Arrival)) switch
        {
            (true, true) => "",
            (true, false) => ", although none is an arrival",
            (false, true) => ", although none is a departure",
            _ => ", although none is a departure or an arrival",
        };
        string ice = vessel.Conditions.Any(condition => condition.Icing > 0) ? "" : " She meets no ice.";
        return new Premise(
            "conditions", $"The listed conditions hold every weight aboard, and include her worst in service{missing}.{ice}");
    }

    private static Premise? LoadLine(VesselModel vessel) => vessel.Dimensions switch
    {
        { SummerDraught: not null } => null,
        { AssignedFreeboard: not null } => new("load-line-by-freeboard", "Her summer draught is her depth less her assigned freeboard."),
        _ => new("no-load-line", "She has no load line, since no summer draught is given: no condition is checked for overload."),
    };

    private static Premise? FreeSurfaces(Assessment assessment) => assessment.Vessel.Tanks.Count == 0
        ? new Premise("no-tanks", "No tanks are listed, so her only free surfaces are those that are given with the items of a condition.")
        : null;

    private static Premise? FullTanks(Assessment assessment)
    {
        string[] ids =
        [
            .. assessment.Conditions.SelectMany(result => result.Weights.Tanks).Where(load => load is { Fill: > 0, IsSlack: false })
                .Select(load => load.Tank.Id),
        ];
        return ids.Length == 0
            ? null
            : new Premise("pressed-up", $"Where full, these tanks stay pressed up, with no free surface: {Prose.List(ids)}.");
    }

    private static Premise? Model(VesselModel vessel) => vessel.Configurations.Any(configuration => configuration.Buoyancy is HullBuoyancy)
        ? new Premise("hull-model", "The hull model is her true shape, and all that it encloses is weathertight and buoyant.")
        : null;

    private static Premise? Tables(VesselModel vessel)
    {
        Configuration[] tabulated = [.. vessel.Configurations.Where(configuration => configuration.Buoyancy is not HullBuoyancy)];
        if (tabulated.Length == 0)
        {
            return null;
        }

        string sides = tabulated.Any(configuration => configuration.Tables.CrossCurves.Port is null) ? " Her two sides are alike." : "";
        return new Premise(
            "tables",
            $"Her tables are of this hull, in water of {vessel.WaterDensity:0.000} t/m³; they count only weathertight spaces, "
            + $"let her trim as she heels about a G as high as hers, and hide no feature between their rows.{sides}");
    }

    private static Premise? Openings(VesselModel vessel)
    {
        if (vessel.Openings.Count == 0)
        {
            return vessel.DeclaresNoOpenings
                ? new Premise("openings", "She has no opening that stays open at sea, as her file declares.")
                : null;
        }

        string[] shut = [.. vessel.Openings.Where(opening => opening.Weathertight).Select(opening => opening.Id)];
        string listed = vessel.Openings.Count == 1 ? "the one listed opening" : $"the {vessel.Openings.Count} listed openings";
        string keptShut = shut.Length > 0 ? $", with {Prose.List(shut)} kept shut at sea" : "";
        return new Premise("openings", $"The sea can enter only through {listed}{keptShut}.");
    }

    private static Premise? Range(VesselModel vessel) =>
        vessel.Rules.SelectMany(rules => rules.Criteria).Any(criterion => criterion.Measure is PositiveRange { StopsAtDownflooding: false })
            ? new Premise(
                "range-past-flooding",
                "She rights herself before much water enters: as the rule has it, her range is counted beyond the downflooding angle.")
            : null;

    private static Premise? Windage(Assessment assessment)
    {
        VesselModel vessel = assessment.Vessel;
        bool meetsWind = assessment.Conditions.Any(result => result.Weather is not null || result.Condition.Icing > 0);
        bool sailsWithRig = vessel.IsSailing && vessel.Rig.Sails.Count + vessel.Rig.Spars.Count > 0;
        if (!meetsWind && !sailsWithRig)
        {
            return null;
        }

        string agreed = vessel.Windage.Pressure is { } pascals ? $" The Administration agrees to a wind of {pascals:0} Pa." : "";
        return new Premise("windage", $"Her file describes all that she shows to the wind.{agreed}");
    }

    private static Premise? DeckEdge(Assessment assessment) =>
        assessment.Conditions.Any(result => result is { Weather: not null, Waterline.Heeling.DeckEdge: null })
            ? new Premise("deck-edge", "No part of her deck edge immerses sooner than that of a box of her beam and depth.")
            : null;

    private static Premise? Roll(Assessment assessment) =>
        assessment.Conditions.Any(result => result.Weather?.Roll?.OutsideValidity.Any() == true)
            ? new Premise(
                "weather-roll", "The weather criterion's roll holds for her, although she is outside the range that it was made for.")
            : null;

    private static Premise? Multihull(Assessment assessment)
    {
        Multihull? hulls = assessment.Vessel.Multihull;
        string?[] typed =
        [
            hulls?.Pitch is null ? null : "righting moment in pitch",
            hulls?.InvertedBuoyancy is null ? null : "buoyancy when inverted",
            hulls?.SideHullVolume is null ? null : "side-hull volume",
        ];
        return typed.Any(figure => figure is not null)
            ? new Premise("multihull-figures", $"Her file is right in every condition about her {Prose.List(typed.OfType<string>())}.")
            : null;
    }
}
