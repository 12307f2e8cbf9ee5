using System.Runtime.CompilerServices;

namespace BookletGen.Stability.Geometry;

/// <summary>
/// The cones from the origin to some faces: the faces' bounds, the cones' total volume, and four times their total moment. Over a closed
/// surface the cones make up the solid.
/// </summary>
internal readonly record struct Cones(Box Bounds, double Volume, Position Moment)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Cones Of(ReadOnlySpan<Triangle> faces)
    {
        var all = new Cones(VectorAlgebra.Nowhere, 0, default);
        foreach (ref readonly Triangle face in faces)
        {
            double cone = face.Cone;
            all = new Cones(all.Bounds.Join(face.Bounds), all.Volume + cone, all.Moment + (cone * (face.A + face.B + face.C)));
        }

        return all;
    }

    public static Cones Of(ReadOnlySpan<Cones> runs)
    {
        Cones all = runs[0];
        foreach (Cones run in runs[1..])
        {
            all = new Cones(all.Bounds.Join(run.Bounds), all.Volume + run.Volume, all.Moment + run.Moment);
        }

        return all;
    }
}
