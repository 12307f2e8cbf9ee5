using BookletGen.Stability.Rules.SmallCraft.Working;

namespace BookletGen.Stability.Rules.SmallCraft.Tp1332;

/// <summary>What TP 1332 asks of a boat besides her description, in metres, kilograms and kilowatts.</summary>
internal sealed record TpSurvey
{
    public CraftKind Kind { get; init; }

    /// <summary>Unless she is declared not to, she is taken to swamp.</summary>
    public bool CanSwamp { get; init; } = true;

    public PowerMethod Method { get; init; }

    public bool TwinEngines { get; init; }

    /// <summary>False where her file is silent, so that it is a premise that she has one engine.</summary>
    public bool StatesEngines { get; init; }

    /// <summary>What her builder would rate her for, all engines together.</summary>
    public double? Power { get; init; }

    /// <summary>Persons and gear, for a boat that has no outboard and so no formula.</summary>
    public double? GrossLoad { get; init; }

    public double? TransomWidth { get; init; }

    /// <summary>Amidships, in degrees.</summary>
    public double? Deadrise { get; init; }

    /// <summary>Under the static float plane, the motor well included.</summary>
    public double? Volume { get; init; }

    public MeasuredHull? Sections { get; init; }

    /// <summary>Zero where she is declared to have none.</summary>
    public double? MotorWellVolume { get; init; }

    /// <summary>Her file gives a well's volume, or leaves that out but describes one.</summary>
    public bool HasMotorWell => MotorWellVolume > 0 || WellDrainMinutes is not null
        || (MotorWellVolume is null && (Declarations["well-turns-water"] ?? Declarations["well-openings"]) is not null);

    public double? WellDrainMinutes { get; init; }

    public Pontoons Pontoons { get; init; } = new();

    public Tubes Tubes { get; init; } = new(null, null, null, null);

    public FlotationSurvey Flotation { get; init; } = new();

    public SwampedTest Swamped { get; init; } = new();

    public Declarations Declarations { get; init; } = Declarations.None;
}

/// <summary>The kinds that 4.2.6 to 4.2.8 treat apart.</summary>
internal enum CraftKind
{
    Ordinary,
    Racing,
    PersonalWatercraft,
    Sailboat,
    Canoe,
    Kayak,
    Amphibious,
}

internal enum PowerMethod
{
    /// <summary>For builders and importers.</summary>
    A,

    /// <summary>For owners and brokers of second-hand pleasure craft.</summary>
    B,
}

/// <summary>The hull under the static float plane.</summary>
/// <param name="Length">Along that plane.</param>
/// <param name="Stations">Six: at 0, 1/8, 1/4, 1/2, 3/4 and the whole of that length from the bow.</param>
/// <param name="AftOfTransom">The volume of integral structure there.</param>
/// <param name="FloodingChambers">The volume of chambers that fill by themselves; null where her file is silent.</param>
/// <param name="Margin">Take 5 % off the volume of the sections.</param>
internal sealed record MeasuredHull(
    double Length, IReadOnlyList<Station> Stations, double AftOfTransom, double? FloodingChambers, bool Margin);

/// <summary>An area, or else a beam and six depths at equal steps from the side to the centreline.</summary>
internal sealed record Station(double? Area, double? Beam = null, IReadOnlyList<double>? Depths = null);

internal sealed record Pontoons
{
    public double? Length { get; init; }

    public double? Diameter { get; init; }

    /// <summary>Of all together.</summary>
    public double? Volume { get; init; }

    public double? LargestCompartment { get; init; }

    /// <summary>Within the railings.</summary>
    public double? DeckLength { get; init; }

    /// <summary>Above the pontoons, in millimetres.</summary>
    public double? DeckHeight { get; init; }

    public PontoonTests? Tests { get; init; }
}

/// <summary>The weights that ended the tests of 4.3.1.3 and 4.3.1.4.</summary>
internal sealed record PontoonTests(double Side, double Forward, double Aft);

/// <param name="Volume">Of the tubes alone.</param>
/// <param name="Chambers">In the collar.</param>
/// <param name="Stern">What carries the engine.</param>
/// <param name="HullVolume">Under the cockpit sole, where that is to count toward the load.</param>
internal sealed record Tubes(double? Volume, int? Chambers, SternKind? Stern, double? HullVolume);

internal enum SternKind
{
    Transom,
    Tube,
}
