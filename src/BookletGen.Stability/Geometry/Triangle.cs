using System.Runtime.InteropServices;

namespace BookletGen.Stability.Geometry;

/// <summary>A face of a solid. Its corners run so that <see cref="Normal"/> points out of the solid.</summary>
internal readonly record struct Triangle(Position A, Position B, Position C)
{
    /// <summary>The outward normal, whose length is twice the face's area.</summary>
    public Position Normal => (B - A).Cross(C - A);

    public double Area => Normal.Length() / 2;

    public Position Centre => 1.0 / 3 * (A + B + C);

    /// <summary>The signed volume between the face and the origin.</summary>
    public double Cone => A.Dot(Normal) / 6;

    public Triangle Reversed => new(A, C, B);

    public Box Bounds => new(Span(A.X, B.X, C.X), Span(A.Y, B.Y, C.Y), Span(A.Z, B.Z, C.Z));

    /// <summary>Returns the face begun at its odd corner: the corner whose flag differs from the other two.</summary>
    public Triangle FromOddCorner(bool a, bool b, bool c) => b == c ? this : a == c ? new(B, C, A) : new(C, A, B);

    /// <summary>Returns faces as a span, for a quick pass over a large mesh. An array or a <see cref="List{T}"/> is not copied.</summary>
    public static ReadOnlySpan<Triangle> All(IReadOnlyList<Triangle> faces) =>
        faces is List<Triangle> list ? CollectionsMarshal.AsSpan(list) : faces as Triangle[] ?? [.. faces];

    /// <summary>Adds the triangles of a flat, convex polygon to a list of faces.</summary>
    public static void Fan(ReadOnlySpan<Position> polygon, List<Triangle> faces)
    {
        for (int n = 2; n < polygon.Length; n++)
        {
            var face = new Triangle(polygon[0], polygon[n - 1], polygon[n]);
            if (face.Normal != default)
            {
                faces.Add(face);
            }
        }
    }

    private static Interval Span(double a, double b, double c) =>
        new(double.MinNative(a, double.MinNative(b, c)), double.MaxNative(a, double.MaxNative(b, c)));
}
