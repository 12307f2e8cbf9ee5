using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Four = System.Runtime.Intrinsics.Vector256<double>;

namespace BookletGen.Stability.Geometry;

/// <summary>
/// A bounding-volume tree, four branches to a fork and four faces to a leaf. Each branch knows the volume and moments of the
/// cones from the origin to its faces, so only the leaves that a plane passes through are opened: about √N of them.
/// </summary>
internal sealed class FaceTree
{
    public const int Width = 4;

    /// <summary>The tree's boxes are this many metres too large, so rounding never hides a face from a plane that touches it.</summary>
    private const double Margin = 1e-9;

    /// <summary>The depth of the stack for walking the tree: three branches at each of sixteen levels, more than any mesh needs.</summary>
    private const int MostWaiting = 64;

    private readonly int[] order;
    private readonly Leaf[] leaves;
    private readonly Fork[] forks;

    /// <summary>The number of forks that branch directly into leaves. They come first in the array.</summary>
    private readonly int twigs;

    /// <summary>The index of the tree's root, which is the last fork; −1 if there are no faces.</summary>
    private readonly int root = -1;

    public FaceTree(IReadOnlyList<Triangle> faces)
    {
        order = FaceOrder.Of(Triangle.All(faces));
        leaves = new Leaf[(order.Length + Width - 1) / Width];
        Cones[] level = FillLeaves(Triangle.All(faces));
        twigs = (leaves.Length + Width - 1) / Width;
        forks = new Fork[(twigs * 4 / 3) + MostWaiting];
        for (int below = 0; level.Length > (root < 0 ? 0 : 1);)
        {
            int first = root + 1;
            var above = new Cones[(level.Length + Width - 1) / Width];
            for (int n = 0; n < above.Length; n++)
            {
                ReadOnlySpan<Cones> run = level.AsSpan(n * Width, Math.Min(Width, level.Length - (n * Width)));
                forks[++root] = new Fork(run, below + (n * Width));
                above[n] = Cones.Of(run);
            }

            (level, below) = (above, first);
        }
    }

    /// <summary>Returns the integrals of the solid under a waterplane. Allocates nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ImmersedIntegrals Below(in Waterplane plane)
    {
        var sums = new WetSums(plane);
        var water = new Gauge(plane.Up, sums.Level);
        Span<int> waiting = stackalloc int[MostWaiting];
        waiting[0] = root;
        for (int count = root < 0 ? 0 : 1; count > 0;)
        {
            int index = waiting[--count];
            ref readonly Fork fork = ref forks[index];
            uint cut = water.Cuts(fork, out Four wet);
            sums.Volume += fork.Volume & wet;
            sums.MomentX += fork.MomentX & wet;
            sums.MomentY += fork.MomentY & wet;
            sums.MomentZ += fork.MomentZ & wet;
            for (; cut != 0; cut &= cut - 1)
            {
                int child = fork.First + BitOperations.TrailingZeroCount(cut);
                if (index >= twigs)
                {
                    waiting[count++] = child;
                }
                else
                {
                    sums.Clip(leaves[child]);
                }
            }
        }

        return sums.Total(plane);
    }

    /// <summary>The index of every face that a plane passes through within a box, and of a few of their neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> Near(Position normal, double level, Box within)
    {
        var found = new List<int>();
        var plane = new Gauge(normal, level);
        var waiting = new Stack<int>(root < 0 ? [] : [root]);
        while (waiting.TryPop(out int index))
        {
            ref readonly Fork fork = ref forks[index];
            for (uint cut = plane.Cuts(fork, out _) & fork.Meets(within); cut != 0; cut &= cut - 1)
            {
                int child = fork.First + BitOperations.TrailingZeroCount(cut);
                if (index >= twigs)
                {
                    waiting.Push(child);
                }
                else
                {
                    found.AddRange(FacesOf(child));
                }
            }
        }

        return found;
    }

    private ReadOnlySpan<int> FacesOf(int leaf) => order.AsSpan(leaf * Width, Math.Min(Width, order.Length - (leaf * Width)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cones[] FillLeaves(ReadOnlySpan<Triangle> faces)
    {
        var cones = new Cones[leaves.Length];
        Span<Triangle> run = stackalloc Triangle[Width];
        for (int n = 0; n < leaves.Length; n++)
        {
            int count = 0;
            foreach (int face in FacesOf(n))
            {
                run[count++] = faces[face];
            }

            run[count..].Clear();
            (leaves[n], cones[n]) = (new Leaf(run), Cones.Of(run[..count]));
        }

        return cones;
    }

    /// <summary>A plane, laid out to be held against four boxes at once.</summary>
    private readonly struct Gauge(Position normal, double level)
    {
        private readonly Four x = Vector256.Create(normal.X), y = Vector256.Create(normal.Y), z = Vector256.Create(normal.Z);
        private readonly Four offset = Vector256.Create(level);

        /// <summary>Returns a bit for each branch of a fork that the plane passes through.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public uint Cuts(in Fork fork, out Four under)
        {
            Four height = (fork.X * x) + (fork.Y * y) + (fork.Z * z) - offset;
            Four reach = (fork.HalfX * Vector256.Abs(x)) + (fork.HalfY * Vector256.Abs(y)) + (fork.HalfZ * Vector256.Abs(z));
            under = Vector256.LessThan(height, -reach);
            return Vector256.LessThanOrEqual(Vector256.Abs(height), reach).ExtractMostSignificantBits();
        }
    }

    /// <summary>Four branches, a lane each. An unused lane has a box of negative size, which no plane passes through.</summary>
    private readonly struct Fork
    {
        public readonly Four X, Y, Z, HalfX, HalfY, HalfZ, Volume, MomentX, MomentY, MomentZ;
        public readonly int First;

        public Fork(ReadOnlySpan<Cones> branches, int first)
        {
            First = first;
            HalfX = HalfY = HalfZ = -Four.One;
            for (int n = 0; n < branches.Length; n++)
            {
                (Box box, double volume, Position moment) = branches[n];
                (X, HalfX) = (X.WithElement(n, box.X.Middle), HalfX.WithElement(n, (box.X.Length / 2) + Margin));
                (Y, HalfY) = (Y.WithElement(n, box.Y.Middle), HalfY.WithElement(n, (box.Y.Length / 2) + Margin));
                (Z, HalfZ) = (Z.WithElement(n, box.Z.Middle), HalfZ.WithElement(n, (box.Z.Length / 2) + Margin));
                (Volume, MomentX) = (Volume.WithElement(n, volume), MomentX.WithElement(n, moment.X));
                (MomentY, MomentZ) = (MomentY.WithElement(n, moment.Y), MomentZ.WithElement(n, moment.Z));
            }
        }

        /// <summary>Returns a bit for each branch of the fork that reaches into a box.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public uint Meets(in Box box) =>
            (Meets(X, HalfX, box.X) & Meets(Y, HalfY, box.Y) & Meets(Z, HalfZ, box.Z)).ExtractMostSignificantBits();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Four Meets(Four middle, Four half, Interval range) =>
            Vector256.GreaterThanOrEqual(middle + half, Vector256.Create(range.Least))
            & Vector256.LessThanOrEqual(middle - half, Vector256.Create(range.Greatest));
    }
}
