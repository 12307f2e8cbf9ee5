namespace BookletGen.Stability.Vessels;

/// <summary>Room for one passenger.</summary>
/// <param name="Outboard">The distance from the centreline, toward the low side.</param>
/// <param name="Vcg">The height of the passenger's centre above the baseline.</param>
/// <param name="Seated">Whether the place is a seat.</param>
internal readonly record struct PassengerPlace(double Outboard, double Vcg, bool Seated);

/// <summary>A passenger deck at a height above the baseline, with its files of seats and its rectangles of free deck.</summary>
internal sealed record PassengerDeck(
    [Identifier] string Name, [Key("z"), Metres] double Height, IReadOnlyList<SeatFile> Seats, IReadOnlyList<StandingArea> Standing)
{
    private const double PerSquareMetre = 4;

    /// <summary>The height of a passenger's centre of gravity above a seat and above the deck, in metres.</summary>
    private const double AboveSeat = 0.3, AboveDeck = 1.0;

    [Key("assembly_station")] public bool HasAssemblyStation { get; init; }

    /// <summary>Returns a place for each seat, and four to the square metre in strips from the low edge of each free area.</summary>
    public IEnumerable<PassengerPlace> Places(Side side) =>
    [
        .. Seats.SelectMany(file =>
            Enumerable.Repeat(new PassengerPlace(side.Sign() * file.Y, Height + file.Height + AboveSeat, Seated: true), file.Count)),
        .. Standing.SelectMany(area =>
        {
            double strip = 1 / (PerSquareMetre * area.Length), edge = side == Side.Starboard ? area.Y.Greatest : -area.Y.Least;
            return Enumerable.Range(0, (int)((area.Y.Length / strip) + 1e-9))
                .Select(n => new PassengerPlace(edge - ((n + 0.5) * strip), Height + AboveDeck, Seated: false));
        }),
    ];
}

/// <summary>A fore-and-aft file of seats, at a distance to starboard of the centreline and a height above their deck.</summary>
internal sealed record SeatFile(int Count, [Metres] double Y, [Metres] double Height);

/// <summary>A rectangle of free deck, by its fore-and-aft length and its extent across her.</summary>
internal sealed record StandingArea([Metres] double Length, Interval Y);
