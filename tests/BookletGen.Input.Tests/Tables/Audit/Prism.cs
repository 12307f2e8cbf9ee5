using BookletGen.Stability.Vessels;

namespace BookletGen.Input.Tests.Tables.Audit;

/// <summary>A hull of one section throughout, whose tables are worked out here by clipping that section.</summary>
/// <param name="Length">Her length.</param>
/// <param name="Half">Her starboard side, from the centreline at the bottom to the deck edge.</param>
internal sealed record Prism(double Length, params (double Y, double Z)[] Half)
{
    public double Beam => 2 * Half.Max(point => point.Y);

    public double Depth => Half[^1].Z;

    public TableFiles Tables(double[] draughts, double[] heels, int decimals = 3)
    {
        string Line(params double[] values) => string.Join(',', values.Select(value => Math.Round(value, decimals) + 0.0)) + "\n";
        string Upright(double draught)
        {
            const double Thin = 1e-6;
            (double area, _, double kb) = Under(0, draught);
            double breadth = (area - Under(0, draught - Thin).Area) / Thin;
            double inertia = Edges().Where(edge => edge.From.Z < draught != edge.To.Z < draught)
                .Sum(edge => Math.Sign(edge.To.Z - edge.From.Z)
                * Math.Pow(double.Lerp(edge.From.Y, edge.To.Y, (draught - edge.From.Z) / (edge.To.Z - edge.From.Z)), 3) / 3);
            double bml = breadth * Length * Length / 12 / area;
            double mass = 1.025 * area * Length;
            return Line(
                draught,
                mass,
                Length / 2,
                kb,
                Length / 2,
                0.01025 * breadth * Length,
                kb + (inertia / area),
                kb + bml,
                mass * bml / 100 / Length);
        }

        return new TableFiles(new Dimensions { Loa = Length, Lbp = Length, Beam = Beam, Depth = Depth })
            .With("hydrostatics", "draught,displacement,lcb,vcb,lcf,tpc,kmt,kml,mct\n" + string.Concat(draughts.Select(Upright)))
            .With("cross_curves", "displacement," + Line(heels) + string.Concat(draughts.Select(draught => Line(
                [1.025 * Length * Under(0, draught).Area, .. heels.Select(heel => Under(heel, Waterline(heel, draught)).Across)]))));
    }

    /// <summary>The heel that immerses a point on her starboard side; null if none up to 180° does.</summary>
    public double? Immersion(double draught, double y, double z) => Enumerable.Range(0, 1801).Select(n => (double?)n / 10)
        .FirstOrDefault(heel => Turned((y, z), heel!.Value).Z <= Waterline(heel.Value, draught));

    private static (double Y, double Z) Turned((double Y, double Z) point, double heel)
    {
        (double sin, double cos) = Math.SinCos(heel * Math.PI / 180);
        return ((point.Y * cos) + (point.Z * sin), (point.Z * cos) - (point.Y * sin));
    }

    private IEnumerable<((double Y, double Z) From, (double Y, double Z) To)> Edges()
    {
        (double Y, double Z)[] section = [.. Half, .. Enumerable.Reverse(Half).Select(point => (-point.Y, point.Z))];
        return section.Zip([.. section[1..], section[0]]);
    }

    private double Waterline(double heel, double draught)
    {
        (double area, double low, double high) = (Under(0, draught).Area, -Beam - Depth, Beam + Depth);
        while (high - low > 1e-6)
        {
            (low, high) = Under(heel, (low + high) / 2).Area < area ? ((low + high) / 2, high) : (low, (low + high) / 2);
        }

        return high;
    }

    /// <summary>The area under a waterline and its centre, by Green's theorem about a point on that waterline.</summary>
    private (double Area, double Across, double Up) Under(double heel, double height)
    {
        (double area, double across, double up) = (0, 0, 0);
        foreach (((double Y, double Z) from, (double Y, double Z) to) in Edges())
        {
            ((double Y, double Z) a, (double Y, double Z) b) = (Turned(from, heel), Turned(to, heel));
            (a.Z, b.Z) = (a.Z - height, b.Z - height);
            if (a.Z < 0 || b.Z < 0)
            {
                (double, double) cut = (double.Lerp(a.Y, b.Y, a.Z / (a.Z - b.Z)), 0);
                (a, b) = (a.Z > 0 ? cut : a, b.Z > 0 ? cut : b);
                double triangle = ((a.Y * b.Z) - (b.Y * a.Z)) / 2;
                (area, across, up) = (area + triangle, across + (triangle * (a.Y + b.Y) / 3), up + (triangle * (a.Z + b.Z) / 3));
            }
        }

        return (area, across / area, height + (up / area));
    }
}
