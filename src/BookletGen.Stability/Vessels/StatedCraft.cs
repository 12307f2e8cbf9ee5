namespace BookletGen.Stability.Vessels;

/// <summary>What her file says under <c>high_speed</c>. A null property was not given, and whatever needs it is not assessed.</summary>
internal record StatedCraft
{
    /// <summary>The most passengers that a cargo craft, and a craft of category A, may carry.</summary>
    public const int MostOnCargoCraft = 12, MostInCategoryA = 450;

    /// <summary>Her category. Where it is not known she is judged as category A, and is not shown to comply.</summary>
    public Category? Category { get; init; }

    public bool CarriesPassengers => Category is not Vessels.Category.Cargo;

    [Key("type")] public CraftType? StatedType { get; init; }

    /// <summary>The annex, 7 or 8, that the user chooses by table 2.3.4.</summary>
    [Key("annex")] public int? StatedAnnex { get; init; }

    /// <summary>The Code's length L, where it is stated and not measured.</summary>
    [Metres] public double? Length { get; init; }

    /// <summary>The breadth of skirt or other non-buoyant structure outboard of her watertight hull.</summary>
    [Metres] public double SideStructure { get; init; }

    public RakingArea? RakingArea { get; init; }

    public BowStructure? Bow { get; init; }

    [Key("wind_speed"), Knots] public double? WindKnots { get; init; }

    [MetresPerSecond] public double? WindSpeedMs { get; init; }

    /// <summary>The wind speed Vw of the worst intended conditions in m/s, from whichever unit it is given in.</summary>
    public double? WindSpeed => (WindKnots * Air.MetresPerSecondPerKnot) ?? WindSpeedMs;

    /// <summary>The significant wave height of the worst intended conditions.</summary>
    [Metres] public double? WaveHeight { get; init; }

    /// <summary>The angle of roll from model tests or trials, in place of the annex's figure.</summary>
    [Key("roll_angle")] public Angle? TestedRoll { get; init; }

    public Turn? Turn { get; init; }

    public IReadOnlyList<PassengerDeck> PassengerDecks { get; init; } = [];

    /// <summary>The VCG of all her passengers as her conditions have them.</summary>
    [Metres] public double? PassengerVcg { get; init; }

    /// <summary>The heeling moment of all loaded davit-launched survival craft swung out on one side.</summary>
    [Key("davit_moment"), TonneMetres] public double? StatedDavitMoment { get; init; }

    /// <summary>The davits' heeling moment, in t·m. Where her file is silent, it is a premise that she has none.</summary>
    public double DavitMoment => StatedDavitMoment ?? 0;

    /// <summary>The ids of the weathertight openings that are used in damage control or evacuation (2.6.13).</summary>
    public IReadOnlyList<string>? EvacuationOpenings { get; init; }

    public Trials Trials { get; init; } = new();

    public Foils? Foils { get; init; }

    public IReadOnlyList<AirPipe>? AirPipes { get; init; }

    public IReadOnlyList<Well>? Wells { get; init; }

    /// <summary>Her file's answer to each requirement that has no figure, by the id of the requirement.</summary>
    public IReadOnlyDictionary<string, Declared> Declarations { get; init; } = new Dictionary<string, Declared>();

    /// <summary>False where her file asks for only the damage cases that it lists.</summary>
    public bool GenerateCases { get; init; } = true;

    /// <summary>The initials beside her load line mark.</summary>
    public string? Authority { get; init; }
}

internal enum Category
{
    A,
    B,
    Cargo,
}

internal enum CraftType
{
    Monohull,
    Multihull,
    Hydrofoil,
    AirCushion,
    AmphibiousAirCushion,
}

/// <summary>What her bow's area of damage depends on (4.4.1).</summary>
/// <param name="Material">The material of her hull.</param>
/// <param name="Framing">The framing of her deck and shell.</param>
/// <param name="Knots">Her operational speed; null for her service speed.</param>
/// <param name="PlanArea">The plan area of the whole craft; null for that of her hull model.</param>
internal sealed record BowStructure(
    HullMaterial Material, Framing Framing, [Key("speed"), Knots] double? Knots, [SquareMetres] double? PlanArea);

/// <summary>A turn at speed. A hydrofoil's formula does without the radius.</summary>
internal sealed record Turn([Key("speed"), Knots] double Knots, [Metres] double? Radius)
{
    /// <summary>The speed in the turn, in m/s.</summary>
    public double Speed => Knots * Air.MetresPerSecondPerKnot;
}

/// <summary>Her heels at speed, in degrees, from trials or model tests.</summary>
internal sealed record Trials
{
    [Degrees] public double? Passengers { get; init; }

    [Degrees] public double? Wind { get; init; }

    [Degrees] public double? Turning { get; init; }

    [Degrees] public double? TurningInWind { get; init; }

    /// <summary>The heel of a hydrofoil with her passengers to one side as she takes off or lands.</summary>
    [Degrees] public double? Transition { get; init; }

    /// <summary>Whether the safety announcement keeps her passengers in their seats for the whole voyage (2.12.3).</summary>
    public bool SeatedThroughout { get; init; }

    /// <summary>Whether 2.12.1 is read as other editions have it: passengers and wind together.</summary>
    public bool PassengersWithWind { get; init; }
}

/// <summary>Surface-piercing foils, whose load shares add up to 1, and the height of her G above the water, foil-borne.</summary>
internal sealed record Foils(Foil Forward, Foil Aft, [Metres] double Height)
{
    public IReadOnlyList<Foil> Each => [Forward, Aft];

    /// <summary>The foil-borne GM, by the design estimate of annex 6, 1.2.3.</summary>
    public double Gm => Each.Sum(foil => foil.Share * ((foil.Width / (2 * foil.Dihedral.Tan)) - Height));
}

/// <param name="Share">The share of her weight that the foil carries.</param>
/// <param name="Width">The distance between the points where the foil pierces the surface.</param>
/// <param name="Dihedral">The foil's angle from the horizontal.</param>
internal sealed record Foil([Unitless] double Share, [Metres] double Width, Angle Dihedral);

/// <summary>The upper limit of raking, as shares of each hull's draught above its keel: the missing figure 2.6.9.1.</summary>
/// <param name="Bow">The share at the forward end of L.</param>
/// <param name="Aft">The share from the knuckle aft.</param>
/// <param name="Knuckle">The place where the limit levels out, as a share of L from its forward end.</param>
internal sealed record RakingArea([Unitless] double Bow, [Unitless] double Aft, [Unitless] double Knuckle)
{
    public double ShareAt(double fromBow) => double.Lerp(Bow, Aft, Math.Clamp(fromBow / Knuckle, 0, 1));
}

internal enum HullMaterial
{
    HighTensileSteel,
    Aluminium,
    MildSteel,
    Frp,
}

internal enum Framing
{
    Longitudinal,
    Mixed,
    Transverse,
}
