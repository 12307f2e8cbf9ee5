namespace BookletGen.Stability.Geometry;

/// <summary>The last checks on a solid before anything is measured from it.</summary>
internal static class SolidChecks
{
    private const int Stations = 64;

    /// <summary>The share of her volume that may be wound twice or inside out: less than her displacement is printed to.</summary>
    private const double Tangled = 1e-4;

    /// <summary>Whether the faces leave no gap: the normals of a closed surface add up to nothing.</summary>
    public static bool IsClosed(Solid solid)
    {
        Position sum = default;
        foreach (ref readonly Triangle face in Triangle.All(solid.Faces))
        {
            sum += face.Normal;
        }

        return sum.Length() <= 1e-6 * Math.Pow(Math.Abs(solid.Volume), 2.0 / 3);
    }

    /// <summary>Returns a point where the surface passes through itself, and so counts space twice or negatively; null if none.</summary>
    public static Position? Tangle(Solid solid)
    {
        Interval length = solid.Bounds.X;
        (double X, Strip Strip)[] wrong =
        [
            .. Enumerable.Range(0, Stations).AsParallel().AsOrdered()
                .Select(n => double.Lerp(length.Least, length.Greatest, (n + 0.382) / Stations))
                .SelectMany(x => Strips.Fill(solid.Station(x).Select(edge => edge.Flat(1, 2)), Interval.Unbounded)
                    .Where(strip => strip.Winding != 1).Select(strip => (x, strip))),
        ];
        if (wrong.Sum(found => found.Strip.Area) * length.Length / Stations <= Tangled * solid.Volume)
        {
            return null;
        }

        (double at, Strip worst) = wrong.MaxBy(found => found.Strip.Area);
        double y = (worst.From + worst.To) / 2;
        return new Position(at, y, (worst.Low.At(y) + worst.High.At(y)) / 2);
    }
}
