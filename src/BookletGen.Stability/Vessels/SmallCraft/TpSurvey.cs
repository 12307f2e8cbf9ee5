namespace BookletGen.Stability.Vessels.SmallCraft;

/// <summary>What TP 1332 asks of a boat besides her description, in metres, kilograms and kilowatts.</summary>
internal sealed record TpSurvey
{
    [Key("tp1332.kind")] public CraftKind Kind { get; init; }

    /// <summary>Whether the boat can swamp. She is taken to, unless her file declares otherwise.</summary>
    [Key("tp1332.can_swamp")] public bool CanSwamp { get; init; } = true;

    [Key("tp1332.power_method")] public PowerMethod Method { get; init; }

    /// <summary>The number of engines, 1 or 2. Where her file is silent, it is a premise that she has one.</summary>
    [Key("tp1332.engines")] public int? Engines { get; init; }

    public bool TwinEngines => Engines == 2;

    /// <summary>The power that her builder would rate her for, all engines together, in kilowatts.</summary>
    [Key("tp1332.power_kw"), Kilowatts] public double? Power { get; init; }

    /// <summary>The declared load of persons and gear, for a boat that has no outboard and so no formula.</summary>
    [Key("tp1332.gross_load_kg"), Kilograms] public double? GrossLoad { get; init; }

    [Metres] public double? TransomWidth { get; init; }

    /// <summary>The deadrise amidships, in degrees.</summary>
    [Degrees] public double? Deadrise { get; init; }

    /// <summary>The hull's volume under the static float plane, the motor well included, in m³.</summary>
    [CubicMetres] public double? Volume { get; init; }

    public MeasuredHull? Sections { get; init; }

    /// <summary>The volume of the motor well, in m³; zero if she is declared to have none.</summary>
    [CubicMetres] public double? MotorWellVolume { get; init; }

    /// <summary>
    /// Whether she has a motor well: her file gives its volume or its time to drain, or omits the volume but describes one.
    /// </summary>
    public bool HasMotorWell => MotorWellVolume > 0 || WellDrainMinutes is not null
        || (MotorWellVolume is null && (Declarations["well-turns-water"] ?? Declarations["well-openings"]) is not null);

    [Key("tp1332.well_drain_minutes"), Minutes] public double? WellDrainMinutes { get; init; }

    public Pontoons Pontoons { get; init; } = new();

    public Tubes Tubes { get; init; } = new(null, null, null, null);

    [Key("tp1332.flotation")] public FlotationSurvey Flotation { get; init; } = new();

    [Key("tp1332.swamped")] public SwampedTest Swamped { get; init; } = new();

    [Key("tp1332.declarations")] public Declarations Declarations { get; init; } = Declarations.None;
}

/// <summary>The kinds of craft that TP 1332 4.2.6 to 4.2.8 treat apart.</summary>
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
    /// <summary>The method of rating power for builders and importers.</summary>
    A,

    /// <summary>The method of rating power for owners and brokers of second-hand pleasure craft.</summary>
    B,
}

/// <summary>
/// A hull as measured under the static float plane: its length, and six stations at 0, 1/8, 1/4, 1/2, 3/4 and all of that length from the
/// bow. Integral structure aft of the transom adds its volume, and chambers that flood by themselves (null if her file is silent) deduct
/// theirs. The margin takes 5 % off the volume of the sections.
/// </summary>
internal sealed record MeasuredHull(
    [Metres] double Length, IReadOnlyList<Station> Stations, [CubicMetres] double AftOfTransom,
    [CubicMetres] double? FloodingChambers, bool Margin);

/// <summary>A measured section of the hull: its area, or else its beam and six depths at equal steps from side to centreline.</summary>
internal sealed record Station([SquareMetres] double? Area, [Metres] double? Beam = null, [Metres] IReadOnlyList<double>? Depths = null);

internal sealed record Pontoons
{
    [Metres] public double? Length { get; init; }

    [Metres] public double? Diameter { get; init; }

    /// <summary>The volume of all the pontoons together, in m³.</summary>
    [CubicMetres] public double? Volume { get; init; }

    [CubicMetres] public double? LargestCompartment { get; init; }

    /// <summary>The length of the deck within the railings.</summary>
    [Metres] public double? DeckLength { get; init; }

    /// <summary>The height of the deck above the pontoons, in millimetres.</summary>
    [Key("deck_height_mm"), Millimetres] public double? DeckHeight { get; init; }

    [Key("tests_kg")] public PontoonTests? Tests { get; init; }
}

/// <summary>The weights, in kilograms, at which the pontoon tests of 4.3.1.3 and 4.3.1.4 ended.</summary>
internal sealed record PontoonTests([Kilograms] double Side, [Kilograms] double Forward, [Kilograms] double Aft);

/// <summary>
/// An inflatable's tubes: their volume, the air chambers in the collar, what carries the engine, and the volume of the hull under the
/// cockpit sole where that is to count toward the load.
/// </summary>
internal sealed record Tubes([CubicMetres] double? Volume, int? Chambers, SternKind? Stern, [CubicMetres] double? HullVolume);

internal enum SternKind
{
    Transom,
    Tube,
}
