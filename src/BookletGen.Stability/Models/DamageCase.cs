namespace BookletGen.Stability.Models;

/// <summary>A uniquely named set of spaces open to the sea, in the subdivision's order; empty where only tables describe it.</summary>
internal sealed record DamageCase(string Name, IReadOnlyList<FloodSpace> Spaces)
{
    /// <summary>With up to this many spaces for liquids in a case, every combination of flooded and dry is tried.</summary>
    private const int MostCombined = 4;

    /// <summary>The criteria that she must meet in this case.</summary>
    public IReadOnlyList<DamageCriterion> Criteria { get; init; } = [];

    public DamageCause Causes { get; init; }

    /// <summary>Whether only category B's raking from end to end floods these spaces, so that only its criteria apply.</summary>
    public bool IsOnlyFullRaking => (Causes & ~DamageCause.UnventedVoid) == DamageCause.FullRaking;

    /// <summary>Another program's results, which govern where they are given.</summary>
    public DamagedTables? Tables { get; init; }

    /// <summary>What her files lack, where this case only holds the place of damage that cannot be worked out.</summary>
    public MissingCase? Missing { get; init; }

    /// <summary>Why this case cannot be worked out; null where it can.</summary>
    public string? Lacks => Missing?.Why;

    /// <summary>
    /// The sets of spaces to try, with each space for liquids either flooded or at a permeability of 0; the whole set comes first. With
    /// many such spaces, only these are kept dry: none, all, each alone, all but each, and those of either side.
    /// </summary>
    public IEnumerable<IReadOnlyList<FloodSpace>> Variants =>
        DrySets([.. Spaces.Where(space => Tables is null && space.Kind == SpaceKind.Liquids)]).Select(dry => Spaces.Except(dry).ToArray());

    /// <summary>The ids of some spaces joined into one key. The spaces must be in the order of the subdivision.</summary>
    public static string KeyOf(IEnumerable<FloodSpace> spaces) => string.Join(" + ", spaces.Select(space => space.Id));

    private static IEnumerable<IEnumerable<FloodSpace>> DrySets(FloodSpace[] tanks) => tanks.Length <= MostCombined
        ? Enumerable.Range(0, 1 << tanks.Length).Select(bits => tanks.Where((_, n) => ((bits >> n) & 1) == 1))
        :
        [
            [], tanks, .. tanks.Select(tank => new[] { tank }), .. tanks.Select(tank => tanks.Except([tank])),
            .. Sides.Both.Select(side => tanks.Where(tank => side.Sign() * tank.Bounds.Y.Middle > 0)),
        ];
}

/// <summary>How a damage case comes about. One set of spaces may be flooded in several ways.</summary>
[Flags]
internal enum DamageCause
{
    None = 0,
    Given = 1,
    OneCompartment = 2,
    Side = 4,
    Bow = 8,
    Stern = 16,
    ForwardRaking = 32,
    Raking = 64,
    Bottom = 128,
    FullRaking = 256,
    UnventedVoid = 512,
}

/// <summary>Damage that her rules call for and her files do not let us work out, for which a case that is not assessed stands.</summary>
/// <remarks>The reason is in lower case and without a full stop. The remedy says what to add to her files.</remarks>
internal sealed record MissingCase(string Name, string Why, string Remedy)
{
    /// <summary>For hull that lies in no space: its share of the hull below deck.</summary>
    public double? Share { get; init; }
}
