using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Damage;

/// <summary>A set of spaces that has to be worked out flooded, once for all the cases that it belongs to.</summary>
/// <param name="Case">The case that it is named by.</param>
/// <param name="Spaces">Those that lose their buoyancy.</param>
/// <param name="Criteria">Of every case that it belongs to.</param>
internal sealed record Flooding(DamageCase Case, IReadOnlyList<FloodSpace> Spaces, IReadOnlyList<DamageCriterion> Criteria)
{
    /// <summary>
    /// Empty unless these spaces flood together only when water runs over from a hole in one of their <see cref="Basins"/>: then
    /// those basins.
    /// </summary>
    public IReadOnlyList<FloodSpace> SpreadsFrom { get; init; } = [];

    /// <summary>Whether it depends on her waterline that these spaces, and no others, are flooded.</summary>
    public bool IsConditional => SpreadsFrom.Count > 0 || Spaces.Any(space => space.Part is not null);

    /// <summary>Where her loading is not known: the holed tanks that are taken to have been full.</summary>
    public IReadOnlyList<Tank> Spilt { get; init; } = [];

    /// <summary>The <see cref="Spilt"/> tanks were filled only to the level of G, at which losing their contents raises G most.</summary>
    public bool FillsToG { get; init; }

    /// <summary>
    /// For a loading that is not known: with its tanks empty, with each alone full, with those of one side, and with all; and with
    /// all filled to the level of G.
    /// </summary>
    public IEnumerable<Flooding> AtAnyFill
    {
        get
        {
            Tank[] tanks = Case.Tables is null ? [.. Spaces.Select(space => space.Tank).OfType<Tank>()] : [];
            IEnumerable<Tank[]> bySide = Sides.Both.Select(side => Array.FindAll(tanks, tank => side.Sign() * tank.Centre.Y > 0));
            Tank[][] full = [[], .. tanks.Select(tank => new[] { tank }), .. bySide, tanks];
            return
            [
                .. full.DistinctBy(set => string.Join('\n', set.Select(tank => tank.Id))).Select(set => this with { Spilt = set }),
                .. tanks.Length == 0 ? Array.Empty<Flooding>() : [this with { Spilt = tanks, FillsToG = true }],
            ];
        }
    }

    /// <summary>False where tanks filled to the level of G are all full or all empty, and so are tried already.</summary>
    public bool IsDistinctAt(double kg) =>
        !FillsToG || (Spilt.Any(tank => tank.Bounds?.Z.Least < kg) && Spilt.Any(tank => tank.Bounds?.Z.Greatest > kg));
}
