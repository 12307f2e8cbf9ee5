namespace BookletGen.Stability.Vessels;

/// <summary>
/// What a vessel's files say of her, checked and in the program's own axes and units. Nothing here is calculated: the prepared
/// model adds that.
/// </summary>
internal record Vessel(string Name, Dimensions Dimensions)
{
    /// <summary>The density of sea water, in t/m³.</summary>
    public const double SeaWater = 1.025;

    /// <summary>The vessel's main file.</summary>
    public Source Source { get; init; }

    public KeySources KeySources { get; init; }

    [Key("booklet")] public BookletIssue Issue { get; init; } = new();

    public Particulars Particulars { get; init; } = new();

    public MasterNotes Notes { get; init; } = new();

    public HouseStyle Style { get; init; } = new();

    public UserDrawings Drawings { get; init; } = UserDrawings.None;

    public IReadOnlyList<DraughtMark> DraughtMarks { get; init; } = [];

    /// <summary>The density of the water that her tables and conditions are for, in t/m³.</summary>
    [TonnesPerCubicMetre] public double WaterDensity { get; init; } = SeaWater;

    /// <summary>The hull that her tanks are cut from. A configuration may change it.</summary>
    public HullShape? Hull { get; init; }

    /// <summary>
    /// Her configurations, starting with the one that the lightship is given for. A small craft with neither tables nor hull model
    /// has none.
    /// </summary>
    [Key("configurations")] public IReadOnlyList<StatedConfiguration> StatedConfigurations { get; init; } = [];

    /// <summary>The records from which her lightship is found; always given where there are conditions.</summary>
    [Key("lightship")] public StatedLightship? StatedLightship { get; init; }

    [Key("tanks")] public IReadOnlyList<StatedTank> StatedTanks { get; init; } = [];

    public IReadOnlyList<Opening> Openings { get; init; } = [];

    /// <summary>Whether her file says <c>openings: none</c>.</summary>
    [Key("openings: none")] public bool DeclaresNoOpenings { get; init; }

    /// <summary>False where her files neither list an opening nor declare that she has none, so that she might flood at any heel.</summary>
    public bool OpeningsAreKnown => Openings.Count > 0 || DeclaresNoOpenings;

    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    /// <summary>The ballast that is part of the lightship, listed so that nobody moves it.</summary>
    public IReadOnlyList<LoadItem> FixedBallast { get; init; } = [];

    [Flattened] public Rig Rig { get; init; } = Rig.None;

    public Windage Windage { get; init; } = new();

    [Flattened] public Service Service { get; init; } = new();

    public Multihull? Multihull { get; init; }

    /// <summary>Whether she has a keel or centreboard that can be raised, even if she is not assessed with it up.</summary>
    [Key("lifting_keel")] public bool HasLiftingKeel { get; init; }

    /// <summary>The operating restriction that was agreed in return for a range of stability under 90°.</summary>
    [Key("reduced_range.restriction")] public string? RangeRestriction { get; init; }

    public IReadOnlyList<Compartment> Compartments { get; init; } = [];

    /// <summary>The damage cases that her file lists, besides those that her rules call for.</summary>
    public IReadOnlyList<StatedDamageCase> DamageCases { get; init; } = [];

    /// <summary>Points along both sides of her bulkhead deck; empty where that is the deck of her hull model.</summary>
    public IReadOnlyList<Position> BulkheadDeck { get; init; } = [];

    /// <summary>The places where her survival craft are boarded.</summary>
    public IReadOnlyList<NamedPoint> Embarkation { get; init; } = [];

    /// <summary>Her particulars as a high-speed craft; null unless she is held to that code.</summary>
    [Key("high_speed")] public StatedCraft? StatedHighSpeed { get; init; }

    public Boat? SmallCraft { get; init; }

    /// <summary>All her operating restrictions; null where her file says nothing of them.</summary>
    public IReadOnlyList<string>? Restrictions =>
        RangeRestriction is null ? Notes.Restrictions : [RangeRestriction, .. Notes.Restrictions ?? []];

    /// <summary>Every picture and drawing of the user's own that the booklet prints.</summary>
    public IEnumerable<UserFile> Pictures => Style.Logo is { } logo ? [logo, .. Drawings.All] : Drawings.All;
}

/// <summary>Where some keys stand in the main file, so that a fault found by calculation can be reported at its key.</summary>
[NotInput]
internal readonly record struct KeySources(
    Source Lightship, Source FixedBallast, Source Hull, Source Compartments, Source BulkheadDeck, Source HighSpeed, Source GenerateCases);
