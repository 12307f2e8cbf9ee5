using BookletGen.Stability.Geometry;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Hulls;

/// <summary>Solids whose hydrostatics are known in closed form.</summary>
internal static class Shapes
{
    /// <summary>40 × 10 × 6 m.</summary>
    public static Solid Barge { get; } = Block(0, 40, -5, 5, 0, 6);

    public static Box Box(double x0, double x1, double y0, double y1, double z0, double z1) => new(new(x0, x1), new(y0, y1), new(z0, z1));

    public static Solid Block(double x0, double x1, double y0, double y1, double z0, double z1) => Solid.Of(Box(x0, x1, y0, y1, z0, z1));

    public static HullModel Model(double lbp, params Solid[] solids) => new(
        new HullShape([.. solids.Select((solid, n) => new HullPart($"Body {n}", solid))]),
        new Dimensions { Lbp = lbp }, Vessel.SeaWater);

    /// <summary>A regular prism lying fore and aft, with the section area of a circle whose lowest point is on the baseline.</summary>
    public static Solid Cylinder(double length, double radius, int sides)
    {
        double corner = radius * Math.Sqrt(2 * Math.PI / sides / Math.Sin(2 * Math.PI / sides));
        return Surface(
            1, sides, (along, round) => new Position(length * along, corner * Math.Sin(round), radius - (corner * Math.Cos(round))));
    }

    /// <summary>A 40 m round-bilge hull with a transom, a fine bow and a cambered deck: nothing about it is plane or square.</summary>
    public static Solid Yacht(int stations, int girth) => Surface(stations, girth, (along, round) =>
    {
        static double Fuller(double value, double power) => Math.CopySign(Math.Pow(Math.Abs(value), power), value);

        double breadth = 4.2 * (1.02 - Math.Pow(Math.Abs(along - 0.4) / 0.6, 2.5));
        (double keel, double sheer) = (6 * Math.Pow(along - 0.5, 2), 5 + (1.2 * along * along));
        double height = (1 - Fuller(Math.Cos(round), Math.Cos(round) > 0 ? 0.9 : 0.4)) / 2;
        return new Position(40 * along, breadth * Fuller(Math.Round(Math.Sin(round), 14), 0.7), double.Lerp(keel, sheer, height));
    });

    /// <param name="stations">Spaces along it.</param>
    /// <param name="girth">Spaces round it.</param>
    /// <param name="at">The point at a share of the length and an angle from the keel toward starboard.</param>
    private static Solid Surface(int stations, int girth, Func<double, double, Position> at)
    {
        Position At(int station, int k) => at((double)station / stations, 2 * Math.PI * (k % girth) / girth);
        Position Hub(int station) => 0.5 * (At(station, 0) + At(station, girth / 2));

        var faces = new List<Triangle>();
        for (int k = 0; k < girth; k++)
        {
            faces.Add(new Triangle(Hub(0), At(0, k + 1), At(0, k)));
            faces.Add(new Triangle(Hub(stations), At(stations, k), At(stations, k + 1)));
            for (int n = 0; n < stations; n++)
            {
                Triangle.Fan([At(n, k), At(n, k + 1), At(n + 1, k + 1), At(n + 1, k)], faces);
            }
        }

        return new Solid(faces);
    }
}
