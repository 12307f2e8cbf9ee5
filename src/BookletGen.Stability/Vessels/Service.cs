namespace BookletGen.Stability.Vessels;

/// <summary>What she meets in service that heels or loads her.</summary>
internal sealed record Service
{
    [Key("service_speed"), Knots] public double? Speed { get; init; }

    /// <summary>Her passengers crowded to one side; null if her file does not place them.</summary>
    [Key("crowding", Unordered = true)] public IReadOnlyList<CrowdingGroup>? Crowding { get; init; }

    /// <summary>The weather decks and gangways on which ice can form.</summary>
    public IReadOnlyList<ExposedDeck> ExposedDecks { get; init; } = [];

    /// <summary>The heeling moment of her passengers crowded to one side, in t·m.</summary>
    public double? CrowdingMoment => Crowding?.Sum(group => group.Persons * group.MassKg / 1000 * group.Offset);

    public int? CrowdingPersons => Crowding is null ? null : int.CreateSaturating(Crowding.Sum(group => (long)group.Persons));
}

/// <summary>Passengers who stand at one distance from the centreline toward the low side, with the mass of each.</summary>
internal sealed record CrowdingGroup([Metres] double Offset, int Persons, [Kilograms] double MassKg);

/// <summary>A deck on which ice can form, with its plan area and the centre of that area.</summary>
internal sealed record ExposedDeck([Identifier] string Name, [SquareMetres] double Area, [Centre] Position Centre);
