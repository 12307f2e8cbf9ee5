namespace BookletGen.Stability.Geometry;

/// <summary>The algebra of points and boxes. Axes are numbered 0, 1 and 2 for x, y and z.</summary>
internal static class VectorAlgebra
{
    public static Box Everywhere { get; } = new(Interval.Unbounded, Interval.Unbounded, Interval.Unbounded);

    /// <summary>The bounds of nothing. Joining them to any box leaves that box as it was.</summary>
    public static Box Nowhere { get; } = new(Empty, Empty, Empty);

    private static Interval Empty => new(double.PositiveInfinity, double.NegativeInfinity);

    public static double Dot(this Position a, Position b) => (a.X * b.X) + (a.Y * b.Y) + (a.Z * b.Z);

    public static Position Cross(this Position a, Position b) =>
        new((a.Y * b.Z) - (a.Z * b.Y), (a.Z * b.X) - (a.X * b.Z), (a.X * b.Y) - (a.Y * b.X));

    public static double Length(this Position a) => Math.Sqrt(a.Dot(a));

    /// <summary>Returns the point a fraction of the way from one point to another. A coordinate that both share is kept exactly.</summary>
    public static Position Toward(this Position from, Position to, double fraction) => from + (fraction * (to - from));

    public static Position Mirrored(this Position p) => p with { Y = 0 - p.Y };

    public static double Along(this Position p, int axis) => axis switch { 0 => p.X, 1 => p.Y, _ => p.Z };

    public static Position With(this Position p, int axis, double value) =>
        axis switch { 0 => p with { X = value }, 1 => p with { Y = value }, _ => p with { Z = value } };

    public static Interval Along(this Box box, int axis) => axis switch { 0 => box.X, 1 => box.Y, _ => box.Z };

    public static Box With(this Box box, int axis, Interval range) =>
        axis switch { 0 => box with { X = range }, 1 => box with { Y = range }, _ => box with { Z = range } };

    public static Position Centre(this Box box) => new(box.X.Middle, box.Y.Middle, box.Z.Middle);

    public static Position Size(this Box box) => new(box.X.Length, box.Y.Length, box.Z.Length);

    /// <summary>The least box that holds some points.</summary>
    public static Box Around(IEnumerable<Position> points) =>
        points.Aggregate(Nowhere, (box, p) => box.Join(new Box(new(p.X, p.X), new(p.Y, p.Y), new(p.Z, p.Z))));

    /// <summary>Returns the least box that holds two boxes.</summary>
    public static Box Join(this Box a, Box b) => new(Join(a.X, b.X), Join(a.Y, b.Y), Join(a.Z, b.Z));

    /// <summary>Returns the box that two boxes share. Where they share nothing, one of its lengths is negative.</summary>
    public static Box Common(this Box a, Box b) => new(Common(a.X, b.X), Common(a.Y, b.Y), Common(a.Z, b.Z));

    /// <summary>Whether two boxes come within a distance of each other.</summary>
    public static bool Meets(this Box a, Box b, double within = 0) =>
        a.Common(b).Size() is var size && size.X >= -within && size.Y >= -within && size.Z >= -within;

    /// <summary>The least and greatest of a box's points along a direction.</summary>
    public static Interval Reach(this Box box, Position direction)
    {
        double middle = box.Centre().Dot(direction);
        double half = box.Size().Dot(new Position(Math.Abs(direction.X), Math.Abs(direction.Y), Math.Abs(direction.Z))) / 2;
        return new Interval(middle - half, middle + half);
    }

    private static Interval Join(Interval a, Interval b) =>
        new(double.MinNative(a.Least, b.Least), double.MaxNative(a.Greatest, b.Greatest));

    private static Interval Common(Interval a, Interval b) =>
        new(double.MaxNative(a.Least, b.Least), double.MinNative(a.Greatest, b.Greatest));
}
