namespace BookletGen.Stability.Vessels;

/// <summary>What she meets in service that heels or loads her.</summary>
internal sealed record Service
{
    /// <summary>In knots.</summary>
    public double? Speed { get; init; }

    /// <summary>Of her passengers crowded to one side, in t·m.</summary>
    public double? CrowdingMoment { get; init; }

    /// <summary>How many persons make up that moment.</summary>
    public int? CrowdingPersons { get; init; }

    /// <summary>The weather decks and gangways on which ice can form.</summary>
    public IReadOnlyList<ExposedDeck> ExposedDecks { get; init; } = [];
}

/// <param name="Name">What it is called.</param>
/// <param name="Area">In plan, in square metres.</param>
/// <param name="Centre">Of that area.</param>
internal sealed record ExposedDeck(string Name, double Area, Position Centre);
