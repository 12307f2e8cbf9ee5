using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Four = System.Runtime.Intrinsics.Vector256<double>;

namespace BookletGen.Stability.Geometry;

/// <summary>Four faces of a mesh, one to each lane of a vector. An unused lane holds a point.</summary>
internal readonly struct Leaf
{
    public readonly Four Ax, Ay, Az, Bx, By, Bz, Cx, Cy, Cz, Cone;

    public Leaf(ReadOnlySpan<Triangle> faces)
    {
        ref readonly Triangle p = ref faces[0], q = ref faces[1], r = ref faces[2], s = ref faces[3];
        (Ax, Ay, Az) = Lanes(p.A, q.A, r.A, s.A);
        (Bx, By, Bz) = Lanes(p.B, q.B, r.B, s.B);
        (Cx, Cy, Cz) = Lanes(p.C, q.C, r.C, s.C);
        Cone = Vector256.Create(p.Cone, q.Cone, r.Cone, s.Cone);
    }

    private static (Four X, Four Y, Four Z) Lanes(Position p, Position q, Position r, Position s) =>
        (Vector256.Create(p.X, q.X, r.X, s.X), Vector256.Create(p.Y, q.Y, r.Y, s.Y), Vector256.Create(p.Z, q.Z, r.Z, s.Z));
}

/// <summary>
/// The running integrals under one waterplane: the cones from the origin to the wet faces, and by Green's theorem along the
/// waterline, the waterplane, whose own cone closes the volume. Always four lanes and no fused multiplication, so that every
/// processor gives the same bits.
/// </summary>
internal struct WetSums(in Waterplane plane)
{
    /// <summary>
    /// The waterplane is taken this much lower, in metres. A waterline that is asked for exactly along an edge or a flat deck then
    /// misses it by far more than rounding, and every face agrees about which side it is on.
    /// </summary>
    private const double Clearance = 1e-10;

    public readonly double Level = plane.Level - Clearance;

    /// <summary>The running volume under water and its moments, which are four times too large until the total is taken.</summary>
    public Four Volume, MomentX, MomentY, MomentZ;

    private readonly Four level = Vector256.Create(plane.Level - Clearance);
    private readonly Four upX = Vector256.Create(plane.Up.X), upY = Vector256.Create(plane.Up.Y), upZ = Vector256.Create(plane.Up.Z);
    private readonly Four forwardX = Vector256.Create(plane.Forward.X), forwardY = Vector256.Create(plane.Forward.Y);
    private readonly Four forwardZ = Vector256.Create(plane.Forward.Z);
    private readonly Four acrossY = Vector256.Create(plane.Across.Y), acrossZ = Vector256.Create(plane.Across.Z);

    private Four area, areaU, areaV, areaUu, areaUv, areaVv;

    /// <summary>
    /// Adds the wet parts of four faces to the sums. Of a face that the water crosses, one corner is alone on its side, and the small
    /// triangle at that corner is all that is wet, or all that is dry.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clip(in Leaf f)
    {
        Four a = (f.Ax * upX) + (f.Ay * upY) + (f.Az * upZ) - level;
        Four b = (f.Bx * upX) + (f.By * upY) + (f.Bz * upZ) - level;
        Four c = (f.Cx * upX) + (f.Cy * upY) + (f.Cz * upZ) - level;
        Four wetA = Vector256.LessThan(a, Four.Zero), wetB = Vector256.LessThan(b, Four.Zero), wetC = Vector256.LessThan(c, Four.Zero);
        Four mostlyWet = (wetA & wetB) | (wetC & (wetA | wetB));
        Four whole = f.Cone & mostlyWet;
        Volume += whole;
        MomentX += whole * (f.Ax + f.Bx + f.Cx);
        MomentY += whole * (f.Ay + f.By + f.Cy);
        MomentZ += whole * (f.Az + f.Bz + f.Cz);

        Four loneA = wetA ^ mostlyWet, loneB = wetB ^ mostlyWet;
        Four crossed = loneA | loneB | (wetC ^ mostlyWet);
        if (crossed.ExtractMostSignificantBits() == 0)
        {
            return;
        }

        Four lone = Pick(loneA, loneB, a, b, c);
        Four toSecond = (lone / (lone - Pick(loneA, loneB, b, c, a))) & crossed;
        Four toThird = (lone / (lone - Pick(loneA, loneB, c, a, b))) & crossed;
        Four x = Pick(loneA, loneB, f.Ax, f.Bx, f.Cx), y = Pick(loneA, loneB, f.Ay, f.By, f.Cy), z = Pick(loneA, loneB, f.Az, f.Bz, f.Cz);
        Four x1 = x + (toSecond * (Pick(loneA, loneB, f.Bx, f.Cx, f.Ax) - x));
        Four y1 = y + (toSecond * (Pick(loneA, loneB, f.By, f.Cy, f.Ay) - y));
        Four z1 = z + (toSecond * (Pick(loneA, loneB, f.Bz, f.Cz, f.Az) - z));
        Four x2 = x + (toThird * (Pick(loneA, loneB, f.Cx, f.Ax, f.Bx) - x));
        Four y2 = y + (toThird * (Pick(loneA, loneB, f.Cy, f.Ay, f.By) - y));
        Four z2 = z + (toThird * (Pick(loneA, loneB, f.Cz, f.Az, f.Bz) - z));

        Four sign = mostlyWet & Vector256.Create(-0.0);
        Four tip = (f.Cone * toSecond * toThird) ^ sign;
        Volume += tip;
        MomentX += tip * (x + x1 + x2);
        MomentY += tip * (y + y1 + y2);
        MomentZ += tip * (z + z1 + z2);

        Four u1 = (x1 * forwardX) + (y1 * forwardY) + (z1 * forwardZ), v1 = (y1 * acrossY) + (z1 * acrossZ);
        Four u2 = (x2 * forwardX) + (y2 * forwardY) + (z2 * forwardZ), v2 = (y2 * acrossY) + (z2 * acrossZ);
        Four swept = ((u2 * v1) - (u1 * v2)) ^ sign;
        Four u = u1 + u2, v = v1 + v2;
        area += swept;
        areaU += swept * u;
        areaV += swept * v;
        areaUu += swept * ((u * u) - (u1 * u2));
        areaVv += swept * ((v * v) - (v1 * v2));
        areaUv += swept * ((u * v) + (u1 * v1) + (u2 * v2));
    }

    public readonly ImmersedIntegrals Total(in Waterplane plane)
    {
        var surface = new WaterplaneIntegrals(
            Sum(area) / 2, Sum(areaU) / 6, Sum(areaV) / 6, Sum(areaUu) / 12, Sum(areaUv) / 24, Sum(areaVv) / 12);
        Position lid = (surface.U * plane.Forward) + (surface.V * plane.Across) + (surface.Area * Level * plane.Up);
        Position cones = new(Sum(MomentX), Sum(MomentY), Sum(MomentZ));
        return new ImmersedIntegrals(
            Sum(Volume) + (surface.Area * ((Level / 3) + Clearance)), (0.25 * cones) + (((Level / 4) + Clearance) * lid), surface);
    }

    private static double Sum(Four lanes) => lanes[0] + lanes[1] + lanes[2] + lanes[3];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Four Pick(Four isFirst, Four isSecond, Four first, Four second, Four third) =>
        Vector256.ConditionalSelect(isFirst, first, Vector256.ConditionalSelect(isSecond, second, third));
}
