namespace BookletGen.Stability.Vessels.SmallCraft;

/// <summary>What the IRS note asks of a boat besides her description. Masses are in kilograms and readings in millimetres.</summary>
internal sealed record IrsSurvey
{
    public DateOnly? Date { get; init; }

    public string? Place { get; init; }

    public string? Certificate { get; init; }

    /// <summary>The surveyor's remarks.</summary>
    public string? Remarks { get; init; }

    /// <summary>Her greatest speed, in knots.</summary>
    [Knots] public double? Speed { get; init; }

    [Key("seat_below_rail_mm"), Millimetres] public double? SeatBelowRail { get; init; }

    /// <summary>The items of her equipment, any outboard among them, with their masses.</summary>
    public IReadOnlyList<EquipmentItem>? Equipment { get; init; }

    [Key("fuel_kg"), Kilograms] public double? Fuel { get; init; }

    [Key("buoyancy_material")] public BuoyancyMaterial Foam { get; init; } = new(null, null, null, null, null);

    /// <summary>The mass of her ballast; zero if she has none.</summary>
    [Key("ballast.mass_kg"), Kilograms] public double? BallastMass { get; init; }

    [Key("ballast.type")] public string? BallastType { get; init; }

    [Key("ballast.cement")] public bool? BallastIsCement { get; init; }

    [Key("unpunctured_spaces")] public IReadOnlyList<UnpuncturedSpace> Unpunctured { get; init; } = [];

    /// <summary>Whether she works in fresh water only.</summary>
    public bool FreshWater { get; init; }

    [Key("gauge.kind")] public GaugeKind? Gauge { get; init; }

    /// <summary>The length of the heel gauge: from a pendulum's pivot to its scale, or between the legs of a U-tube.</summary>
    [Key("gauge.length_mm"), Millimetres] public double? GaugeLength { get; init; }

    /// <summary>Each test's attempts, in the order made.</summary>
    [Key("tests")] public ILookup<IrsTest, Attempt> Attempts { get; init; } = Array.Empty<Attempt>().ToLookup(_ => IrsTest.Light);

    [Key("tests.gm")] public Attempt? Gm { get; init; }

    /// <summary>The craft of her series, in the order built. If she is not among them, she is the first.</summary>
    public IReadOnlyList<SeriesHull> Series { get; init; } = [];

    [Key("prediction")] public TestPlaces Places { get; init; } = new(null, null, null);

    public Declarations Declarations { get; init; } = Declarations.None;
}

/// <summary>
/// A craft's buoyancy material. Fitted is false for a craft of light materials that has none. The location may name a plan. Density is in
/// kg/m³, and absorption in per cent by volume, to ISO 2896.
/// </summary>
internal sealed record BuoyancyMaterial(
    bool? Fitted, string? Type, string? Location, [KilogramsPerCubicMetre] double? Density, [Percent] double? Absorption);

internal sealed record EquipmentItem([Identifier] string Name, [Key("mass_kg"), Kilograms] double Mass);

internal sealed record UnpuncturedSpace([Identifier] string Name, [Litres] double Litres);

internal enum GaugeKind
{
    Pendulum,
    UTube,
}

internal enum IrsTest
{
    Light,
    Loaded,
    Buoyancy,
    Stability,
}

/// <summary>One attempt at one of the IRS tests, as recorded.</summary>
internal sealed record Attempt
{
    public Source Source { get; init; }

    /// <summary>The persons that the test weights stood for, given where that is not the number asked for.</summary>
    public int? Persons { get; init; }

    [Key("weight_kg"), Kilograms] public double? Weight { get; init; }

    /// <summary>The distance of the heeling weight from the centreline, in millimetres.</summary>
    [Key("offset_mm"), Millimetres] public double? Offset { get; init; }

    /// <summary>The deflection of the pendulum, or of both legs of the U-tube together, in millimetres.</summary>
    [Key("deflection_mm"), Millimetres] public double? Deflection { get; init; }

    /// <summary>The heel in degrees, given where no deflection is recorded.</summary>
    [Degrees] public double? Heel { get; init; }

    /// <summary>The weight that was added for the unpunctured spaces.</summary>
    [Key("allowance_kg"), Kilograms] public double? Allowance { get; init; }

    /// <summary>The test's yes-or-no answers, each under its requirement's id without the test's name.</summary>
    [Flattened] public Declarations Answers { get; init; } = Declarations.None;
}

/// <summary>Where weights will stand, to predict the tests: the light test's, the loaded test's, and equipment and fuel together.</summary>
internal sealed record TestPlaces(
    [Centre("gunwale.")] Position? Gunwale, [Centre("floor.")] Position? Floor, [Centre("load.")] Position? Load);

/// <summary>One craft of a series.</summary>
internal sealed record SeriesHull([Identifier] string Name)
{
    /// <summary>The yes-or-no questions that excuse a sister craft from testing, each by its requirement's id without "series-".</summary>
    public static IReadOnlyList<string> Questions { get; } = ["same-series", "same-buoyancy", "same-outfit", "surveyed"];

    /// <summary>The craft's lightweight with any ballast, in kilograms.</summary>
    [Key("lightweight_kg"), Kilograms] public double? Lightweight { get; init; }

    /// <summary>The date of the craft's test, or of her survey as a sister.</summary>
    public DateOnly? Date { get; init; }

    public string? Place { get; init; }

    /// <summary>Whether the craft has had the full test.</summary>
    [NotInput] public bool Tested { get; init; }

    /// <summary>The persons that the craft's full test allowed.</summary>
    [Key("tested_persons")] public int? Persons { get; init; }

    [Flattened] public Declarations Answers { get; init; } = Declarations.None;
}
