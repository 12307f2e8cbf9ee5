namespace BookletGen.Stability.Vessels;

/// <summary>A tank as the table of tanks gives it: by its capacity, by its box, or by both, when the capacity governs.</summary>
internal record StatedTank([Identifier] string Id, string Name)
{
    public string? Contents { get; init; }

    /// <summary>The density of the contents, in t/m³.</summary>
    [TonnesPerCubicMetre] public double Sg { get; init; }

    public string? Frames { get; init; }

    /// <summary>Whether the tank is drawn on during the voyage, and so is taken as slack even when it is full.</summary>
    public bool Consumable { get; init; }

    /// <summary>Whether the tank holds a liquid cargo, which is left room to expand and so never quite fills it.</summary>
    [Key("is_cargo")] public bool HoldsCargo { get; init; }

    /// <summary>Whether the tank keeps its free surface when it is nominally full.</summary>
    public bool IsSlackWhenFull => Consumable || HoldsCargo;

    /// <summary>The figures of the full tank; null for a tank that is given only as a box.</summary>
    [Flattened] public TankCapacity? Capacity { get; init; }

    /// <summary>The sounding table, rising strictly in volume. A tank with none keeps its full centres and moment at every level.</summary>
    [Key("tank_calibrations")] public IReadOnlyList<TankLevel> Calibration { get; init; } = [];

    /// <summary>The box within which the tank lies, where that is given.</summary>
    [Key("x_aft", "x_fwd", "y_min", "y_max", "z_min", "z_max")] public Box? Bounds { get; init; }

    public Source Source { get; init; }
}

/// <param name="Volume">The volume of the full tank, in cubic metres.</param>
/// <param name="Centre">The centre of the contents when the tank is full.</param>
/// <param name="GreatestFsm">The greatest free-surface moment at any level, in t·m.</param>
internal sealed record TankCapacity([CubicMetres] double Volume, [Centre] Position Centre, [Key("fsm"), TonneMetres] double GreatestFsm);

/// <summary>One row of a sounding table.</summary>
/// <param name="Sounding">The depth of liquid, in metres.</param>
/// <param name="Volume">The volume of liquid, in cubic metres.</param>
/// <param name="Centre">The centre of the liquid.</param>
/// <param name="Inertia">The second moment of the liquid's surface about a fore-and-aft axis, in m⁴.</param>
internal sealed record TankLevel(
    [Identifier, Metres] double Sounding, [CubicMetres] double Volume, [Centre] Position Centre, [MetresToTheFourth] double Inertia);
