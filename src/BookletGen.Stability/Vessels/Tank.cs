namespace BookletGen.Stability.Vessels;

internal sealed record Tank(string Id, string Name)
{
    public string? Contents { get; init; }

    /// <summary>Of the contents, in t/m³.</summary>
    public required double Sg { get; init; }

    public string? Frames { get; init; }

    /// <summary>Drawn on during the voyage, so taken as slack even when it is full.</summary>
    public required bool Consumable { get; init; }

    /// <summary>Holds a liquid cargo, which is left room to expand and so is never quite full.</summary>
    public bool HoldsCargo { get; init; }

    /// <summary>Whether it keeps its free surface when it is nominally full.</summary>
    public bool IsSlackWhenFull => Consumable || HoldsCargo;

    /// <summary>When full, in cubic metres.</summary>
    public required double Volume { get; init; }

    /// <summary>Of the contents when full.</summary>
    public required Position Centre { get; init; }

    /// <summary>The greatest free-surface moment at any level, in t·m.</summary>
    public required double GreatestFsm { get; init; }

    /// <summary>Rising strictly in volume. Empty for a tank that keeps its full centres and greatest moment at every level.</summary>
    public IReadOnlyList<TankLevel> Calibration { get; init; } = [];

    /// <summary>The box within which it lies, where that is given.</summary>
    public Box? Bounds { get; init; }

    /// <summary>Its true shape, known only with a hull model.</summary>
    public ITankSpace? Space { get; init; }

    public Source Source { get; init; }
}

/// <summary>One row of a sounding table.</summary>
/// <param name="Sounding">The depth of liquid, in metres.</param>
/// <param name="Volume">In cubic metres.</param>
/// <param name="Centre">Of the liquid.</param>
/// <param name="Inertia">Of its surface about a fore-and-aft axis, in m⁴.</param>
internal sealed record TankLevel(double Sounding, double Volume, Position Centre, double Inertia);

/// <summary>The inside of a tank. Safe for several threads.</summary>
internal interface ITankSpace
{
    /// <summary>Where a volume of liquid has its centre when the vessel heels; positive heel is to starboard.</summary>
    Position LiquidCentre(double volume, Angle heel);
}
