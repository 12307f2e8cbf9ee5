using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Damage;

/// <summary>A watertight compartment or tank: the hull inside a box. A compartment does not include the tanks that stand in it.</summary>
/// <param name="id">Unique among her compartments and tanks.</param>
/// <param name="name">What it is called.</param>
/// <param name="bounds">Its sides may be unbounded.</param>
/// <param name="permeability">The share of it that water can fill, from 0 to 1.</param>
internal sealed class FloodSpace(string id, string name, Box bounds, double permeability)
{
    public string Id => id;

    public string Name => name;

    public Box Bounds => bounds;

    public double Permeability => permeability;

    public SpaceKind? Kind { get; init; }

    /// <summary>Where it is one of her tanks, whose contents are lost when it floods.</summary>
    public Tank? Tank { get; init; }

    /// <summary>A void with no air pipe or bilge suction, or one filled with foam (HSC Code 2.6.5).</summary>
    public bool Unvented { get; init; }

    /// <summary>The ids of the openings that lead into it alone, and so no longer matter once it is flooded.</summary>
    public IReadOnlyList<string> Openings { get; init; } = [];

    /// <summary>The ids of other compartments from which no watertight boundary parts it. Naming it in either will do.</summary>
    public IReadOnlyList<string> OpenTo { get; init; } = [];

    /// <summary>Set where it is not one of her spaces, but some of the <see cref="Basins"/> of one.</summary>
    public SpacePart? Part { get; init; }

    public Source Source { get; init; }

    /// <summary>Some spaces and all that are open to them, in the order of <paramref name="all"/>.</summary>
    public static IReadOnlyList<FloodSpace> OpenWith(IReadOnlyList<FloodSpace> holed, IReadOnlyList<FloodSpace> all)
    {
        FloodSpace[] reached =
        [
            .. all.Where(space => holed.Any(each => each == space || each.OpenTo.Contains(space.Id) || space.OpenTo.Contains(each.Id))),
        ];
        return reached.Length == holed.Count ? reached : OpenWith(reached, all);
    }

    /// <summary>Whether an opening leads into it alone. One that belongs to a compartment may lead into another part of it.</summary>
    public bool Encloses(Opening opening) => Openings.Contains(opening.Id)
        && (Part is null || (opening.Y is { } y && Bounds.Y.Contains(y) && !Part.Ridges.Any(ridge => ridge.Across.Contains(y))));

    public static FloodSpace Of(Tank tank, Box bounds) =>
        new(tank.Id, tank.Name, bounds, PermeabilityOf(SpaceKind.Liquids)) { Kind = SpaceKind.Liquids, Tank = tank, Source = tank.Source };

    /// <summary>HSC Code 2.6.2 and LY3 11.3.3, which agree wherever both give a figure. A space for liquids is also tried at 0.</summary>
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
