namespace BookletGen.Stability.Vessels;

/// <summary>A damage case that the vessel's file lists.</summary>
/// <param name="Name">A name that is unique in the vessel.</param>
/// <param name="Flood">The ids of the compartments and tanks that flood; may be empty where tables describe the case.</param>
internal sealed record StatedDamageCase([Identifier] string Name, IReadOnlyList<string> Flood)
{
    /// <summary>Whether the case is the raking from end to end that a high-speed craft of category B must survive.</summary>
    public bool FullRaking { get; init; }

    [Flattened] public DamagedTables? Tables { get; init; }
}

/// <summary>One damage case as another program worked it out by lost buoyancy, entered by her intact displacement and trim.</summary>
/// <param name="CrossCurves">The KN of the damaged hull.</param>
/// <param name="Side">The side toward which she heels, in a table that has one side only.</param>
/// <param name="Immersion">The heels that immerse her openings and her margin line.</param>
internal sealed record DamagedTables(CrossCurveTable CrossCurves, Side Side, [Key("immersion_angles")] ImmersionTable? Immersion)
{
    /// <summary>The column of the heels that immerse a line <see cref="MarginDepth"/> under her deck.</summary>
    public const string MarginLine = "margin_line";

    /// <summary>The depth of the margin line under her deck, in metres.</summary>
    public const double MarginDepth = 0.075;

    /// <summary>
    /// With less upright lever than this, in metres, the damage is the same on both sides and one side's table serves both.
    /// </summary>
    public const double Symmetry = 5e-4;

    /// <summary>Whether the damage lists her, and the table says nothing of a heel away from that list.</summary>
    public bool IsOneSided =>
        CrossCurves.Port is null && CrossCurves.Grid.Layers.Any(layer => layer.Rows.Any(row => Math.Abs(row.Values[0]) >= Symmetry));
}
