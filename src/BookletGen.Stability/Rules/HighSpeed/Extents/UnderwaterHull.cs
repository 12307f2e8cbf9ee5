using BookletGen.Stability.Hulls;
using BookletGen.Stability.Hulls.Geometry;

namespace BookletGen.Stability.Rules.HighSpeed.Extents;

/// <summary>One of her hulls, below the design waterline.</summary>
/// <param name="Across">Its breadth.</param>
/// <param name="Along">Its length.</param>
/// <param name="Keel">The height of its lowest point.</param>
internal sealed record UnderwaterHull(Interval Across, Interval Along, double Keel)
{
    /// <summary>From port to starboard: each part of her underwater body that a fore-and-aft gap parts from the rest.</summary>
    public static IReadOnlyList<UnderwaterHull> Of(Solid hull, double draught)
    {
        Solid under = hull.Cut(Space.Everywhere with { Z = new(double.NegativeInfinity, draught) });
        var parts = new List<Box>();
        foreach (Box face in under.Faces.Where(face => face.Normal.Z < 0).Select(face => face.Bounds).OrderBy(face => face.Y.Least))
        {
            if (parts is [.., var last] && face.Y.Least <= last.Y.Greatest + Slice.Touch)
            {
                parts[^1] = last.Join(face);
            }
            else
            {
                parts.Add(face);
            }
        }

        return [.. parts.Select(part => new UnderwaterHull(part.Y, part.X, part.Z.Least))];
    }
}
