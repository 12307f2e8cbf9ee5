namespace BookletGen.Stability.Assessing.Premises;

/// <summary>What her intact results take on trust about her loading, her hull, her openings and the wind.</summary>
internal static class IntactPremises
{
    /// <summary>Lists the premises of the intact results; none if the vessel has no loading conditions.</summary>
    public static IReadOnlyList<Premise> Of(Assessment assessment) => assessment is { Conditions.Count: > 0, Vessel: var vessel }
        ? [Conditions(vessel), .. LoadLine(vessel), .. Tanks(assessment), .. Hull(vessel), .. Openings(vessel), .. Wind(assessment)]
        : [];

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

    private static Premise[] LoadLine(VesselModel vessel) => vessel.Dimensions switch
    {
        { SummerDraught: not null } => [],
        { AssignedFreeboard: not null } => [new("load-line-by-freeboard", "Her summer draught is her depth less her assigned freeboard.")],
        _ => [new("no-load-line", "She has no load line, since no summer draught is given: no condition is checked for overload.")],
    };

    private static Premise[] Tanks(Assessment assessment)
    {
        IEnumerable<TankLoad> loads = assessment.Conditions.SelectMany(result => result.Weights.Tanks);
        string[] full = [.. loads.Where(load => load is { Fill: > 0, IsSlack: false }).Select(load => load.Tank.Id)];
        return
        [
            .. Premise.If(assessment.Vessel.Tanks.Count == 0,
                "no-tanks", "No tanks are listed, so her only free surfaces are those that are given with the items of a condition."),
            .. Premise.If(full.Length > 0,
                "pressed-up", $"Where full, these tanks stay pressed up, with no free surface: {Prose.List(full)}."),
        ];
    }

    private static Premise[] Hull(VesselModel vessel)
    {
        Configuration[] tabulated = [.. vessel.Configurations.Where(configuration => configuration.Buoyancy is not HullBuoyancy)];
        string sides = tabulated.Any(configuration => configuration.Tables.CrossCurves.Port is null) ? " Her two sides are alike." : "";
        return
        [
            .. Premise.If(tabulated.Length < vessel.Configurations.Count,
                "hull-model", "The hull model is her true shape, and all that it encloses is weathertight and buoyant."),
            .. Premise.If(tabulated.Length > 0, "tables",
                $"Her tables are of this hull, in water of {vessel.WaterDensity:0.000} t/m³; they count only weathertight spaces, "
                + $"let her trim as she heels about a G as high as hers, and hide no feature between their rows.{sides}"),
        ];
    }

    private static Premise[] Openings(VesselModel vessel)
    {
        string[] shut = [.. vessel.Openings.Where(opening => opening.Weathertight).Select(opening => opening.Id)];
        string listed = vessel.Openings.Count == 1 ? "the one listed opening" : $"the {vessel.Openings.Count} listed openings";
        string keptShut = shut.Length > 0 ? $", with {Prose.List(shut)} kept shut at sea" : "";
        return
        [
            .. Premise.If(vessel.Openings.Count > 0, "openings", $"The sea can enter only through {listed}{keptShut}."),
            .. Premise.If(vessel is { Openings.Count: 0, DeclaresNoOpenings: true },
                "openings", "She has no opening that stays open at sea, as her file declares."),
            .. Premise.If(vessel.Criteria.Any(each => each.Measure is PositiveRange { StopsAtDownflooding: false }), "range-past-flooding",
                "She rights herself before much water enters: as the rule has it, her range is counted beyond the downflooding angle."),
        ];
    }

    /// <summary>The premises of her response to wind, and of the figures that a sailing multihull's file states.</summary>
    private static Premise[] Wind(Assessment assessment)
    {
        (VesselModel vessel, IReadOnlyList<ConditionResult> results) = (assessment.Vessel, assessment.Conditions);
        bool meetsWind = results.Any(result => result.Weather is not null || result.Condition.Icing > 0);
        bool sailsWithRig = vessel.IsSailing && vessel.Rig.Sails.Count + vessel.Rig.Spars.Count > 0;
        string agreed = vessel.Windage.Pressure is { } pascals ? $" The Administration agrees to a wind of {pascals:0} Pa." : "";
        string?[] typed =
        [
            vessel.Multihull?.Pitch is null ? null : "righting moment in pitch",
            vessel.Multihull?.InvertedBuoyancy is null ? null : "buoyancy when inverted",
            vessel.Multihull?.SideHullVolume is null ? null : "side-hull volume",
        ];
        return
        [
            .. Premise.If(meetsWind || sailsWithRig, "windage", $"Her file describes all that she shows to the wind.{agreed}"),
            .. Premise.If(results.Any(result => result is { Weather: not null, Waterline.Heeling.DeckEdge: null }),
                "deck-edge", "No part of her deck edge immerses sooner than that of a box of her beam and depth."),
            .. Premise.If(results.Any(result => result.Weather?.Roll?.OutsideValidity.Any() == true),
                "weather-roll", "The weather criterion's roll holds for her, although she is outside the range that it was made for."),
            .. Premise.If(typed.Any(figure => figure is not null),
                "multihull-figures", $"Her file is right in every condition about her {Prose.List(typed.OfType<string>())}."),
        ];
    }
}
