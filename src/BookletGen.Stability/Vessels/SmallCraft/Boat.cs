namespace BookletGen.Stability.Vessels.SmallCraft;

/// <summary>A small craft as her builder or surveyor describes her, in metres and kilograms. Whatever was not given is null.</summary>
internal sealed record Boat
{
    /// <summary>The mass of one person, in kilograms, under all three rule sets for small craft.</summary>
    public const double PersonMass = 75;

    public Source Source { get; init; }

    public HullKind? Hull { get; init; }

    public DeckKind? Deck { get; init; }

    public EngineKind? Engine { get; init; }

    public Steering? Steering { get; init; }

    /// <summary>The number of persons that the boat is to be rated for, crew included.</summary>
    public int? Persons { get; init; }

    public int? Seats { get; init; }

    public IReadOnlyList<Bench>? Benches { get; init; }

    /// <summary>The boat's dry mass, in kilograms, with any ballast but without outboard or portable tank.</summary>
    [Key("dry_mass_kg"), Kilograms] public double? DryMass { get; init; }

    /// <summary>The length of the hull without rub rails and fittings, given where it is less than her length overall.</summary>
    [Metres] public double? HullLength { get; init; }

    [Key("freeboards_mm"), Millimetres] public Freeboards Freeboards { get; init; } = new(null, null, null);

    [Metres] public double? DemiHullBreadth { get; init; }

    [Metres] public double? HullGap { get; init; }

    public IrsSurvey Irs { get; init; } = new();

    [Flattened] public GlSurvey Gl { get; init; } = new();

    [Flattened] public TpSurvey Tp { get; init; } = new();

    public bool IsMultihull => Hull is HullKind.Catamaran or HullKind.Pontoon;
}

internal enum HullKind
{
    Monohull,
    Catamaran,
    Pontoon,
    Inflatable,
}

internal enum DeckKind
{
    Open,
    PartlyDecked,
    Decked,
}

internal enum EngineKind
{
    Outboard,

    /// <summary>An inboard engine, or a sterndrive.</summary>
    Inboard,
    None,
}

/// <summary>How a boat is steered. Forward and Aft place an inflatable's helm about a point L/4 ahead of the transom.</summary>
internal enum Steering
{
    Remote,
    Tiller,
    Forward,
    Aft,
}

/// <summary>A bench: its length across the sitters, and its depth from the back with foot room included, in metres.</summary>
internal sealed record Bench([Metres] double Length, [Metres] double Depth);

/// <summary>A boat's measured freeboards at three stations, fully loaded, in millimetres.</summary>
internal sealed record Freeboards(BySide<double>? Forward, BySide<double>? Midships, BySide<double>? Aft);
