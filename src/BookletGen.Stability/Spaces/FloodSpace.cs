namespace BookletGen.Stability.Spaces;

/// <summary>A space that can be flooded: a compartment, a tank, or a part of a compartment. Each is the hull inside a box.</summary>
internal sealed class FloodSpace(string id, string name, Box bounds, double permeability)
{
    public string Id => id;

    public string Name => name;

    public Box Bounds => bounds;

    public double Permeability => permeability;

    public SpaceKind? Kind { get; init; }

    /// <summary>The tank that this space is, if any. Its contents are lost when it floods.</summary>
    public Tank? Tank { get; init; }

    /// <inheritdoc cref="Compartment.Unvented"/>
    public bool Unvented { get; init; }

    /// <inheritdoc cref="Compartment.Openings"/>
    public IReadOnlyList<string> Openings { get; init; } = [];

    /// <inheritdoc cref="Compartment.OpenTo"/>
    public IReadOnlyList<string> OpenTo { get; init; } = [];

    /// <summary>Which basins of a compartment this space is; null for a whole compartment or tank.</summary>
    public SpacePart? Part { get; init; }

    public Source Source { get; init; }

    /// <summary>The holed spaces and all that are open to them, in the order of <paramref name="all"/>.</summary>
    public static IReadOnlyList<FloodSpace> OpenWith(IReadOnlyList<FloodSpace> holed, IReadOnlyList<FloodSpace> all)
    {
        FloodSpace[] reached =
            [.. all.Where(space => holed.Any(each => each == space || each.OpenTo.Contains(space.Id) || space.OpenTo.Contains(each.Id)))];
        return reached.Length == holed.Count ? reached : OpenWith(reached, all);
    }

    /// <summary>Whether an opening leads into this space alone, and not into another part of the same compartment.</summary>
    public bool Encloses(Opening opening) => Openings.Contains(opening.Id)
        && (Part is null || (opening.Y is { } y && Bounds.Y.Contains(y) && !Part.Ridges.Any(ridge => ridge.Across.Contains(y))));

    public static FloodSpace Of(Tank tank, Box bounds) =>
        new(tank.Id, tank.Name, bounds, Compartment.PermeabilityOf(SpaceKind.Liquids))
        {
            Kind = SpaceKind.Liquids,
            Tank = tank,
            Source = tank.Source,
        };

    public static FloodSpace Of(Compartment stated) => new(stated.Id, stated.Name, stated.Bounds, stated.Permeability)
    {
        Kind = stated.Kind,
        Unvented = stated.Unvented,
        Openings = stated.Openings,
        OpenTo = stated.OpenTo,
        Source = stated.Source,
    };
}
