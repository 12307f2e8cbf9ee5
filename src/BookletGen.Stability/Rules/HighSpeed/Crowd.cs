namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>Her passengers crowded toward one side (2.10).</summary>
/// <param name="Moment">About the centreline, in t·m.</param>
/// <param name="Rise">What their standing up or changing decks adds to her vertical moment, in t·m; never negative.</param>
internal sealed record Crowd(double Moment, double Rise = 0)
{
    /// <summary>In tonnes.</summary>
    public const double PersonMass = 0.075;

    /// <summary>How they are placed, deck by deck. Empty where only the moment was given.</summary>
    public IReadOnlyList<DeckCrowd> Decks { get; init; } = [];

    /// <summary>
    /// The places on the low side of the decks with assembly stations fill first, from the outboard edge in. Then come those
    /// of the other decks, and last the high side, from the centreline out.
    /// </summary>
    /// <param name="decks">With room for everyone.</param>
    /// <param name="passengers">At least one.</param>
    /// <param name="side">The low side.</param>
    /// <param name="usualVcg">Theirs in her conditions; if null, <see cref="LowestVcg"/>.</param>
    public static Crowd Of(IReadOnlyList<PassengerDeck> decks, int passengers, Side side, double? usualVcg)
    {
        (PassengerDeck Deck, PassengerPlace Place)[] all = [.. decks.SelectMany(deck => deck.Places(side).Select(place => (deck, place)))];
        (PassengerDeck Deck, PassengerPlace Place)[] taken =
        [
            .. all.OrderByDescending(
                each =>
                    (each.Place.Outboard > 0, each.Place.Outboard > 0 && each.Deck.HasAssemblyStation, each.Place.Outboard, each.Place.Vcg))
                .Take(passengers),
        ];
        double vcg = taken.Average(each => each.Place.Vcg);
        double usual = usualVcg ?? LowestVcg(decks, passengers);
        return new Crowd(PersonMass * taken.Sum(each => each.Place.Outboard), Math.Max(PersonMass * passengers * (vcg - usual), 0))
        {
            Decks =
            [
                .. decks.Select(
                    deck => (deck.Name, Places: taken.Where(each => ReferenceEquals(each.Deck, deck)).Select(each => each.Place).ToArray()))
                    .Select(on => new DeckCrowd(
                        on.Name, on.Places.Count(place => place.Seated), on.Places.Count(place => !place.Seated),
                        PersonMass * on.Places.Sum(place => place.Outboard))),
            ],
        };
    }

    /// <summary>Of passengers who fill her lowest places. Her conditions cannot rightly have them lower, so no rise is missed.</summary>
    public static double LowestVcg(IReadOnlyList<PassengerDeck> decks, int passengers) =>
        decks.SelectMany(deck => deck.Places(Side.Starboard)).Select(place => place.Vcg).Order().Take(passengers).Average();
}

/// <param name="Name">Of the deck.</param>
/// <param name="Seated">How many sit on it.</param>
/// <param name="Standing">How many stand on it.</param>
/// <param name="Moment">Theirs about the centreline, in t·m.</param>
internal sealed record DeckCrowd(string Name, int Seated, int Standing, double Moment);

/// <summary>Room for one passenger.</summary>
/// <param name="Outboard">From the centreline, toward the low side.</param>
/// <param name="Vcg">Above the baseline.</param>
/// <param name="Seated">In a seat.</param>
internal readonly record struct PassengerPlace(double Outboard, double Vcg, bool Seated);

/// <summary>A deck that is open to passengers.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="Height">Above the baseline.</param>
/// <param name="Seats">In fore-and-aft files.</param>
/// <param name="Standing">Rectangles of free deck.</param>
internal sealed record PassengerDeck(string Name, double Height, IReadOnlyList<SeatFile> Seats, IReadOnlyList<StandingArea> Standing)
{
    private const double PerSquareMetre = 4;

    /// <summary>Of a passenger's centre of gravity, in metres.</summary>
    private const double AboveSeat = 0.3, AboveDeck = 1.0;

    public bool HasAssemblyStation { get; init; }

    /// <summary>One to a seat, and four to the square metre in strips from the low edge of each free area.</summary>
    public IEnumerable<PassengerPlace> Places(Side side) =>
    [
        .. Seats.SelectMany(
            file => Enumerable.Repeat(new PassengerPlace(side.Sign() * file.Y, Height + file.Height + AboveSeat, Seated: true), file.Count)),
        .. Standing.SelectMany(area =>
        {
            double strip = 1 / (PerSquareMetre * area.Length), edge = side == Side.Starboard ? area.Y.Greatest : -area.Y.Least;
            return Enumerable.Range(0, (int)((area.Y.Length / strip) + 1e-9))
                .Select(n => new PassengerPlace(edge - ((n + 0.5) * strip), Height + AboveDeck, Seated: false));
        }),
    ];
}

/// <param name="Count">How many seats.</param>
/// <param name="Y">To starboard of the centreline.</param>
/// <param name="Height">Of the seat above its deck.</param>
internal sealed record SeatFile(int Count, double Y, double Height);

/// <param name="Length">Fore and aft.</param>
/// <param name="Y">Across her.</param>
internal sealed record StandingArea(double Length, Interval Y);
