using BookletGen.Stability.Loading;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Inclining;

/// <summary>How she floated and what was aboard: all of a lightweight check, and the first half of an inclining test.</summary>
/// <param name="WaterDensity">As measured, in t/m³.</param>
/// <param name="Waterline">At two or more places along her.</param>
internal sealed record Survey(double WaterDensity, IReadOnlyList<WaterlineReading> Waterline)
{
    public DateOnly? Date { get; init; }

    public string? Place { get; init; }

    public string? Weather { get; init; }

    public double? WaterDepth { get; init; }

    public string? Remarks { get; init; }

    public IReadOnlyList<Attendee> Attendance { get; init; } = [];

    /// <summary>The inclining weights at their starting places, each named by its id.</summary>
    public IReadOnlyList<LoadItem> Weights { get; init; } = [];

    /// <summary>Those that were not empty.</summary>
    public IReadOnlyList<TankLoad> Tanks { get; init; } = [];

    /// <summary>She has tanks, and the record neither gives their fills nor says that all were empty.</summary>
    public bool OmitsTanks { get; init; }

    /// <summary>What else separates her from the lightship.</summary>
    public Alteration Outstanding { get; init; } = new();

    public Source Source { get; init; }

    /// <summary>Of all liquid aboard, in t·m.</summary>
    public double Fsm => Tanks.Sum(tank => tank.Fsm) + Outstanding.Removed.Sum(item => item.Fsm);

    /// <summary>What turns the ship as she floated into the lightship. A weight that comes off has a negative mass.</summary>
    public IEnumerable<Weight> ToLightship =>
        Weights.Select(item => -item.Weight).Concat(Tanks.Select(tank => -tank.Weight)).Concat(Outstanding.Changes);
}

internal sealed record Attendee(string Role, string? Name);

/// <summary>Draughts or freeboards on both sides at one station, as they were read.</summary>
/// <param name="X">Forward of the aft perpendicular.</param>
/// <param name="Port">In metres.</param>
/// <param name="Starboard">Likewise.</param>
internal sealed record WaterlineReading(double X, double Port, double Starboard)
{
    /// <summary>Measured down to the water, rather than up to it.</summary>
    public bool IsFreeboard { get; init; }

    /// <summary>The height above the baseline from which both were measured.</summary>
    public double Datum { get; init; }

    /// <summary>How far apart the two were read. Zero where they say nothing of her list.</summary>
    public double Breadth { get; init; }

    public Source Source { get; init; }

    /// <summary>To the baseline, on the centreline.</summary>
    public double Draught => Datum + (Sign * (Port + Starboard) / 2);

    /// <summary>How much deeper she lies to starboard.</summary>
    public double Difference => Sign * (Starboard - Port);

    private int Sign => IsFreeboard ? -1 : 1;
}

/// <summary>Weights taken off, put on and moved.</summary>
internal sealed record Alteration
{
    public IReadOnlyList<LoadItem> Removed { get; init; } = [];

    public IReadOnlyList<LoadItem> Added { get; init; } = [];

    public IReadOnlyList<WeightShift> Relocated { get; init; } = [];

    /// <summary>A weight that comes off has a negative mass.</summary>
    public IEnumerable<Weight> Changes => Removed.Select(item => -item.Weight)
        .Concat(Added.Select(item => item.Weight))
        .Concat(Relocated.SelectMany(item => new Weight[] { new(-item.Mass, item.From), new(item.Mass, item.To) }));
}
