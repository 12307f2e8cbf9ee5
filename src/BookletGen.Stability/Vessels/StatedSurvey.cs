namespace BookletGen.Stability.Vessels;

/// <summary>How she floated and what was aboard: all of a lightweight check, and the first half of an inclining test.</summary>
/// <param name="WaterDensity">The density of the water as it was measured, in t/m³.</param>
/// <param name="Waterline">The readings at two or more places along her.</param>
internal record StatedSurvey(double WaterDensity, IReadOnlyList<WaterlineReading> Waterline)
{
    public DateOnly? Date { get; init; }

    public string? Place { get; init; }

    public string? Weather { get; init; }

    public double? WaterDepth { get; init; }

    public string? Remarks { get; init; }

    public IReadOnlyList<Attendee> Attendance { get; init; } = [];

    /// <summary>The inclining weights at their starting places, each named by its id.</summary>
    public IReadOnlyList<LoadItem> Weights { get; init; } = [];

    /// <summary>Per cent of each tank's volume, by its id; null where the record says nothing of her tanks.</summary>
    public IReadOnlyDictionary<string, double>? Fills { get; init; }

    /// <summary>The other weights that must come off, go on or move to make her the lightship.</summary>
    public Alteration Outstanding { get; init; } = new();

    public Source Source { get; init; }
}

internal sealed record Attendee(string Role, string? Name);

/// <summary>Draughts or freeboards on both sides at one station, in metres as they were read.</summary>
internal sealed record WaterlineReading(double X, double Port, double Starboard)
{
    /// <summary>Whether the readings were measured down to the water from a deck, and not up to it from a keel or baseline.</summary>
    public bool IsFreeboard { get; init; }

    /// <summary>The height above the baseline from which both readings were measured.</summary>
    public double Datum { get; init; }

    /// <summary>The distance between the port and starboard readings; zero where they say nothing of her list.</summary>
    public double Breadth { get; init; }

    public Source Source { get; init; }

    /// <summary>The draught to the baseline, on the centreline.</summary>
    public double Draught => Datum + (Sign * (Port + Starboard) / 2);

    /// <summary>How much deeper she lies to starboard than to port.</summary>
    public double Difference => Sign * (Starboard - Port);

    private int Sign => IsFreeboard ? -1 : 1;
}

/// <summary>Weights taken off, put on and moved.</summary>
internal sealed record Alteration
{
    public IReadOnlyList<LoadItem> Removed { get; init; } = [];

    public IReadOnlyList<LoadItem> Added { get; init; } = [];

    public IReadOnlyList<WeightShift> Relocated { get; init; } = [];

    /// <summary>The weights to be added to the vessel; one that comes off has a negative mass.</summary>
    public IEnumerable<Weight> Changes => Removed.Select(item => -item.Weight)
        .Concat(Added.Select(item => item.Weight))
        .Concat(Relocated.SelectMany(item => new Weight[] { new(-item.Mass, item.From), new(item.Mass, item.To) }));
}
