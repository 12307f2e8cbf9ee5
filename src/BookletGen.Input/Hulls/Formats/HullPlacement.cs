using BookletGen.Input.Yaml;

namespace BookletGen.Input.Hulls.Formats;

/// <summary>The conversion from a hull file's coordinates to the vessel's axes.</summary>
/// <param name="Scale">Metres to the file's unit along each axis, negative where the file measures the other way.</param>
/// <param name="Origin">The position of the file's origin in the vessel.</param>
/// <param name="Mirror">Whether the file holds one side only.</param>
internal sealed record HullPlacement(Position Scale, Position Origin, bool Mirror)
{
    public static IReadOnlyDictionary<string, double> Units { get; } =
        new OrderedDictionary<string, double> { ["m"] = 1, ["cm"] = 0.01, ["mm"] = 0.001, ["ft"] = 0.3048, ["in"] = 0.0254 };

    /// <summary>Reads a body's <c>units</c>, <c>offset</c> and <c>mirror</c>, taking any that it lacks from the hull's own keys.</summary>
    public static HullPlacement Read(YamlValue body, YamlValue hull, Axes axes)
    {
        YamlValue Key(string key) => hull[key] is var shared && body[key].IsGiven ? body[key] : shared;

        double unit = Key("units").OneOf([.. Units.Keys]) is { } name ? Units[name] : 1;
        double[] offset = Key("offset").Numbers("x", "y", "z") ?? [0, 0, 0];
        Position origin = axes.Position(offset[0], offset[1], offset[2]);
        return new HullPlacement(unit * Direction(axes, 1, 1, 1), origin, Key("mirror").Flag() ?? false);
    }

    /// <summary>Converts a movement from the axes of the vessel's files to the program's. The origin plays no part.</summary>
    public static Position Direction(Axes axes, double x, double y, double z) => (axes with { Origin = XOrigin.Ap }).Position(x, y, z);

    public Solid Place(Solid solid) => solid.Placed(Scale, Origin);

    /// <summary>Places a closed solid in the vessel's axes, joined to its mirror image if the file holds one side only.</summary>
    public Solid PlaceWhole(Solid solid) => Place(solid) is var placed && Mirror ? Solid.Union([placed, placed.Mirrored()]) : placed;

    /// <summary>Returns a face's reflection in the vessel's centreplane, still in the file's coordinates.</summary>
    public Triangle Reflected(Triangle face)
    {
        Position Reflect(Position p) => p with { Y = (-2 * Origin.Y / Scale.Y) - p.Y };
        return new Triangle(Reflect(face.A), Reflect(face.C), Reflect(face.B));
    }

    /// <summary>Converts an area from the file's units to square metres.</summary>
    public double Area(double inFile) => inFile * Scale.Z * Scale.Z;
}
