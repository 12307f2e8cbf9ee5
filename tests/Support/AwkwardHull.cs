namespace BookletGen.Tests.Support;

/// <summary>
/// A symmetric hull built of blocks and then tapered, with x from 0 to her length. Each optional feature puts a corner or a step
/// in her hydrostatics. Lengths are in metres, and every height is above the baseline.
/// </summary>
internal sealed record AwkwardHull(double Length, double Beam, double Depth)
{
    /// <summary>The share of her half-breadth, from the centreline, that a tunnel or a deckhouse takes.</summary>
    public const double InnerShare = 0.45;

    /// <summary>The share of her half-breadth at which a sponson starts.</summary>
    public const double OuterShare = 0.8;

    /// <summary>The ends of her blocks, as shares of her length. The first block has the aft deck, the middle two the deckhouse.</summary>
    private static readonly double[] Stations = [0, 0.2, 0.35, 0.5, 0.7, 0.85, 1];

    private static readonly double[] Breadths = [0, InnerShare, OuterShare, 1];

    /// <summary>The height of the wet deck of a catamaran.</summary>
    public double? TunnelRoof { get; init; }

    /// <summary>The height from which she has her full beam.</summary>
    public double? SponsonBottom { get; init; }

    /// <summary>The height of a lower deck over her aftmost fifth.</summary>
    public double? AftDeck { get; init; }

    public double? DeckhouseTop { get; init; }

    /// <summary>The share of her breadth that she loses at the stem.</summary>
    public double BowTaper { get; init; }

    /// <summary>The share of her breadth that she loses at the baseline.</summary>
    public double Flare { get; init; }

    /// <summary>The further share of her breadth that she loses at the stern's baseline, so that trim changes her waterplane.</summary>
    public double SternFlare { get; init; }

    private double[] Heights =>
        [.. new[] { 0, TunnelRoof, SponsonBottom, AftDeck, Depth, DeckhouseTop }.OfType<double>().Distinct().Order()];

    /// <summary>The height of her weather deck at side.</summary>
    public double DeckAt(double x) => AftDeck is { } low && x < Stations[1] * Length ? low : Depth;

    /// <summary>Half her greatest breadth at a place, were there no sponson.</summary>
    public double HalfBreadth(double x, double z)
    {
        double along = x / Length;
        double below = Math.Max(1 - (z / Depth), 0);
        double bow = Math.Max(along - Stations[4], 0) / (1 - Stations[4]);
        double stern = Math.Max(1 - (along / Stations[2]), 0);
        return Beam / 2 * (1 - (BowTaper * bow)) * (1 - ((Flare + (SternFlare * stern)) * below));
    }

    /// <summary>Her volume, LCB and KM at a level draught: near enough to those of her mesh to place her weights.</summary>
    public (double Volume, double Lcb, double Km) Upright(double draught)
    {
        const int Cells = 60;
        (double dx, double dz) = (Length / Cells, draught / Cells);
        (double volume, double aboutAp, double aboutKeel, double inertia) = (0, 0, 0, 0);
        foreach (double x in Enumerable.Range(0, Cells).Select(n => (n + 0.5) * dx))
        {
            foreach (double z in Enumerable.Range(0, Cells).Select(n => (n + 0.5) * dz))
            {
                double cell = 2 * SumAcross(x, z, power: 1) * dx * dz;
                (volume, aboutAp, aboutKeel) = (volume + cell, aboutAp + (cell * x), aboutKeel + (cell * z));
            }

            inertia += 2 * SumAcross(x, draught, power: 3) / 3 * dx;
        }

        return (volume, aboutAp / volume, (aboutKeel + inertia) / volume);
    }

    /// <summary>The closed mesh, as the text of an OBJ file.</summary>
    public string Obj()
    {
        var lines = new List<string>();
        var numbers = new Dictionary<(double, double, double), int>();
        int Vertex(int[] corner, int side)
        {
            (double x, double z) = (Stations[corner[0]] * Length, Heights[corner[2]]);
            (double X, double Y, double Z) point = (x, (side * Breadths[corner[1]] * HalfBreadth(x, z)) + 0.0, z);
            if (numbers.TryAdd(point, numbers.Count + 1))
            {
                lines.Add($"v {point.X:0.######} {point.Y:0.######} {point.Z:0.######}\n");
            }

            return numbers[point];
        }

        foreach (int[][] face in StarboardFaces())
        {
            foreach (int side in new[] { 1, -1 })
            {
                int[] v = [.. face.Select(corner => Vertex(corner, side))];
                (int second, int fourth) = side > 0 ? (v[1], v[3]) : (v[3], v[1]);
                lines.Add($"f {v[0]} {second} {v[2]}\nf {v[0]} {v[2]} {fourth}\n");
            }
        }

        return string.Concat(lines);
    }

    /// <summary>The faces between a block that is hull and one that is not, as indices of their corners, wound to face outward.</summary>
    private IEnumerable<int[][]> StarboardFaces()
    {
        IEnumerable<int[]> blocks =
            from i in Enumerable.Range(0, Stations.Length - 1)
            from j in Enumerable.Range(0, Breadths.Length - 1)
            from k in Enumerable.Range(0, Heights.Length - 1)
            select new[] { i, j, k };
        static int[] Moved(int[] index, int axis, int by) => [.. index.Select((value, n) => n == axis % 3 ? value + by : value)];

        foreach (int[] block in blocks.Where(IsHull))
        {
            foreach ((int axis, int way) in new[] { (0, -1), (0, 1), (1, -1), (1, 1), (2, -1), (2, 1) })
            {
                if (Moved(block, axis, way) is var neighbour && neighbour[1] >= 0 && !IsHull(neighbour))
                {
                    int[] first = Moved(block, axis, Math.Max(way, 0));
                    (int along, int across) = way > 0 ? (axis + 1, axis + 2) : (axis + 2, axis + 1);
                    yield return [first, Moved(first, along, 1), Moved(Moved(first, along, 1), across, 1), Moved(first, across, 1)];
                }
            }
        }
    }

    private bool IsHull(int[] block) =>
        block[0] >= 0 && block[0] < Stations.Length - 1 && block[1] < Breadths.Length - 1 && block[2] >= 0 && block[2] < Heights.Length - 1
        && IsHull(Length * (Stations[block[0]] + Stations[block[0] + 1]) / 2, block[1], (Heights[block[2]] + Heights[block[2] + 1]) / 2);

    /// <summary>Whether a place is inside the hull. Strip 0 lies beside the centreline, and strip 2 at her side.</summary>
    private bool IsHull(double x, int strip, double z)
    {
        if (z > DeckAt(x))
        {
            return strip == 0 && z < DeckhouseTop && x > Stations[2] * Length && x < Stations[4] * Length;
        }

        return !(strip == 0 && z < TunnelRoof) && !(strip == 2 && z < SponsonBottom);
    }

    private double SumAcross(double x, double z, int power) => Enumerable.Range(0, Breadths.Length - 1)
        .Where(strip => IsHull(x, strip, z))
        .Sum(strip => Math.Pow(HalfBreadth(x, z), power) * (Math.Pow(Breadths[strip + 1], power) - Math.Pow(Breadths[strip], power)));
}
