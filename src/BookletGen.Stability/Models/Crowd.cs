namespace BookletGen.Stability.Models;

/// <summary>Her passengers crowded toward one side (2.10): their moment about the centreline, in t·m.</summary>
/// <remarks>The rise is what their standing up or changing decks adds to her vertical moment, in t·m; it is never negative.</remarks>
internal sealed record Crowd(double Moment, double Rise = 0)
{
    /// <summary>The mass of one passenger, in tonnes.</summary>
    public const double PersonMass = 0.075;

    /// <summary>How the passengers are placed, deck by deck; empty where only the moment was given.</summary>
    public IReadOnlyList<DeckCrowd> Decks { get; init; } = [];

    /// <summary>
    /// Crowds the passengers. The places on the low side of the decks with assembly stations fill first, from the outboard edge in.
    /// Then come those of the other decks, and last the high side, from the centreline out.
    /// </summary>
    /// <remarks>The rise is measured from the passengers' usual VCG in her conditions, or without one from the lowest possible.</remarks>
    public static Crowd Of(IReadOnlyList<PassengerDeck> decks, int passengers, Side side, double? usualVcg)
    {
        (PassengerDeck Deck, PassengerPlace Place)[] taken =
        [
            .. decks.SelectMany(deck => deck.Places(side).Select(place => (deck, place)))
                .OrderByDescending(each => Priority(each.deck, each.place)).Take(passengers),
        ];
        DeckCrowd On(PassengerDeck deck)
        {
            PassengerPlace[] places = [.. taken.Where(each => ReferenceEquals(each.Deck, deck)).Select(each => each.Place)];
            int seated = places.Count(place => place.Seated);
            return new DeckCrowd(deck.Name, seated, places.Length - seated, PersonMass * places.Sum(place => place.Outboard));
        }

        double rise = PersonMass * passengers * (taken.Average(each => each.Place.Vcg) - (usualVcg ?? LowestVcg(decks, passengers)));
        return new Crowd(PersonMass * taken.Sum(each => each.Place.Outboard), Math.Max(rise, 0)) { Decks = [.. decks.Select(On)] };
    }

    /// <summary>The VCG of passengers who fill her lowest places. No condition can rightly have them lower, so no rise is missed.</summary>
    public static double LowestVcg(IReadOnlyList<PassengerDeck> decks, int passengers) =>
        decks.SelectMany(deck => deck.Places(Side.Starboard)).Select(place => place.Vcg).Order().Take(passengers).Average();

    private static (bool, bool, double, double) Priority(PassengerDeck deck, PassengerPlace place) =>
        (place.Outboard > 0, place.Outboard > 0 && deck.HasAssemblyStation, place.Outboard, place.Vcg);
}

/// <summary>How many of a crowd sit and stand on one deck, and their moment about the centreline in t·m.</summary>
internal sealed record DeckCrowd(string Name, int Seated, int Standing, double Moment);
