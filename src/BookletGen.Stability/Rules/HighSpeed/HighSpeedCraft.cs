using BookletGen.Stability.Rules.HighSpeed.Extents;

namespace BookletGen.Stability.Rules.HighSpeed;

/// <summary>
/// What the High-Speed Craft Code needs to know of her. Whatever is null was not given, and what needs it is not assessed.
/// </summary>
internal sealed record HighSpeedCraft
{
    /// <summary>The wind speed, in m/s, at which the annexes' pressures are stated.</summary>
    private const double ReferenceWind = 26;

    /// <summary>Set, with the <see cref="Extents"/>, before she is assessed.</summary>
    public DesignWaterline Design { get => field ?? throw new InvalidOperationException("Her design waterline is not set."); init; }

    public DamageExtents Extents { get => field ?? throw new InvalidOperationException("Her extents of damage are not set."); init; }

    /// <summary>Where it is not known she is judged as category A, and is not shown to comply.</summary>
    public Category? Category { get; init; }

    public bool CarriesPassengers => Category != HighSpeed.Category.Cargo;

    public CraftType Type { get; init; }

    /// <summary>
    /// 7 or 8: the one that her hulls call for, unless another is chosen by table 2.3.4. A hydrofoil's applies after damage only.
    /// </summary>
    public int Annex { get; init; }

    /// <summary>The annex that her number of hulls calls for.</summary>
    public int UsualAnnex { get; init; }

    /// <summary>Why her number of hulls, and so <see cref="UsualAnnex"/>, is not known; null where it is.</summary>
    public string? FormDoubt { get; init; }

    /// <summary>Her file gives her type, which is otherwise that of her number of hulls.</summary>
    public bool StatesType { get; init; }

    /// <summary>L, where it is stated and not measured.</summary>
    public double? Length { get; init; }

    /// <inheritdoc cref="DamageExtents.SideStructure"/>
    public double SideStructure { get; init; }

    /// <inheritdoc cref="DamageExtents.Vulnerable"/>
    public RakingArea? RakingArea { get; init; }

    public BowStructure? Bow { get; init; }

    /// <summary>Vw of the worst intended conditions, in m/s.</summary>
    public double? WindSpeed { get; init; }

    /// <summary>The significant wave height of the worst intended conditions.</summary>
    public double? WaveHeight { get; init; }

    /// <summary>From model tests or trials, in place of the annex's figure.</summary>
    public Angle? TestedRoll { get; init; }

    public Turn? Turn { get; init; }

    public IReadOnlyList<PassengerDeck> PassengerDecks { get; init; } = [];

    /// <summary>Of all her passengers as her conditions have them, where it is stated.</summary>
    public double? PassengerVcg { get; init; }

    /// <summary>Her passengers crowded toward each side; none on a cargo craft.</summary>
    public BySide<Crowd>? Crowds { get; init; }

    /// <summary>The note on whatever needs the <see cref="Crowds"/>, where they are null.</summary>
    public string WhyNoCrowd { get; init; } = "no `passenger_decks` are given";

    /// <summary>Of all loaded davit-launched survival craft swung out on one side, in t·m.</summary>
    public double DavitMoment { get; init; }

    /// <summary>False where her file is silent on davits, so that it is a premise that she has none.</summary>
    public bool StatesDavitMoment { get; init; }

    /// <summary>Her windage at her lightest service waterline.</summary>
    public WindArea? LightestWindage { get; init; }

    /// <summary>The ids of the weathertight openings that are used in damage control or evacuation (2.6.13).</summary>
    public IReadOnlyList<string> EvacuationOpenings { get; init; } = [];

    /// <summary>Her file lists the <see cref="EvacuationOpenings"/>, or declares that there are none.</summary>
    public bool NamesEvacuationOpenings { get; init; }

    public Trials Trials { get; init; } = new();

    public Foils? Foils { get; init; }

    /// <summary>A hydrofoil is taken to pierce the surface unless she is declared to have fully submerged foils.</summary>
    public bool PiercesSurface => Type == CraftType.Hydrofoil
        && (Foils is not null || !Declarations.TryGetValue("submerged-foils", out Declared answer) || answer == Declared.NotApplicable);

    public IReadOnlyList<AirPipe>? AirPipes { get; init; }

    public IReadOnlyList<Well>? Wells { get; init; }

    /// <summary>By the id of the requirement.</summary>
    public IReadOnlyDictionary<string, Declared> Declarations { get; init; } = new Dictionary<string, Declared>();

    /// <summary>False where her damage cases are only those that her file lists.</summary>
    public bool GeneratesCases { get; init; }

    /// <summary>The initials beside her load line mark.</summary>
    public string? Authority { get; init; }

    /// <summary>The limit of each requirement as it stands for her, by its id.</summary>
    public IReadOnlyDictionary<string, double> Limits { get; init; } = new Dictionary<string, double>();

    /// <summary>A figure of an annex's formula, which she may have overridden.</summary>
    public double this[Requirement constant] => Limits.GetValueOrDefault(constant.Id, constant.Limit!.Value);

    /// <summary>In pascals, from that of an annex at 26 m/s.</summary>
    public double? Pressure(double stated) => stated * WindSpeed * WindSpeed / (ReferenceWind * ReferenceWind);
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
/// <param name="Material">Of her hull.</param>
/// <param name="Framing">Of her deck and shell.</param>
/// <param name="Speed">Operational, in m/s; null for her service speed.</param>
/// <param name="PlanArea">Of the whole craft; null for that of her hull model.</param>
internal sealed record BowStructure(HullMaterial Material, Framing Framing, double? Speed, double? PlanArea);

/// <param name="Speed">In m/s.</param>
/// <param name="Radius">In metres; a hydrofoil's formula does without it.</param>
internal sealed record Turn(double Speed, double? Radius);

/// <param name="Area">Above the water, in square metres.</param>
/// <param name="Arm">Of its centre above half the draught.</param>
internal sealed record WindArea(double Area, double Arm);

/// <summary>Her heels at speed, in degrees, from trials or model tests.</summary>
internal sealed record Trials
{
    public double? Passengers { get; init; }

    public double? Wind { get; init; }

    public double? Turning { get; init; }

    public double? TurningInWind { get; init; }

    /// <summary>Of a hydrofoil, with her passengers to one side as she takes off or lands.</summary>
    public double? Transition { get; init; }

    /// <summary>The safety announcement keeps her passengers in their seats for the whole voyage (2.12.3).</summary>
    public bool SeatedThroughout { get; init; }

    /// <summary>2.12.1 is read as other editions have it: passengers and wind together.</summary>
    public bool PassengersWithWind { get; init; }
}

/// <summary>Surface-piercing foils, foil-borne.</summary>
/// <param name="Each">Their load shares add up to 1.</param>
/// <param name="Height">Of her centre of gravity above the water.</param>
internal sealed record Foils(IReadOnlyList<Foil> Each, double Height)
{
    /// <summary>The design estimate of annex 6, 1.2.3.</summary>
    public double Gm => Each.Sum(foil => foil.Share * ((foil.Width / (2 * foil.Dihedral.Tan)) - Height));
}

/// <param name="Share">Of her weight.</param>
/// <param name="Width">Between the points where it pierces the surface.</param>
/// <param name="Dihedral">From the horizontal.</param>
internal sealed record Foil(double Share, double Width, Angle Dihedral);
