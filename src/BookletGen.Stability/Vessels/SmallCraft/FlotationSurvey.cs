namespace BookletGen.Stability.Vessels.SmallCraft;

/// <summary>What a boat is made of and what keeps her afloat when swamped, for TP 1332 4.2.7. Masses are dry, in kilograms.</summary>
internal sealed record FlotationSurvey
{
    public IReadOnlyList<MaterialMass>? Hull { get; init; }

    /// <summary>The mass of the deck and superstructure.</summary>
    [Key("deck_kg"), Kilograms] public double? Deck { get; init; }

    [Key("fittings_kg"), Kilograms] public double? Fittings { get; init; }

    /// <summary>The mass of the engine as installed, with its gear.</summary>
    [Key("engine_kg"), Kilograms] public double? Engine { get; init; }

    /// <summary>The density of the flotation material, in kg/m³; less than water's.</summary>
    [KilogramsPerCubicMetre] public double? Density { get; init; }

    /// <summary>The volume of flotation material that is fitted, in m³.</summary>
    [CubicMetres] public double? Volume { get; init; }

    [CubicMetres] public double? LargestAirChamber { get; init; }

    public IReadOnlyList<FoamPlace>? Places { get; init; }

    /// <summary>The flotation material's worst change of volume, in per cent, in the test for each place where it is fitted.</summary>
    [Percent] public IReadOnlyDictionary<FoamPlace, double> VolumeChange { get; init; } = new Dictionary<FoamPlace, double>();
}

internal sealed record MaterialMass([Key("material", "sg")] Material Material, [Key("mass_kg"), Kilograms] double Mass);

internal enum FoamPlace
{
    Bilge,
    EngineRoomBilge,
    ClosedEngineRoom,
    SealedCompartment,
    Elsewhere,
}

/// <summary>The level flotation and stability tests of 4.2.8, as planned or as made.</summary>
internal sealed record SwampedTest
{
    /// <summary>How the swamped results were found. A calculation requires no time of soaking.</summary>
    public SwampedMethod Method { get; init; }

    /// <summary>The mass of persons that the test weights stand for.</summary>
    [Key("live_load_kg"), Kilograms] public double? LiveLoad { get; init; }

    /// <summary>The material of the test weights, which is denser than water.</summary>
    [Key("ballast", "ballast_sg")] public Material? Ballast { get; init; }

    /// <summary>The length of the person-carrying area, in metres.</summary>
    [Metres] public double? AreaLength { get; init; }

    [Metres] public double? AreaBreadth { get; init; }

    [Hours] public double? Hours { get; init; }

    public SwampedAttitude? Level { get; init; }

    public SwampedAttitude? Stability { get; init; }

    /// <summary>The distance of the side weights from the edge of the person-carrying area, in millimetres.</summary>
    [Key("stability.edge_mm"), Millimetres] public double? SideEdge { get; init; }

    /// <summary>The spread of the side weights, in per cent of the length of the person-carrying area.</summary>
    [Key("stability.spread"), Percent] public double? SideSpread { get; init; }

    /// <summary>The height of the side weights above the floor or seat, in millimetres.</summary>
    [Key("stability.height_mm"), Millimetres] public double? SideHeight { get; init; }
}

internal enum SwampedMethod
{
    Test,
    Calculation,
}

/// <summary>
/// How a swamped boat floats: her heel in degrees, whether part of the bow or stern reference area is above water, and the depth of the
/// middle of the other area in millimetres (zero or less if dry).
/// </summary>
internal sealed record SwampedAttitude([Degrees] double? Heel, bool? EndAboveWater, [Key("depth_mm"), Millimetres] double? Depth);
