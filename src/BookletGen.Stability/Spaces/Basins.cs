namespace BookletGen.Stability.Spaces;

/// <summary>The high ground between two basins of a compartment, such as the wet deck between the hulls of a catamaran.</summary>
/// <param name="Across">The transverse extent of the ridge's crest.</param>
/// <param name="Sills">The floors of some fore-and-aft sections of the crest. A section with no floor is a wall.</param>
internal sealed record Ridge(Interval Across, IReadOnlyList<Position[]> Sills)
{
    /// <summary>Whether water that stands at a given plane on one side of the ridge runs over to the other.</summary>
    public bool IsUnder(Waterplane water) => Sills.All(sill => sill.Any(point => water.HeightOf(point) < 0));
}

/// <summary>The part of a compartment that a hole in one hull, or on one side of a tank, floods before any water runs over.</summary>
/// <param name="Whole">The whole compartment.</param>
/// <param name="Ridges">The ridges that bound the part.</param>
internal sealed record SpacePart(FloodSpace Whole, IReadOnlyList<Ridge> Ridges);

/// <summary>A compartment as basins side by side, which join only above her lightest waterline or not at all.</summary>
internal sealed class Basins
{
    private const int Sections = 100;

    /// <summary>The least depth of a basin, in metres. A gap narrower than a tenth of this depth lets no water through.</summary>
    private const double Shallowest = 0.1;

    private readonly FloodSpace whole;
    private readonly Ridge[] ridges;
    private readonly Dictionary<(int, int), FloodSpace> runs = [];

    private Basins(FloodSpace whole, Ridge[] ridges)
    {
        (this.whole, this.ridges) = (whole, ridges);
        for (int first = 0; first <= ridges.Length; first++)
        {
            for (int last = first; last <= ridges.Length; last++)
            {
                runs[(first, last)] = last - first == ridges.Length ? whole : Part(first, last);
            }
        }
    }

    /// <summary>The ridges that divide the compartment into basins, from port to starboard.</summary>
    public IReadOnlyList<Ridge> Ridges => ridges;

    /// <summary>Finds the basins of a compartment, whose shape is the solid. Tank boxes are barriers to the water.</summary>
    public static Basins Of(FloodSpace space, Solid solid, IReadOnlyList<Box> tanks, double lightestDraught)
    {
        if (Solid.IsEmpty(solid.Volume))
        {
            return new Basins(space, []);
        }

        Box[] within = [.. tanks.Where(tank => tank.Meets(solid.Bounds))];
        (double least, double greatest) = solid.Bounds.Y;
        double[] across = [.. Enumerable.Range(0, Sections).Select(n => double.Lerp(least, greatest, (n + 0.5) / Sections))];
        Position[][] floors = [.. across.Select(y => Floor(solid, y, within))];
        double[] heights = [.. floors.Select(floor => floor.Select(point => point.Z).DefaultIfEmpty(double.PositiveInfinity).Min())];

        var found = new List<Ridge>();
        for (int n = 1, bottom = 0, crest = 0; n < Sections; n++)
        {
            crest = heights[n] > heights[crest] ? n : crest;
            double top = heights[crest];
            if (top > lightestDraught && top - heights[bottom] > Shallowest && top - heights[n] > Shallowest)
            {
                int[] level = [.. Enumerable.Range(bottom, n - bottom).Where(k => heights[k] >= top - (Shallowest / 10))];
                found.Add(new Ridge(new(across[level[0]], across[level[^1]]), [floors[level[0]], floors[crest], floors[level[^1]]]));
                (bottom, crest) = (n, n);
            }
            else if (heights[n] < heights[bottom])
            {
                (bottom, crest) = (n, n);
            }
        }

        return new Basins(space, [.. found]);
    }

    /// <summary>The basins that reach into a transverse range, with the ridges beside them, as one space.</summary>
    public FloodSpace Within(Interval across) => runs[(
        ridges.Count(ridge => ridge.Across.Middle < across.Least), ridges.Count(ridge => ridge.Across.Middle < across.Greatest))];

    /// <summary>Lists one by one the basins that make up a part of the compartment, or the whole compartment.</summary>
    public IEnumerable<FloodSpace> SinglyIn(FloodSpace part)
    {
        (int first, int last) = runs.First(run => run.Value == part).Key;
        return Enumerable.Range(first, last - first + 1).Select(n => runs[(n, n)]);
    }

    /// <summary>The lowest points that water can reach in a fore-and-aft section.</summary>
    private static Position[] Floor(Solid solid, double y, Box[] tanks)
    {
        const double LeastGap = Shallowest / 10;
        Box[] cut = [.. tanks.Where(tank => tank.Y.Contains(y)).OrderBy(tank => tank.Z.Least)];
        double[] ends = [.. cut.SelectMany(tank => new[] { tank.X.Least, tank.X.Greatest }).Order()];
        var floor = new List<Position>();
        foreach (Strip strip in Strips.Fill(solid.Section(new Position(0, 1, 0), y).Select(edge => edge.Flat(0, 2)), Interval.Unbounded))
        {
            double[] stops = [strip.From, .. ends.Where(x => x > strip.From + LeastGap && x < strip.To - LeastGap), strip.To];
            foreach ((double from, double to) in stops.Zip(stops.Skip(1)))
            {
                double middle = (from + to) / 2;
                Box[] inTheWay = [.. cut.Where(tank => tank.X.Least - LeastGap < middle && middle < tank.X.Greatest + LeastGap)];
                foreach (double x in new[] { from, to })
                {
                    double z = inTheWay.Aggregate(
                        strip.Low.At(x), (low, tank) => tank.Z.Least < low + LeastGap ? Math.Max(low, tank.Z.Greatest) : low);
                    if (z < strip.High.At(x) - LeastGap)
                    {
                        floor.Add(new Position(x, y, z));
                    }
                }
            }
        }

        return [.. floor];
    }

    private FloodSpace Part(int first, int last)
    {
        (Ridge? port, Ridge? starboard) = (first == 0 ? null : ridges[first - 1], last == ridges.Length ? null : ridges[last]);
        var across = new Interval(port?.Across.Least ?? whole.Bounds.Y.Least, starboard?.Across.Greatest ?? whole.Bounds.Y.Greatest);
        string which = (first, last) switch
        {
            (0, 0) => "port part",
            _ when first == ridges.Length => "starboard part",
            _ when first == last => $"part {first + 1} from port",
            _ => $"parts {first + 1} to {last + 1} from port",
        };
        return new FloodSpace($"{whole.Id} ({which})", whole.Name, whole.Bounds with { Y = across }, whole.Permeability)
        {
            Kind = whole.Kind,
            Openings = whole.Openings,
            Source = whole.Source,
            Part = new SpacePart(whole, [.. new[] { port, starboard }.OfType<Ridge>()]),
        };
    }
}
