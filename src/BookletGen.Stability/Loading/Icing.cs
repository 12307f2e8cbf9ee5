using BookletGen.Stability.Vessels;
using BookletGen.Stability.Wind;

namespace BookletGen.Stability.Loading;

/// <summary>The allowance for ice (HSC Code, annex 5, 1.1; the IS Code gives the same figures).</summary>
internal static class Icing
{
    /// <summary>In t/m².</summary>
    private const double OnDecks = 0.030;

    /// <summary>In t/m² of each side.</summary>
    private const double OnSides = 0.0075;

    /// <summary>
    /// Rails, rigging and small objects add this much to the lateral area, and <see cref="ClutterMoment"/> to its moment.
    /// </summary>
    private const double ClutterArea = 1.05;

    private const double ClutterMoment = 1.10;

    /// <summary>
    /// The ice on her decks and on her sides, spars included. Moments are taken about the baseline, which puts the ice highest.
    /// </summary>
    /// <param name="vessel">Gives the decks and spars.</param>
    /// <param name="side">Her windage before she ices, when it is greatest.</param>
    /// <param name="severity">1 for the standard allowance.</param>
    public static IEnumerable<LoadItem> Loads(Vessel vessel, LateralArea side, double severity)
    {
        LateralArea lateral = side.With(vessel.Rig.Spars);
        var raised = new Position(lateral.Centre.X, 0, lateral.Centre.Z * ClutterMoment / ClutterArea);
        return vessel.Service.ExposedDecks
            .Select(deck => new LoadItem($"Ice: {deck.Name}", new Weight(severity * OnDecks * deck.Area, deck.Centre)))
            .Append(new LoadItem("Ice: sides, rails and rigging", new Weight(severity * 2 * OnSides * ClutterArea * lateral.Area, raised)));
    }
}
