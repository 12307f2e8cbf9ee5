using BookletGen.Stability.Geometry;
using MathNet.Numerics.RootFinding;

namespace BookletGen.Stability.Tests.Hulls;

/// <summary>
/// The textbook method, which shares nothing with the engine but its triangles: turn the whole hull into the water's axes, clip
/// every face, sum the columns of water over the wet parts, and find level and pitch by two nested searches.
/// </summary>
internal sealed class PlainSolver(IReadOnlyList<Triangle> faces)
{
    private const double Accuracy = 1e-9;

    /// <summary>KN and the pitch by the stern, in radians, at which she rests.</summary>
    public (double Kn, double Pitch) FreeToTrim(double volume, Position gravity, double heel)
    {
        Position Buoyancy(double pitch)
        {
            Func<Position, Position> turn = Turning(heel, pitch);
            Triangle[] turned = [.. faces.Select(face => new Triangle(turn(face.A), turn(face.B), turn(face.C)))];
            (double low, double high) = (turned.Min(face => face.Bounds.Z.Least), turned.Max(face => face.Bounds.Z.Greatest));
            return Below(turned, Brent.FindRoot(level => (Below(turned, level).Volume / volume) - 1, low, high, Accuracy)).Centre;
        }

        double rest = Brent.FindRoot(pitch => Buoyancy(pitch).X - Turning(heel, pitch)(gravity).X, -0.2, 0.2, Accuracy);
        return (Buoyancy(rest).Y, rest);
    }

    private static Func<Position, Position> Turning(double heel, double pitch)
    {
        ((double sinHeel, double cosHeel), (double sinPitch, double cosPitch)) = (Math.SinCos(heel), Math.SinCos(pitch));
        return p =>
        {
            (double y, double z) = ((p.Y * cosHeel) + (p.Z * sinHeel), (p.Z * cosHeel) - (p.Y * sinHeel));
            return new Position((p.X * cosPitch) - (z * sinPitch), y, (z * cosPitch) + (p.X * sinPitch));
        };
    }

    private static (double Volume, Position Centre) Below(Triangle[] turned, double level)
    {
        (double volume, Position moment) = (0, default);
        Span<Position> wet = stackalloc Position[4];
        foreach (Triangle face in turned)
        {
            int count = 0;
            ReadOnlySpan<(Position, Position)> sides = [(face.A, face.B), (face.B, face.C), (face.C, face.A)];
            foreach ((Position from, Position to) in sides)
            {
                if (from.Z < level)
                {
                    wet[count++] = from;
                }

                if (from.Z < level != to.Z < level)
                {
                    wet[count++] = from + ((level - from.Z) / (to.Z - from.Z) * (to - from));
                }
            }

            for (int n = 2; n < count; n++)
            {
                // The midpoints of its sides integrate any quadratic over a triangle exactly.
                (Position a, Position b, Position c) = (wet[0], wet[n - 1], wet[n]);
                double weight = (((b.X - a.X) * (c.Y - a.Y)) - ((b.Y - a.Y) * (c.X - a.X))) / 6;
                foreach (Position p in (ReadOnlySpan<Position>)[0.5 * (a + b), 0.5 * (b + c), 0.5 * (c + a)])
                {
                    volume += weight * (p.Z - level);
                    moment += weight * (p.Z - level) * (p with { Z = (p.Z + level) / 2 });
                }
            }
        }

        return (volume, 1 / volume * moment);
    }
}
