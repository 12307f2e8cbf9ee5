namespace BookletGen.Stability.Preparing;

/// <summary>Derives what the High-Speed Craft Code needs from her hull: design waterline, extents of damage, annex and crowds.</summary>
internal static class CraftPreparation
{
    public static bool CanGenerateCases(Vessel vessel) =>
        vessel.Compartments.Count > 0 && vessel.StatedConfigurations.Any(configuration => configuration.Hull is not null);

    /// <summary>Returns the vessel as a prepared craft, with the Code narrowed to what applies; any other vessel unchanged.</summary>
    public static VesselModel WithCraft(VesselModel vessel, DiagnosticList diagnostics)
    {
        if (vessel.StatedHighSpeed is not { } stated)
        {
            return vessel;
        }

        Answer<DesignWaterline> design = DesignWaterline.Of(vessel, stated.Length);
        if (design.Refused)
        {
            diagnostics.Error(vessel.Source, $"her design waterline cannot be found: {design.Refusal.Cause}", design.Refusal.Remedy);
            return vessel;
        }

        RuleSet code = vessel.Rules.First(rules => rules.Subject == RuleSubject.HighSpeed);
        HullModel? hull = HullModel.Of(vessel.Configurations[0]);
        int? hulls = hull is null ? null : UnderwaterHull.Of(hull.Solid, design.Value.Draught).Count;
        bool multihull = stated.StatedType == CraftType.Multihull || (stated.StatedType != CraftType.Monohull && hulls > 1);
        int usualAnnex = multihull ? 7 : 8;
        var craft = new HighSpeedCraft(stated, design.Value, Extents(stated, design.Value, hull, vessel))
        {
            Type = stated.StatedType ?? (multihull ? CraftType.Multihull : CraftType.Monohull),
            UsualAnnex = usualAnnex,
            Annex = stated.StatedAnnex ?? usualAnnex,
            FormDoubt = FormDoubt(stated.StatedType, hulls),
            LightestWindage = DesignWaterline.LightestWindage(vessel),
            GeneratesCases = stated.GenerateCases && CanGenerateCases(vessel),
            Limits = code.Requirements.Where(r => r.Limit is not null).ToDictionary(r => r.Id, r => r.Limit!.Value),
        };
        vessel = vessel with
        {
            HighSpeed = WithCrowds(craft, vessel),
            Rules = [.. vessel.Rules.Select(rules => ReferenceEquals(rules, code) ? HighSpeedCode.For(craft, code) : rules)],
        };
        WarnOfAssumptions(vessel, craft, hasHull: hull is not null, diagnostics);
        return vessel;
    }

    /// <summary>Crowds her passengers on her decks. Without decks her <c>crowding</c> serves, provided that it places them all.</summary>
    private static HighSpeedCraft WithCrowds(HighSpeedCraft craft, VesselModel vessel)
    {
        (int? placed, int? carried) = (vessel.Service.CrowdingPersons, vessel.Particulars.Passengers);
        if (craft.PassengerDecks.Count > 0 && carried is { } passengers)
        {
            double usualVcg = Math.Min(
                craft.PassengerVcg ?? Crowd.LowestVcg(craft.PassengerDecks, passengers),
                PassengerComplement.HighestVcg(vessel, passengers) ?? double.PositiveInfinity);
            return craft with { Crowds = Sides.Each(side => Crowd.Of(craft.PassengerDecks, passengers, side, usualVcg)) };
        }

        if (placed < carried)
        {
            return craft with { WhyNoCrowd = $"`crowding` places {placed} of her {carried} passengers" };
        }

        return vessel.Service.CrowdingMoment is { } moment ? craft with { Crowds = Sides.Each(_ => new Crowd(moment)) } : craft;
    }

    private static string? FormDoubt(CraftType? stated, int? hullsInModel) => (stated, hullsInModel) switch
    {
        (CraftType.Monohull, > 1) => $"she is stated to be a monohull, but her model shows {hullsInModel} hulls",
        (not (CraftType.Monohull or CraftType.Multihull), null) => "neither a hull model nor `type` says how many hulls she has",
        _ => null,
    };

    private static DamageExtents Extents(StatedCraft craft, DesignWaterline design, HullModel? hull, VesselModel vessel)
    {
        var extents = new DamageExtents(design.Volume, design.Length)
        {
            SideStructure = craft.SideStructure,
            Vulnerable = craft.RakingArea,
        };
        return craft.Bow is { } bow && hull is not null && ((bow.Knots ?? vessel.Service.Speed) * Air.MetresPerSecondPerKnot) is { } speed
            ? extents.WithBow(hull.Solid, bow.PlanArea, plan => DamageExtents.BowAreaOf(plan, speed, bow.Material, bow.Framing))
            : extents;
    }

    private static void WarnOfAssumptions(VesselModel vessel, HighSpeedCraft craft, bool hasHull, DiagnosticList diagnostics)
    {
        Source source = vessel.KeySources.HighSpeed;
        if (vessel.Dimensions.SummerDraught is null)
        {
            diagnostics.WarnOfData(
                source, "her design waterline is taken from her heaviest condition",
                "give its draught as `summer_draught` in `dimensions`");
        }

        if (!hasHull && craft is { StatedType: not (CraftType.Monohull or CraftType.Multihull), StatedAnnex: null })
        {
            diagnostics.WarnOfData(source, "she is taken to be a monohull, and held to annex 8", "give `type` or `annex` in `high_speed`");
        }

        if (DamagedOpenings.LacksEvacuationOpenings(vessel))
        {
            diagnostics.Warn(
                source,
                "nothing says which of her weathertight openings are used in damage control or evacuation, so any of them may count",
                "list them in `high_speed`, as `evacuation_openings: [DP, DS]`, or write `evacuation_openings: none`");
        }

        if (craft.Category is null)
        {
            diagnostics.Warn(
                source, "her category is not stated, so she is judged as category A and not shown to comply",
                "give `category: a`, `b` or `cargo` in `high_speed`");
        }
    }
}
