using System.Runtime.CompilerServices;

namespace BookletGen.Stability.Geometry;

/// <summary>
/// A piece of space inside a closed surface: a hull, a tank, a compartment. It may be in several pieces, or empty. The faces
/// leave no gap but need not share their corners. Immutable, and safe for several threads.
/// </summary>
internal sealed class Solid
{
    private readonly Lazy<FaceTree> tree;

    /// <param name="faces">A closed surface, all facing out and not passing through itself. The file readers see to that.</param>
    public Solid(IReadOnlyList<Triangle> faces)
    {
        Faces = faces is List<Triangle> or Triangle[]? faces : faces.ToArray();
        tree = new Lazy<FaceTree>(() => new FaceTree(Faces));
        (Bounds, Volume, Position moment) = Cones.Of(Triangle.All(Faces));
        Centre = IsEmpty(Volume) ? default : 0.25 / Volume * moment;
    }

    public IReadOnlyList<Triangle> Faces { get; }

    /// <summary>The least box that holds the solid; <see cref="VectorAlgebra.Nowhere"/> if it has no faces.</summary>
    public Box Bounds { get; }

    /// <summary>The volume of the solid, in cubic metres.</summary>
    public double Volume { get; }

    public Position Centre { get; }

    /// <summary>Whether a volume is less than a cubic millimetre: nothing, but for rounding.</summary>
    public static bool IsEmpty(double volume) => volume < 1e-9;

    /// <summary>Returns a solid in the shape of a finite box.</summary>
    public static Solid Of(Box box)
    {
        var faces = new List<Triangle>();
        for (int axis = 0; axis < 3; axis++)
        {
            (int u, int v) = ((axis + 1) % 3, (axis + 2) % 3);
            ((double u0, double u1), (double v0, double v1), (double low, double high)) = (box.Along(u), box.Along(v), box.Along(axis));
            Position At(double w, double atU, double atV) => default(Position).With(axis, w).With(u, atU).With(v, atV);
            Triangle.Fan([At(high, u0, v0), At(high, u1, v0), At(high, u1, v1), At(high, u0, v1)], faces);
            Triangle.Fan([At(low, u0, v0), At(low, u0, v1), At(low, u1, v1), At(low, u1, v0)], faces);
        }

        return new Solid(faces);
    }

    /// <summary>Returns the space inside any of some solids, counted once.</summary>
    public static Solid Union(IReadOnlyList<Solid> solids) => solids is [var only] ? only : new Solid(SolidBooleans.Union(solids));

    /// <summary>Returns what is left of this solid when another is taken out of it.</summary>
    public Solid Less(Solid hollow) => Bounds.Meets(hollow.Bounds) ? new Solid(SolidBooleans.Difference(this, hollow)) : this;

    /// <summary>
    /// Returns the part of the solid inside a box, whose sides may be unbounded. It visits every face, so keep the result. Two spaces cut
    /// from one hull overlap by <c>first.Cut(boxOfSecond).Volume</c>.
    /// </summary>
    public Solid Cut(Box box) => new(Bounds.Common(box).Size() is { X: > 0, Y: > 0, Z: > 0 } ? BoxCut.Of(Faces, Bounds, box) : []);

    public Solid Moved(Position by) => Placed(new Position(1, 1, 1), by);

    /// <summary>Returns the solid's reflection in the centreplane.</summary>
    public Solid Mirrored() => Placed(new Position(1, -1, 1), default);

    /// <summary>Returns the solid scaled along each axis, where a negative factor reflects it, and then moved.</summary>
    public Solid Placed(Position scale, Position by)
    {
        Position Place(Position p) => new((scale.X * p.X) + by.X, (scale.Y * p.Y) + by.Y, (scale.Z * p.Z) + by.Z);
        Triangle Turn(Triangle face) => scale.X * scale.Y * scale.Z < 0 ? face.Reversed : face;
        return scale == new Position(1, 1, 1) && by == default
            ? this
            : new Solid(Faces.Select(face => Turn(new Triangle(Place(face.A), Place(face.B), Place(face.C)))).ToArray());
    }

    /// <summary>Returns the integrals of the solid under a waterplane. Allocates nothing after the first call.</summary>
    public ImmersedIntegrals Below(in Waterplane plane) => tree.Value.Below(plane);

    /// <summary>
    /// Returns the edges, in no order, where the plane <c>normal·p = level</c> cuts the surface. The normal is of unit length. If a box is
    /// given, edges outside the box may be left out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<SectionEdge> Section(Position normal, double level, Box? within = null)
    {
        var edges = new List<SectionEdge>();
        ReadOnlySpan<Triangle> faces = Triangle.All(Faces);
        foreach (int near in tree.Value.Near(normal, level, within ?? VectorAlgebra.Everywhere))
        {
            ref readonly Triangle face = ref faces[near];
            (bool a, bool b, bool c) = (normal.Dot(face.A) < level, normal.Dot(face.B) < level, normal.Dot(face.C) < level);
            if (a != b || b != c)
            {
                (Position lone, Position second, Position third) = face.FromOddCorner(a, b, c);
                edges.Add(normal.Dot(lone) < level
                    ? new SectionEdge(Crossing(lone, third), Crossing(lone, second), face.Normal)
                    : new SectionEdge(Crossing(second, lone), Crossing(third, lone), face.Normal));
            }
        }

        return edges;

        Position Crossing(Position under, Position over) =>
            under.Toward(over, (level - normal.Dot(under)) / (normal.Dot(over) - normal.Dot(under)));
    }

    /// <summary>The transverse section at a distance forward of the aft perpendicular.</summary>
    public List<SectionEdge> Station(double x) => Section(new Position(1, 0, 0), x);
}

/// <summary>A piece of an outline, anticlockwise about the cutting plane's normal. Outward is the cut face's normal, of any size.</summary>
internal readonly record struct SectionEdge(Position From, Position To, Position Outward)
{
    /// <summary>The edges of an outline that closes on itself.</summary>
    public static IEnumerable<SectionEdge> Round(Position[] ring) =>
        ring.Select((p, n) => new SectionEdge(p, ring[(n + 1) % ring.Length], default));

    /// <summary>Returns the edge as it is seen in the plane of two axes.</summary>
    public FlatEdge Flat(int u, int v) => new(From.Along(u), From.Along(v), To.Along(u), To.Along(v));
}
