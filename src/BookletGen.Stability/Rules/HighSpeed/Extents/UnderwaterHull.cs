namespace BookletGen.Stability.Rules.HighSpeed.Extents;

/// <summary>One hull of a craft, below the design waterline: its transverse and fore-and-aft extents and its keel's height.</summary>
internal sealed record UnderwaterHull(Interval Across, Interval Along, double Keel)
{
    /// <summary>Splits the underwater body into hulls at each gap or tunnel, from port to starboard.</summary>
    public static IReadOnlyList<UnderwaterHull> Of(Solid hull, double draught)
    {
        Solid under = hull.Cut(VectorAlgebra.Everywhere with { Z = new(double.NegativeInfinity, draught) });
        var parts = new List<Box>();
        foreach (Box face in under.Faces.Where(face => face.Normal.Z < 0).Select(face => face.Bounds).OrderBy(face => face.Y.Least))
        {
            if (parts is [.., var last] && face.Y.Least <= last.Y.Greatest + HullSlice.Touch)
            {
                parts[^1] = last.Join(face);
            }
            else
            {
                parts.Add(face);
            }
        }

        return [.. parts.SelectMany(part => AtTunnels(under, part, draught)).Select(box => new UnderwaterHull(box.Y, box.X, box.Z.Least))];
    }

    /// <summary>Splits a connected body at its tunnels: a wet tunnel roof, a beam or a foil does not make two hulls one.</summary>
    private static IEnumerable<Box> AtTunnels(Solid under, Box part, double draught)
    {
        double[] cuts = [part.Y.Least, .. BreadthProfile.Tunnels(under, part.Y, draught), part.Y.Greatest];
        return cuts.Length == 2
            ? [part]
            : cuts.Zip(cuts.Skip(1), (port, starboard) => under.Cut(VectorAlgebra.Everywhere with { Y = new(port, starboard) }).Bounds);
    }
}
