using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BookletGen.Input.Hulls.Mending;

/// <summary>Triangles that share their corners. Side s belongs to face s / 3, and runs from corner s to that face's next corner.</summary>
internal sealed class Mesh
{
    /// <summary>Room for extra points: a closed mesh has half as many points as faces, and two more for each shell.</summary>
    private const int Spare = 1000;

    private Mesh(List<Position> points, int[] corners)
    {
        (Points, Corners) = (points, corners);
        Across = new int[corners.Length];
        Pair();
    }

    public List<Position> Points { get; }

    /// <summary>The three corners of each face, as distinct indices into <see cref="Points"/>.</summary>
    public int[] Corners { get; }

    /// <summary>For each side of a face, the other face's side along the same edge; −1 unless there is exactly one.</summary>
    public int[] Across { get; }

    /// <summary>For each edge that does not join exactly two faces, the sides of faces that lie along it.</summary>
    public List<int[]> Irregular { get; } = [];

    public int FaceCount => Corners.Length / 3;

    /// <summary>Makes a mesh of loose triangles, joining the corners that are at exactly the same place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Mesh Of(List<Triangle> faces)
    {
        var points = new List<Position>((faces.Count / 2) + Spare);
        var known = new Dictionary<PointKey, int>(points.Capacity);
        int[] corners = new int[faces.Count * 3];
        ReadOnlySpan<Position> places = MemoryMarshal.Cast<Triangle, Position>(CollectionsMarshal.AsSpan(faces));
        for (int n = 0; n < corners.Length; n++)
        {
            ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(known, PointKey.Of(places[n]), out bool seen);
            if (!seen)
            {
                index = points.Count;
                points.Add(places[n]);
            }

            corners[n] = index;
        }

        return With(points, corners);
    }

    /// <summary>Makes a mesh from points and corner indices, dropping faces that have shrunk to a line.</summary>
    public static Mesh With(List<Position> points, int[] corners)
    {
        int kept = 0;
        for (int n = 0; n < corners.Length; n += 3)
        {
            (int a, int b, int c) = (corners[n], corners[n + 1], corners[n + 2]);
            if (a != b && b != c && c != a)
            {
                (corners[kept], corners[kept + 1], corners[kept + 2]) = (a, b, c);
                kept += 3;
            }
        }

        return new Mesh(points, kept == corners.Length ? corners : corners[..kept]);
    }

    public int From(int side) => Corners[side];

    public int To(int side) => Corners[side % 3 == 2 ? side - 2 : side + 1];

    public Triangle Face(int face) => new(Points[Corners[3 * face]], Points[Corners[(3 * face) + 1]], Points[Corners[(3 * face) + 2]]);

    /// <summary>Pairs the sides along each edge by filing each under its lower corner, which needs no hash and no full sort.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pair()
    {
        int[] ends = new int[Points.Count + 1];
        for (int side = 0; side < Corners.Length; side++)
        {
            ends[Math.Min(From(side), To(side)) + 1]++;
        }

        for (int point = 1; point < ends.Length; point++)
        {
            ends[point] += ends[point - 1];
        }

        long[] filed = new long[Corners.Length];
        for (int side = 0; side < Corners.Length; side++)
        {
            filed[ends[Math.Min(From(side), To(side))]++] = ((long)Math.Max(From(side), To(side)) << 32) | (uint)side;
        }

        Array.Fill(Across, -1);
        for ((int point, int start) = (0, 0); point < Points.Count; start = ends[point++])
        {
            Span<long> sides = filed.AsSpan(start..ends[point]);
            sides.Sort();
            while (!sides.IsEmpty)
            {
                int count = 1;
                while (count < sides.Length && sides[count] >> 32 == sides[0] >> 32)
                {
                    count++;
                }

                if (count == 2)
                {
                    (Across[(int)sides[0]], Across[(int)sides[1]]) = ((int)sides[1], (int)sides[0]);
                }
                else
                {
                    Irregular.Add(Array.ConvertAll(sides[..count].ToArray(), entry => (int)entry));
                }

                sides = sides[count..];
            }
        }
    }

    /// <summary>A point as a dictionary key. Adding zero to each coordinate makes −0 equal to +0.</summary>
    private readonly record struct PointKey(long X, long Y, long Z)
    {
        private const long Scatter = 0x5851F42D4C957F2D;

        public static PointKey Of(Position p) => new(Bits(p.X), Bits(p.Y), Bits(p.Z));

        public bool Equals(PointKey other) => X == other.X && Y == other.Y && Z == other.Z;

        /// <summary>Hashes by the high half of a product, since the low bits of a coordinate that was once a float are all zero.</summary>
        public override int GetHashCode() => (int)((((((X >> 20) * Scatter) + (Y >> 20)) * Scatter) + (Z >> 20)) * Scatter >> 32);

        private static long Bits(double value) => BitConverter.DoubleToInt64Bits(value + 0.0);
    }
}
