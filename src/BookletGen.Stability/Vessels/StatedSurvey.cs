namespace BookletGen.Stability.Vessels;

/// <summary>How she floated and what was aboard: all of a lightweight check, and the first half of an inclining test.</summary>
/// <param name="WaterDensity">The density of the water as it was measured, in t/m³.</param>
/// <param name="Waterline">The readings at two or more places along her.</param>
internal record StatedSurvey([TonnesPerCubicMetre] double WaterDensity, [NotInput] IReadOnlyList<WaterlineReading> Waterline)
{
    [NotInput] public DateOnly? Date { get; init; }

    public string? Place { get; init; }

    public string? Weather { get; init; }

    [Metres] public double? WaterDepth { get; init; }

    public string? Remarks { get; init; }

    public IReadOnlyList<Attendee> Attendance { get; init; } = [];

    /// <summary>The inclining weights at their starting places, each named by its id.</summary>
    public IReadOnlyList<LoadItem> Weights { get; init; } = [];

    /// <summary>Per cent of each tank's volume, by its id; null where the record says nothing of her tanks.</summary>
    [Key("tanks", ZeroIsOmitted = true), Percent] public IReadOnlyDictionary<string, double>? Fills { get; init; }

    /// <summary>The other weights that must come off, go on or move to make her the lightship.</summary>
    [Key("deduct", "add", "relocate")] public Alteration Outstanding { get; init; } = new();

    public Source Source { get; init; }

    [Key("draughts")] public IEnumerable<WaterlineReading> Draughts => Waterline.Where(reading => !reading.IsFreeboard);

    [Key("freeboards")] public IEnumerable<WaterlineReading> Freeboards => Waterline.Where(reading => reading.IsFreeboard);
}

internal sealed record Attendee([Identifier] string Role, string? Name);

/// <summary>Draughts or freeboards on both sides at one station, in metres as they were read.</summary>
internal sealed record WaterlineReading([Metres] double X, [Metres] double Port, [Metres] double Starboard)
{
    /// <summary>Whether the readings were measured down to the water from a deck, and not up to it from a keel or baseline.</summary>
    [NotInput] public bool IsFreeboard { get; init; }

    /// <summary>The height above the baseline from which both readings were measured.</summary>
    [NotInput] public double Datum { get; init; }

    /// <summary>The distance between the port and starboard readings; zero where they say nothing of her list.</summary>
    [Metres] public double Breadth { get; init; }

    public Source Source { get; init; }

    [Key("datum"), Metres] public double? DraughtDatum => IsFreeboard ? null : Datum;

    [Key("deck"), Metres] public double? DeckHeight => IsFreeboard ? Datum : null;

    /// <summary>The draught to the baseline, on the centreline.</summary>
    public double Draught => Datum + (Sign * (Port + Starboard) / 2);

    /// <summary>How much deeper she lies to starboard than to port.</summary>
    public double Difference => Sign * (Starboard - Port);

    private int Sign => IsFreeboard ? -1 : 1;
}

/// <summary>Weights taken off, put on and moved.</summary>
internal sealed record Alteration
{
    [Key("remove")] public IReadOnlyList<LoadItem> Removed { get; init; } = [];

    [Key("add")] public IReadOnlyList<LoadItem> Added { get; init; } = [];

    [Key("relocate")] public IReadOnlyList<WeightShift> Relocated { get; init; } = [];

    /// <summary>The weights to be added to the vessel; one that comes off has a negative mass.</summary>
    public IEnumerable<Weight> Changes => Removed.Select(item => -item.Weight)
        .Concat(Added.Select(item => item.Weight))
        .Concat(Relocated.SelectMany(item => new Weight[] { new(-item.Mass, item.From), new(item.Mass, item.To) }));
}
