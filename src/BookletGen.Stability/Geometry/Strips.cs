namespace BookletGen.Stability.Geometry;

/// <summary>A directed edge in a plane with axes u and v.</summary>
internal readonly record struct FlatEdge(double U0, double V0, double U1, double V1)
{
    public double Start => Math.Min(U0, U1);

    public double End => Math.Max(U0, U1);

    public double At(double u) => u == U1 ? V1 : V0 + ((u - U0) / (U1 - U0) * (V1 - V0));
}

/// <summary>The trapezoid between two edges, with u rising. Winding, never 0, counts the outline's anticlockwise turns round it.</summary>
internal readonly record struct Strip(double From, double To, FlatEdge Low, FlatEdge High, int Winding)
{
    public double Area => (To - From) * (High.At((From + To) / 2) - Low.At((From + To) / 2));

    /// <summary>Returns faces that wind round the trapezoid as its edges do, given how to place a point at a u and a v.</summary>
    public List<Triangle> Faces(Func<double, double, Position> place)
    {
        Position[] corners = [place(From, Low.At(From)), place(To, Low.At(To)), place(To, High.At(To)), place(From, High.At(From))];
        if (Winding < 0)
        {
            Array.Reverse(corners);
        }

        var faces = new List<Triangle>(2);
        for (int n = 0; n < Math.Abs(Winding); n++)
        {
            Triangle.Fan(corners, faces);
        }

        return faces;
    }
}

/// <summary>Fills closed outlines with trapezoids. The edges come in any order, so holes and islands need no special care.</summary>
internal static class Strips
{
    /// <summary>A strip narrower than this, in metres, is only the rounding between the ends of edges that should meet.</summary>
    public const double Narrowest = 1e-12;

    /// <summary>Fills closed outlines, which must not cross each other, with trapezoids over a range of u.</summary>
    public static List<Strip> Fill(IEnumerable<FlatEdge> edges, Interval within)
    {
        FlatEdge[] waiting = [.. edges.Where(e => e.U0 != e.U1 && e.End > within.Least && e.Start < within.Greatest).OrderBy(e => e.Start)];
        double[] stops = [.. waiting.SelectMany(e => new[] { Math.Max(e.Start, within.Least), Math.Min(e.End, within.Greatest) })];
        Array.Sort(stops);

        var strips = new List<Strip>();
        var open = new List<FlatEdge>();
        int next = 0;
        for (int n = 1; n < stops.Length; n++)
        {
            (double from, double to) = (stops[n - 1], stops[n]);
            if (to - from < Narrowest)
            {
                continue;
            }

            double middle = (from + to) / 2;
            for (; next < waiting.Length && waiting[next].Start < middle; next++)
            {
                open.Add(waiting[next]);
            }

            open.RemoveAll(edge => edge.End < middle);
            open.Sort((a, b) => a.At(middle).CompareTo(b.At(middle)));
            int winding = 0;
            for (int k = 0; k + 1 < open.Count; k++)
            {
                winding += open[k].U1 > open[k].U0 ? 1 : -1;
                if (winding != 0 && open[k + 1].At(middle) - open[k].At(middle) > Narrowest)
                {
                    strips.Add(new Strip(from, to, open[k], open[k + 1], winding));
                }
            }
        }

        return strips;
    }
}
