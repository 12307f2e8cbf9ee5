namespace BookletGen.Stability.Vessels.SmallCraft;

/// <summary>What a boat is made of and what keeps her afloat when swamped, for TP 1332 4.2.7. Masses are dry, in kilograms.</summary>
internal sealed record FlotationSurvey
{
    public IReadOnlyList<(Material Material, double Mass)>? Hull { get; init; }

    /// <summary>The mass of the deck and superstructure.</summary>
    public double? Deck { get; init; }

    public double? Fittings { get; init; }

    /// <summary>The mass of the engine as installed, with its gear.</summary>
    public double? Engine { get; init; }

    /// <summary>The density of the flotation material, in kg/m³; less than water's.</summary>
    public double? Density { get; init; }

    /// <summary>The volume of flotation material that is fitted, in m³.</summary>
    public double? Volume { get; init; }

    public double? LargestAirChamber { get; init; }

    public IReadOnlyList<FoamPlace>? Places { get; init; }

    /// <summary>The flotation material's worst change of volume, in per cent, in the test for each place where it is fitted.</summary>
    public IReadOnlyDictionary<FoamPlace, double> VolumeChange { get; init; } = new Dictionary<FoamPlace, double>();
}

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
    /// <summary>Whether the swamped results come from a numerical method, in which case no time of soaking is required.</summary>
    public bool Calculated { get; init; }

    /// <summary>The mass of persons that the test weights stand for.</summary>
    public double? LiveLoad { get; init; }

    /// <summary>The material of the test weights, which is denser than water.</summary>
    public Material? Ballast { get; init; }

    /// <summary>The length of the person-carrying area, in metres.</summary>
    public double? AreaLength { get; init; }

    public double? AreaBreadth { get; init; }

    public double? Hours { get; init; }

    public SwampedAttitude? Level { get; init; }

    public SwampedAttitude? Stability { get; init; }

    /// <summary>The distance of the side weights from the edge of the person-carrying area, in millimetres.</summary>
    public double? SideEdge { get; init; }

    /// <summary>The spread of the side weights, in per cent of the length of the person-carrying area.</summary>
    public double? SideSpread { get; init; }

    /// <summary>The height of the side weights above the floor or seat, in millimetres.</summary>
    public double? SideHeight { get; init; }
}

/// <summary>
/// How a swamped boat floats: her heel in degrees, whether part of the bow or stern reference area is above water, and the depth of the
/// middle of the other area in millimetres (zero or less if dry).
/// </summary>
internal sealed record SwampedAttitude(double? Heel, bool? EndAboveWater, double? Depth);
