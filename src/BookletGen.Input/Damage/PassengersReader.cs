using BookletGen.Input.Yaml;

namespace BookletGen.Input.Damage;

/// <summary>Reads <c>passenger_decks</c>.</summary>
internal static class PassengersReader
{
    private static readonly Bounds Seats = Bounds.Between(1, 2000), Breadth = Bounds.Between(-50, 50);
    private static readonly Bounds Extent = new(0.1, 200, "in metres, from 0.1 to 200");

    /// <summary>Returns her decks, with an error unless they have room for the passengers that she carries.</summary>
    public static IReadOnlyList<PassengerDeck> Read(YamlValue listed, Axes axes, int? passengers)
    {
        int errors = listed.Diagnostics.ErrorCount;
        PassengerDeck[] decks = [.. listed.List().Select(deck => Deck(deck, axes))];
        if (decks.Length == 0 || listed.Diagnostics.ErrorCount > errors)
        {
            return decks;
        }

        int room = decks.Sum(deck => deck.Places(Side.Starboard).Count());
        if (passengers is not > 0)
        {
            listed.Error("her passenger decks are given, but not how many she carries", "give `passengers` in `particulars`");
        }
        else if (passengers > room)
        {
            listed.Error(
                $"her decks have room for {room} passengers, and she carries {passengers}",
                "list every seat, and the free deck at 4 persons to the m²");
        }

        return decks;
    }

    private static PassengerDeck Deck(YamlValue deck, Axes axes)
    {
        static int[] Signs(YamlValue value) => value["both_sides"].Flag() == true ? [1, -1] : [1];

        IEnumerable<SeatFile> Files(YamlValue seats)
        {
            var file = new SeatFile(
                seats["count"].Required("how many seats lie at this distance from the centreline").Count(Seats) ?? 0,
                axes.Y(seats["y"].Required("their distance from the centreline").Number(Breadth) ?? 0),
                seats["height"].Required("that of a seat above the deck").Number(Bounds.Between(0, 2)) ?? 0);
            return Signs(seats).Select(sign => file with { Y = sign * file.Y });
        }

        IEnumerable<StandingArea> Areas(YamlValue area)
        {
            double length = area["length"].Required("its length fore and aft").Number(Extent) ?? 1;
            double[] across = area["y"].Required("[from, to] across her").Numbers("from", "to") ?? [0, 0];
            if (!across.All(Breadth.Contains))
            {
                area["y"].Error($"`y` must be {Breadth.Words}", "give it in metres from the centreline");
            }

            return Signs(area).Select(
                sign => new StandingArea(length, Interval.Between(sign * axes.Y(across[0]), sign * axes.Y(across[1]))));
        }

        return new PassengerDeck(
            deck["name"].Required("what the deck is called").Text() ?? "",
            deck["z"].Required("its height above the baseline").Number() ?? 0,
            [.. deck["seats"].List().SelectMany(Files)],
            [.. deck["standing"].List().SelectMany(Areas)])
        {
            HasAssemblyStation = deck["assembly_station"].Flag() ?? false,
        };
    }
}
