namespace BookletGen.Stability.Rules.HighSpeed.Extents;

/// <summary>The immersed area of each buttock section across the craft. A hull shows as a peak of area, and a tunnel as a valley.</summary>
internal static class BreadthProfile
{
    private const int Buttocks = 400;

    /// <summary>A valley of buttock area parts two hulls if it is under this share of the lower peak beside it.</summary>
    private const double DeepValley = 0.5;

    /// <summary>A peak of buttock area under this share of the greatest is a chine or a rail dipping into the water, not a hull.</summary>
    private const double LeastPeak = 0.1;

    /// <summary>From port to starboard, the middle of each tunnel whose roof is under water for some or all of her length.</summary>
    /// <remarks>The search is of the body under the waterline, across the extent of one connected part of it.</remarks>
    public static IEnumerable<double> Tunnels(Solid under, Interval across, double draught)
    {
        double[] areas = Areas(under, across, draught);
        double least = LeastPeak * areas.Max();
        (double peak, int valley) = (0, 0);
        for (int n = 0; n < Buttocks; n++)
        {
            if (Math.Min(peak, areas[n]) > Math.Max(least, areas[valley] / DeepValley))
            {
                // A flat roof makes a flat valley, whose middle is wanted.
                int last = Array.FindLastIndex(areas, n, area => area <= areas[valley] + (1e-9 * peak));
                yield return (Place(across, valley) + Place(across, last)) / 2;
                (peak, valley) = (areas[n], n);
            }
            else if (areas[n] > peak)
            {
                (peak, valley) = (areas[n], n);
            }
            else if (areas[n] < areas[valley] - (1e-9 * peak))
            {
                valley = n;
            }
        }
    }

    private static double Place(Interval across, int buttock) => across.Least + ((buttock + 0.5) * across.Length / Buttocks);

    /// <summary>Sums each buttock's wet area: downward faces add the area up to the waterline, and upward faces subtract it.</summary>
    private static double[] Areas(Solid under, Interval across, double draught)
    {
        double[] areas = new double[Buttocks];
        int Next(double y) => (int)Math.Clamp(Math.Floor(((y - across.Least) / across.Length * Buttocks) - 0.5), 0, Buttocks - 1);
        foreach (Triangle face in under.Faces)
        {
            Interval span = face.Bounds.Y;
            for (int n = Next(span.Least); n < Buttocks && Place(across, n) < span.Greatest; n++)
            {
                double y = Place(across, n);
                if (y >= span.Least)
                {
                    (Position odd, Position b, Position c) = face.FromOddCorner(face.A.Y > y, face.B.Y > y, face.C.Y > y);
                    Position from = odd.Toward(b, (y - odd.Y) / (b.Y - odd.Y)), to = odd.Toward(c, (y - odd.Y) / (c.Y - odd.Y));
                    areas[n] -= Math.Sign(face.Normal.Z) * Math.Abs(to.X - from.X) * (draught - ((from.Z + to.Z) / 2));
                }
            }
        }

        return areas;
    }
}
