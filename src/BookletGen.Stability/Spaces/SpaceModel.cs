using System.Collections.Concurrent;

namespace BookletGen.Stability.Spaces;

/// <summary>The compartments and tanks as cut from one hull model. Thread-safe.</summary>
internal sealed class SpaceModel
{
    /// <summary>The least volume, in m³, that counts as an overlap of two spaces. Under a litre is rounding in their bounds.</summary>
    private const double LeastOverlap = 1e-3;

    /// <summary>A tank within this many metres of the shell is on it, since its box may be typed to the inside of her plating.</summary>
    private const double NearShell = 0.1;

    /// <summary>The cosine of 30°. An upward face within 30° of level is deck and not shell.</summary>
    private const double DeckCosine = 0.866;

    private readonly ConcurrentDictionary<FloodSpace, Cutting> cuttings = [];
    private readonly ConcurrentDictionary<FloodSpace, Basins> basins = [];
    private readonly double waterline;

    /// <summary>Cuts the spaces from a hull. Parts of a compartment that join below the lightest waterline flood as one.</summary>
    public SpaceModel(HullModel hull, IReadOnlyList<FloodSpace> spaces, double waterline = double.NegativeInfinity)
    {
        (Hull, Spaces, this.waterline) = (hull, spaces, waterline);
        ParallelWork.Map(spaces, Cut);
    }

    public HullModel Hull { get; }

    public IReadOnlyList<FloodSpace> Spaces { get; }

    /// <summary>The share of the hull's volume that lies in none of the spaces.</summary>
    public double UncoveredShare => 1 - (Spaces.Sum(space => Inside(space).Volume) / Hull.Solid.Volume);

    /// <summary>Every pair of compartments, or pair of tanks, that have some volume in common.</summary>
    public IEnumerable<(FloodSpace First, FloodSpace Second, double Volume)> Overlaps => Spaces
        .SelectMany((first, n) => Spaces.Skip(n + 1).Where(second => first.Tank is null == second.Tank is null)
            .Select(second => (first, second, Whole(first).Cut(second.Bounds).Volume)))
        .Where(pair => pair.Volume > LeastOverlap);

    /// <summary>The hull inside a space's box, tanks and all.</summary>
    public Solid Whole(FloodSpace space) => Cut(space).Whole;

    /// <summary>The part of a space that water can reach, before permeability is applied.</summary>
    public Body Inside(FloodSpace space) => Cut(space).Inside;

    /// <summary>The hull with the buoyancy of some spaces lost.</summary>
    public Body Flooded(IReadOnlyList<FloodSpace> spaces)
    {
        Body body = Hull.Body;
        foreach (FloodSpace space in spaces.Where(space => !Solid.IsEmpty(Inside(space).Volume)))
        {
            body = body.Less(Whole(space), space.Permeability);
            foreach ((FloodSpace tank, Solid part) in Cut(space).Tanks)
            {
                // A tank that is holed as well loses the whole of its box by itself.
                body = body.Less(part, -space.Permeability * (spaces.Contains(tank) ? 1 : TightShare(tank)));
            }
        }

        return body;
    }

    /// <summary>Whether two spaces share a boundary, and not merely an edge.</summary>
    public bool Adjoin(FloodSpace first, FloodSpace second)
    {
        const double Touching = 1e-6;
        (Box a, Box b) = (Whole(first).Bounds, Whole(second).Bounds);
        return a.Meets(b, Touching) && Enumerable.Range(0, 3).Count(axis => a.Common(b).Along(axis).Length > Touching) >= 2;
    }

    /// <summary>Whether the bottom, a side or an end of the hull bounds a space, so that a hole in the shell opens the space.</summary>
    public bool IsOnShell(FloodSpace space)
    {
        static Interval Grown(Interval range) => new(range.Least - NearShell, range.Greatest + NearShell);
        var near = new Box(Grown(space.Bounds.X), Grown(space.Bounds.Y), Grown(space.Bounds.Z));
        bool IsOnBox(Triangle face, int axis) => face.Bounds.Along(axis).Greatest - near.Along(axis).Least < Strips.Narrowest
            || near.Along(axis).Greatest - face.Bounds.Along(axis).Least < Strips.Narrowest;
        bool IsShell(Triangle face) => face.Area > 1e-9
            && face.Normal.Z < DeckCosine * face.Normal.Length()
            && !Enumerable.Range(0, 3).Any(axis => IsOnBox(face, axis));

        return !Solid.IsEmpty(Whole(space).Volume) && Hull.Solid.Cut(near).Faces.Any(IsShell);
    }

    /// <summary>The basins of a space. A tank is one basin, whatever its shape.</summary>
    public Basins BasinsOf(FloodSpace space) => basins.GetOrAdd(space, _ => Basins.Of(
        space,
        space.Tank is null ? Whole(space) : new Solid([]),
        [.. Spaces.Where(other => other.Tank is not null).Select(tank => tank.Bounds)],
        waterline));

    /// <summary>The share of a tank's box that keeps floodwater out: under 1 where the tank's table gives a smaller volume.</summary>
    private double TightShare(FloodSpace tank) => Math.Min(tank.Tank!.Volume / Whole(tank).Volume, 1);

    private Cutting Cut(FloodSpace space) => cuttings.GetOrAdd(space, _ =>
    {
        Solid whole = Hull.Solid.Cut(space.Bounds);
        (FloodSpace Tank, Solid Part)[] tanks =
        [
            .. Spaces.Where(other => space.Tank is null && other.Tank is not null)
                .Select(tank => (Tank: tank, Part: whole.Cut(tank.Bounds))).Where(each => !Solid.IsEmpty(each.Part.Volume)),
        ];
        return new Cutting(whole, tanks, tanks.Aggregate(new Body(whole), (body, each) => body.Less(each.Part, TightShare(each.Tank))));
    });

    private sealed record Cutting(Solid Whole, (FloodSpace Tank, Solid Part)[] Tanks, Body Inside);
}
