namespace BookletGen.Stability.Models;

/// <summary>A set of spaces that is worked out flooded once for all its cases: named for one case, with the criteria of all.</summary>
internal sealed record Flooding(DamageCase Case, IReadOnlyList<FloodSpace> Spaces, IReadOnlyList<DamageCriterion> Criteria)
{
    /// <summary>The basins from which water must run over a ridge for this flooding to come about; empty if none need.</summary>
    public IReadOnlyList<FloodSpace> SpreadsFrom { get; init; } = [];

    /// <summary>Whether the waterline decides if exactly these spaces flood, because a ridge may or may not hold the water back.</summary>
    public bool IsConditional => SpreadsFrom.Count > 0 || Spaces.Any(space => space.Part is not null);

    /// <summary>The holed tanks that are assumed to have been full, where the loading is not known.</summary>
    public IReadOnlyList<Tank> Spilt { get; init; } = [];

    /// <summary>The <see cref="Spilt"/> tanks were filled only to the level of G, at which losing their contents raises G most.</summary>
    public bool FillsToG { get; init; }

    /// <summary>
    /// The variants of a flooding for an unknown loading: holed tanks all empty, each alone full, those of one side full, all full, and all
    /// filled to the level of G.
    /// </summary>
    public IEnumerable<Flooding> AtAnyFill
    {
        get
        {
            Tank[] tanks = Case.Tables is null ? [.. Spaces.Select(space => space.Tank).OfType<Tank>()] : [];
            IEnumerable<Tank[]> bySide = Sides.Both.Select(side => Array.FindAll(tanks, tank => side.Sign() * tank.Centre.Y > 0));
            Tank[][] full = [[], .. tanks.Select(tank => new[] { tank }), .. bySide, tanks];
            IEnumerable<Flooding> filled = full.DistinctBy(set => string.Join('\n', set.Select(tank => tank.Id)))
                .Select(set => this with { Spilt = set });
            return tanks.Length == 0 ? [.. filled] : [.. filled, this with { Spilt = tanks, FillsToG = true }];
        }
    }

    /// <summary>Whether this variant needs a trial at a KG: not if filling to G's level leaves the tanks all full or all empty.</summary>
    public bool IsDistinctAt(double kg) =>
        !FillsToG || (Spilt.Any(tank => tank.Bounds?.Z.Least < kg) && Spilt.Any(tank => tank.Bounds?.Z.Greatest > kg));
}
