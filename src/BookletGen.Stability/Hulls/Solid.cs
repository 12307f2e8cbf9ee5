using System.Runtime.CompilerServices;
using BookletGen.Stability.Hulls.Geometry;

namespace BookletGen.Stability.Hulls;

/// <summary>
/// A piece of space inside a closed surface: a hull, a tank, a compartment. It may be in several pieces, or empty. The faces
/// leave no gap but need not share their corners. Immutable, and safe for several threads.
/// </summary>
internal sealed class Solid
{
    private readonly Lazy<FaceTree> tree;

    /// <param name="faces">Closed, all facing out, and not passing through each other. The readers see to that.</param>
    public Solid(IReadOnlyList<Triangle> faces)
    {
        Faces = faces is List<Triangle> or Triangle[]? faces : faces.ToArray();
        tree = new Lazy<FaceTree>(() => new FaceTree(Faces));
        (Bounds, Volume, Position moment) = Cones.Of(Triangle.All(Faces));
        Centre = IsEmpty(Volume) ? default : 0.25 / Volume * moment;
    }

    public IReadOnlyList<Triangle> Faces { get; }

    /// <summary>The least box that holds it; <see cref="VectorAlgebra.Nowhere"/> if it has no faces.</summary>
    public Box Bounds { get; }

    /// <summary>In cubic metres.</summary>
    public double Volume { get; }

    public Position Centre { get; }

    /// <summary>Whether a volume is less than a cubic millimetre: nothing, but for rounding.</summary>
    public static bool IsEmpty(double volume) => volume < 1e-9;

    /// <summary>The whole of a finite box.</summary>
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

    /// <summary>All that is inside any of the solids, counted once.</summary>
    public static Solid Union(IReadOnlyList<Solid> solids) => solids is [var only] ? only : new Solid(SolidBooleans.Union(solids));

    /// <summary>What is left when another solid is taken out of it.</summary>
    public Solid Less(Solid hollow) => Bounds.Meets(hollow.Bounds) ? new Solid(SolidBooleans.Difference(this, hollow)) : this;

    /// <summary>
    /// The part inside a box, whose sides may be unbounded. It takes a pass over every face, so keep the result. Two spaces cut
    /// from one hull overlap by <c>first.Cut(boxOfSecond).Volume</c>.
    /// </summary>
    public Solid Cut(Box box) =>
        new(Bounds.Common(box).Size() is { X: > 0, Y: > 0, Z: > 0 } ? BoxCut.Of(Faces, Bounds, box) : []);

    public Solid Moved(Position by) => Placed(new Position(1, 1, 1), by);

    /// <summary>Its reflection in the centreplane.</summary>
    public Solid Mirrored() => Placed(new Position(1, -1, 1), default);

    /// <summary>Scaled along each axis, where a negative factor reflects it, and then moved.</summary>
    public Solid Placed(Position scale, Position by)
    {
        Position Place(Position p) => new((scale.X * p.X) + by.X, (scale.Y * p.Y) + by.Y, (scale.Z * p.Z) + by.Z);
        Triangle Turn(Triangle face) => scale.X * scale.Y * scale.Z < 0 ? face.Reversed : face;
        return scale == new Position(1, 1, 1) && by == default
            ? this
            : new Solid(Faces.Select(face => Turn(new Triangle(Place(face.A), Place(face.B), Place(face.C)))).ToArray());
    }

    /// <summary>What lies under a waterplane. Allocates nothing after the first call.</summary>
    public ImmersedIntegrals Below(in Waterplane plane) => tree.Value.Below(plane);

    /// <summary>Where the plane of the points p with <c>normal·p = level</c> cuts the surface, in no order.</summary>
    /// <param name="normal">Of unit length.</param>
    /// <param name="level">Of the plane, along its normal.</param>
    /// <param name="within">If given, edges outside this box may be left out.</param>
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

/// <summary>A piece of a section's outline, which runs anticlockwise about the normal of the cutting plane.</summary>
/// <param name="From">Its start.</param>
/// <param name="To">Its end.</param>
/// <param name="Outward">The normal of the face that was cut, of any length.</param>
internal readonly record struct SectionEdge(Position From, Position To, Position Outward)
{
    /// <summary>The edges of an outline that closes on itself.</summary>
    public static IEnumerable<SectionEdge> Round(Position[] ring) =>
        ring.Select((p, n) => new SectionEdge(p, ring[(n + 1) % ring.Length], default));

    /// <summary>As seen in the plane of two axes.</summary>
    public FlatEdge Flat(int u, int v) => new(From.Along(u), From.Along(v), To.Along(u), To.Along(v));
}
