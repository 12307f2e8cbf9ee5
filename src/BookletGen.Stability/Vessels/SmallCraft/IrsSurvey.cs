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
    public double? Speed { get; init; }

    public double? SeatBelowRail { get; init; }

    /// <summary>The items of her equipment, any outboard among them, with their masses.</summary>
    public IReadOnlyList<(string Name, double Mass)>? Equipment { get; init; }

    public double? Fuel { get; init; }

    public BuoyancyMaterial Foam { get; init; } = new(null, null, null, null, null);

    /// <summary>The mass of her ballast; zero if she has none.</summary>
    public double? BallastMass { get; init; }

    public string? BallastType { get; init; }

    public bool? BallastIsCement { get; init; }

    public IReadOnlyList<(string Name, double Litres)> Unpunctured { get; init; } = [];

    /// <summary>Whether she works in fresh water only.</summary>
    public bool FreshWater { get; init; }

    public GaugeKind? Gauge { get; init; }

    /// <summary>The length of the heel gauge: from a pendulum's pivot to its scale, or between the legs of a U-tube.</summary>
    public double? GaugeLength { get; init; }

    /// <summary>Each test's attempts, in the order made.</summary>
    public ILookup<IrsTest, Attempt> Attempts { get; init; } = Array.Empty<Attempt>().ToLookup(_ => IrsTest.Light);

    public Attempt? Gm { get; init; }

    /// <summary>The craft of her series, in the order built. If she is not among them, she is the first.</summary>
    public IReadOnlyList<SeriesHull> Series { get; init; } = [];

    public TestPlaces Places { get; init; } = new(null, null, null);

    public Declarations Declarations { get; init; } = Declarations.None;
}

/// <summary>
/// A craft's buoyancy material. Fitted is false for a craft of light materials that has none. The location may name a plan. Density is in
/// kg/m³, and absorption in per cent by volume, to ISO 2896.
/// </summary>
internal sealed record BuoyancyMaterial(bool? Fitted, string? Type, string? Location, double? Density, double? Absorption);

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

    public double? Weight { get; init; }

    /// <summary>The distance of the heeling weight from the centreline, in millimetres.</summary>
    public double? Offset { get; init; }

    /// <summary>The deflection of the pendulum, or of both legs of the U-tube together, in millimetres.</summary>
    public double? Deflection { get; init; }

    /// <summary>The heel in degrees, given where no deflection is recorded.</summary>
    public double? Heel { get; init; }

    /// <summary>The weight that was added for the unpunctured spaces.</summary>
    public double? Allowance { get; init; }

    /// <summary>The test's yes-or-no answers, each under its requirement's id without the test's name.</summary>
    public Declarations Answers { get; init; } = Declarations.None;
}

/// <summary>Where weights will stand, to predict the tests: the light test's, the loaded test's, and equipment and fuel together.</summary>
internal sealed record TestPlaces(Position? Gunwale, Position? Floor, Position? Load);

/// <summary>One craft of a series.</summary>
internal sealed record SeriesHull(string Name)
{
    /// <summary>The yes-or-no questions that excuse a sister craft from testing, each by its requirement's id without "series-".</summary>
    public static IReadOnlyList<string> Questions { get; } = ["same-series", "same-buoyancy", "same-outfit", "surveyed"];

    /// <summary>The craft's lightweight with any ballast, in kilograms.</summary>
    public double? Lightweight { get; init; }

    /// <summary>The date of the craft's test, or of her survey as a sister.</summary>
    public DateOnly? Date { get; init; }

    public string? Place { get; init; }

    /// <summary>Whether the craft has had the full test.</summary>
    public bool Tested { get; init; }

    /// <summary>The persons that the craft's full test allowed.</summary>
    public int? Persons { get; init; }

    public Declarations Answers { get; init; } = Declarations.None;
}
