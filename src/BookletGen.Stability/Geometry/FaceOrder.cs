using System.Numerics;
using System.Runtime.CompilerServices;

namespace BookletGen.Stability.Geometry;

/// <summary>Orders faces so that every aligned run of 4, 16, 64 and so on lies close together.</summary>
internal static class FaceOrder
{
    /// <summary>How many times longer than wide or high a group of faces may be, since waterplanes run nearly fore and aft.</summary>
    private const float Slenderness = 16;

    private const int WorthSharing = 1 << 16;

    /// <summary>Returns the indices of the faces, ordered so that neighbours in space are neighbours in the list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Of(ReadOnlySpan<Triangle> faces)
    {
        var keys = new Key[faces.Length];
        for (int n = 0; n < keys.Length; n++)
        {
            Position centre = faces[n].Centre;
            keys[n] = new Key(new Vector3((float)centre.X / Slenderness, (float)centre.Y, (float)centre.Z), n);
        }

        Divide(keys);
        return Array.ConvertAll(keys, key => key.Face);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Divide(Memory<Key> run)
    {
        if (run.Length <= FaceTree.Width)
        {
            return;
        }

        Span<Key> keys = run.Span;
        (Vector3 least, Vector3 greatest) = (keys[0].Centre, keys[0].Centre);
        foreach (Key key in keys)
        {
            (least, greatest) = (Vector3.MinNative(least, key.Centre), Vector3.MaxNative(greatest, key.Centre));
        }

        Vector3 size = greatest - least;
        int half = (int)BitOperations.RoundUpToPowerOf2((uint)keys.Length) / 2;
        Vector3 widerAcross = size.Y > size.Z ? Vector3.UnitY : Vector3.UnitZ;
        Select(keys, half, size.X > size.Y && size.X > size.Z ? Vector3.UnitX : widerAcross);
        if (keys.Length >= WorthSharing)
        {
            DivideBoth(run[..half], run[half..]);
        }
        else
        {
            Divide(run[..half]);
            Divide(run[half..]);
        }
    }

    private static void DivideBoth(Memory<Key> first, Memory<Key> second) => Parallel.Invoke(() => Divide(first), () => Divide(second));

    /// <summary>Hoare's selection: brings the keys that lie least far along an axis to the front.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Select(Span<Key> keys, int count, Vector3 axis)
    {
        (int low, int high) = (0, keys.Length - 1);
        while (low < high)
        {
            float pivot = Vector3.Dot(keys[low + (int)((high - low) * 0.382)].Centre, axis);
            (int left, int right) = (low, high);
            while (left <= right)
            {
                while (Vector3.Dot(keys[left].Centre, axis) < pivot)
                {
                    left++;
                }

                while (Vector3.Dot(keys[right].Centre, axis) > pivot)
                {
                    right--;
                }

                if (left <= right)
                {
                    (keys[left], keys[right]) = (keys[right], keys[left]);
                    (left, right) = (left + 1, right - 1);
                }
            }

            if (count > right && count < left)
            {
                return;
            }

            (low, high) = count <= right ? (low, right) : (left, high);
        }
    }

    private readonly record struct Key(Vector3 Centre, int Face);
}
