namespace BookletGen.Stability.Vessels;

/// <summary>
/// One way in which the vessel can be arranged, such as keel down or keel up. Every condition is assessed in each. Most vessels have a
/// single configuration, with no name. Its tables and hull are the vessel's own wherever it names none.
/// </summary>
internal record StatedConfiguration
{
    [Identifier] public string? Name { get; init; }

    /// <summary>The words that tell the master when the configuration applies.</summary>
    public string? Use { get; init; }

    /// <summary>Where the keel of a lifting-keel yacht stands.</summary>
    public KeelPosition? Keel { get; init; }

    /// <summary>The parts of the lightship that stand elsewhere in this configuration.</summary>
    public IReadOnlyList<WeightShift> Shifts { get; init; } = [];

    /// <summary>The names of the sail sets that may be carried; null for all.</summary>
    public IReadOnlyList<string>? SailSets { get; init; }

    /// <summary>The tables that were supplied. Without a hull model they include hydrostatics and cross curves.</summary>
    [Flattened] public SuppliedTables Supplied { get; init; } = new();

    public HullShape? Hull { get; init; }

    /// <summary>The rows and columns that the user asks for in the tables computed from the hull model.</summary>
    [Key("hull.ranges")] public TableRanges Ranges { get; init; } = new();
}

/// <summary>The tables of a hull that the user supplied; each is null where it was not.</summary>
internal sealed record SuppliedTables(
    HydrostaticTable? Hydrostatics = null, CrossCurveTable? CrossCurves = null, [Key("immersion_angles")] ImmersionTable? Immersion = null);

internal sealed record WeightShift(
    [Identifier] string Name, [Tonnes] double Mass, [Centre("from.")] Position From, [Centre("to.")] Position To);

internal enum KeelPosition
{
    Down,
    Up,
}
