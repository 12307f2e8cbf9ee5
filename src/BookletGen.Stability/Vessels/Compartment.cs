namespace BookletGen.Stability.Vessels;

/// <summary>A watertight compartment: the hull inside a box, whose sides may be unbounded, less the tanks that stand in it.</summary>
/// <param name="Id">An id that is unique among her compartments and tanks.</param>
/// <param name="Name">What the compartment is called.</param>
/// <param name="Bounds">The box.</param>
/// <param name="Permeability">The share of the compartment that water can fill, from 0 to 1.</param>
internal sealed record Compartment([Identifier] string Id, string Name, [Flattened] Box Bounds, [Unitless] double Permeability)
{
    public SpaceKind? Kind { get; init; }

    /// <summary>Whether the compartment is a void with no air pipe or bilge suction, or is filled with foam (HSC Code 2.6.5).</summary>
    public bool Unvented { get; init; }

    /// <summary>The ids of the openings that lead into this compartment alone, and so no longer matter once it is flooded.</summary>
    public IReadOnlyList<string> Openings { get; init; } = [];

    /// <summary>The ids of the compartments that no watertight boundary parts from this one. Either may name the other.</summary>
    public IReadOnlyList<string> OpenTo { get; init; } = [];

    public Source Source { get; init; }

    /// <summary>The permeabilities of HSC Code 2.6.2 and LY3 11.3.3, which agree. A space for liquids is also tried at 0.</summary>
    public static double PermeabilityOf(SpaceKind kind) => kind switch
    {
        SpaceKind.Stores or SpaceKind.Cargo => 0.60,
        SpaceKind.Machinery => 0.85,
        SpaceKind.Vehicles => 0.90,
        _ => 0.95,
    };
}

internal enum SpaceKind
{
    Accommodation,
    Machinery,
    Stores,
    LightStores,
    Cargo,
    Vehicles,
    Void,
    Liquids,
}

internal sealed record NamedPoint([Identifier] string Name, [Flattened] Position At)
{
    public Source Source { get; init; }
}
