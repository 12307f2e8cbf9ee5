using BookletGen.Stability.Rules.SmallCraft.Working;

namespace BookletGen.Stability.Rules.SmallCraft.Irs;

/// <summary>What the IRS note asks of a boat besides her description. Masses are in kilograms and readings in millimetres.</summary>
internal sealed record IrsSurvey
{
    public DateOnly? Date { get; init; }

    public string? Place { get; init; }

    public string? Certificate { get; init; }

    /// <summary>The surveyor's.</summary>
    public string? Remarks { get; init; }

    /// <summary>Her greatest, in knots.</summary>
    public double? Speed { get; init; }

    public double? SeatBelowRail { get; init; }

    /// <summary>An outboard is part of it.</summary>
    public IReadOnlyList<(string Name, double Mass)>? Equipment { get; init; }

    public double? Fuel { get; init; }

    public BuoyancyMaterial Foam { get; init; } = new(null, null, null, null, null);

    /// <summary>Zero for none.</summary>
    public double? BallastMass { get; init; }

    public string? BallastType { get; init; }

    public bool? BallastIsCement { get; init; }

    public IReadOnlyList<(string Name, double Litres)> Unpunctured { get; init; } = [];

    /// <summary>She works in fresh water only.</summary>
    public bool FreshWater { get; init; }

    public GaugeKind? Gauge { get; init; }

    /// <summary>From pivot to scale, or between the legs of a U-tube.</summary>
    public double? GaugeLength { get; init; }

    /// <summary>Each test's attempts, in the order made.</summary>
    public ILookup<IrsTest, Attempt> Attempts { get; init; } = Array.Empty<Attempt>().ToLookup(_ => IrsTest.Light);

    public Attempt? Gm { get; init; }

    /// <summary>In the order built. If she is not among them, she is the first.</summary>
    public IReadOnlyList<SeriesHull> Series { get; init; } = [];

    public TestPlaces Places { get; init; } = new(null, null, null);

    public Declarations Declarations { get; init; } = Declarations.None;
}

/// <param name="Fitted">False for a craft of light materials that has none.</param>
/// <param name="Type">What it is.</param>
/// <param name="Location">Where it is, or the plan that shows it.</param>
/// <param name="Density">In kg/m³.</param>
/// <param name="Absorption">Per cent by volume, to ISO 2896.</param>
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

/// <summary>One run of a test.</summary>
internal sealed record Attempt
{
    public Source Source { get; init; }

    /// <summary>As many as the weights stood for, where that is not the number asked for.</summary>
    public int? Persons { get; init; }

    public double? Weight { get; init; }

    /// <summary>Of the weight, from the centreline.</summary>
    public double? Offset { get; init; }

    /// <summary>Of the pendulum, or of both legs of the U-tube together.</summary>
    public double? Deflection { get; init; }

    /// <summary>In degrees, where no deflection is recorded.</summary>
    public double? Heel { get; init; }

    /// <summary>The weight that was added for the unpunctured spaces.</summary>
    public double? Allowance { get; init; }

    /// <summary>By the requirement's id without the test's name.</summary>
    public Declarations Answers { get; init; } = Declarations.None;
}

/// <summary>Where the weights will stand, for a prediction from her tables.</summary>
/// <param name="Gunwale">The heeling weight of the light test.</param>
/// <param name="Floor">That of the loaded test.</param>
/// <param name="Load">Equipment and fuel together.</param>
internal sealed record TestPlaces(Position? Gunwale, Position? Floor, Position? Load);
