namespace BookletGen.Stability.Assessing.Premises;

/// <summary>What her damage results take on trust.</summary>
internal static class DamagePremises
{
    /// <summary>The most ids that a premise lists. A longer list is given as a count.</summary>
    private const int MostNamed = 6;

    /// <summary>Lists the premises of the damage results; none if no damage rules apply or no case could be worked out.</summary>
    public static IReadOnlyList<Premise> Of(Assessment assessment) => assessment.Vessel.Subdivision is { } subdivision
        ?
        [
            .. OfModel(subdivision, assessment.Vessel),
            .. Premise.If(subdivision.Cases.Any(damage => damage.Tables is not null), "damage-tables", Tables(subdivision)),
        ]
        : [];

    private static Premise[] OfModel(Subdivision subdivision, VesselModel vessel)
    {
        if (subdivision.Models is not [var model, ..] || !subdivision.Cases.Any(damage => damage is { Tables: null, Lacks: null }))
        {
            return [];
        }

        static bool IsBelowStandard(FloodSpace space) => space.Permeability < Compartment.PermeabilityOf(space.Kind ?? SpaceKind.Void);
        string[] reduced = [.. subdivision.Spaces.Where(IsBelowStandard).Select(space => space.Id)];
        return
        [
            new("damage-subdivision", Boundaries(subdivision)),
            .. Premise.If(reduced.Length > 0,
                "damage-permeability", $"Water fills no more of {Named(reduced, "compartment")} than the permeability typed in her file."),
            .. Premise.If(vessel.IsHeldTo(RuleSubject.Damage), "damage-deck", Deck(subdivision, model.Hull)),
        ];
    }

    private static string Boundaries(Subdivision subdivision)
    {
        bool IsUnreached(FloodSpace space) => space.Tank is not null && !subdivision.Cases.Any(damage => damage.Spaces.Contains(space));
        string[] tight = [.. subdivision.Spaces.Where(IsUnreached).Select(space => space.Id)];
        string[] openings = [.. subdivision.Spaces.SelectMany(space => space.Openings).Distinct()];
        return "Each listed compartment and tank is watertight and floods to its permeability, and no other tank or bulkhead divides her"
            + (tight.Length > 0 ? $"; damage does not reach {Named(tight, "tank")}" : "")
            + (openings.Length > 0 ? $"; only one space floods through {Named(openings, "opening")}" : "")
            + ".";
    }

    private static string Deck(Subdivision subdivision, HullModel hull)
    {
        if (subdivision.BulkheadDeck.Count > 0 || hull.GivenDeckEdge is not null)
        {
            return "Her bulkheads are watertight up to the deck typed in her file, to which freeboard after damage is measured.";
        }

        return "Freeboard after damage is measured to the deck of her hull model"
            + (hull.Deck.OmitsPlatform ? ", less the low platform abaft AP" : "")
            + ", and her bulkheads reach that deck.";
    }

    private static string Tables(Subdivision subdivision)
    {
        bool oneSided = subdivision.Cases.Any(damage => damage.Tables is { IsOneSided: true });
        return "The damaged cross curves are by lost buoyancy, allow for the contents of holed tanks, leave her safe while she floods"
            + (subdivision.Models.Count == 0 ? ", and include every space and tank that damage can open" : ", and are of this hull")
            + (oneSided ? "; where they give one side only, she fares no worse heeling to the other." : ".");
    }

    private static string Named(string[] ids, string noun) => ids.Length switch
    {
        1 => $"{noun} {ids[0]}",
        <= MostNamed => $"{noun}s {Prose.List(ids)}",
        _ => $"{ids.Length} {noun}s",
    };
}
