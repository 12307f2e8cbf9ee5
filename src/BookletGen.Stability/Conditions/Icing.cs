namespace BookletGen.Stability.Conditions;

/// <summary>The allowance for ice (HSC Code, annex 5, 1.1; the IS Code gives the same figures).</summary>
internal static class Icing
{
    /// <summary>The mass of ice on exposed decks, and on each side of her lateral area, in t/m².</summary>
    private const double OnDecks = 0.030, OnSides = 0.0075;

    /// <summary>The factors by which rails, rigging and small objects increase the iced lateral area, and that area's moment.</summary>
    private const double ClutterArea = 1.05, ClutterMoment = 1.10;

    /// <summary>
    /// Returns the ice on her decks, spars and sides, given her lateral area before she ices, when it is greatest. A severity of 1 is the
    /// standard allowance. Moments are taken about the baseline, which puts the ice highest.
    /// </summary>
    public static IEnumerable<LoadItem> Loads(VesselModel vessel, LateralArea side, double severity)
    {
        LateralArea lateral = side.With(vessel.Rig.Spars);
        var raised = new Position(lateral.Centre.X, 0, lateral.Centre.Z * ClutterMoment / ClutterArea);
        return vessel.Service.ExposedDecks
            .Select(deck => new LoadItem($"Ice: {deck.Name}", new Weight(severity * OnDecks * deck.Area, deck.Centre)))
            .Append(new LoadItem("Ice: sides, rails and rigging", new Weight(severity * 2 * OnSides * ClutterArea * lateral.Area, raised)));
    }
}
