using BookletGen.Stability.Tables;

namespace BookletGen.Stability.Damage;

/// <summary>A set of spaces open to the sea together.</summary>
/// <param name="Name">Unique in the vessel.</param>
/// <param name="Spaces">In the order of the subdivision. Empty where only tables describe the case.</param>
internal sealed record DamageCase(string Name, IReadOnlyList<FloodSpace> Spaces)
{
    /// <summary>Up to so many spaces for liquids, every combination of flooded and not is tried.</summary>
    private const int MostCombined = 4;

    /// <summary>What she must meet in it.</summary>
    public IReadOnlyList<DamageCriterion> Criteria { get; init; } = [];

    public DamageCause Causes { get; init; }

    /// <summary>Only category B's raking from end to end floods these spaces, so only its criteria apply.</summary>
    public bool IsOnlyFullRaking => (Causes & ~DamageCause.UnventedVoid) == DamageCause.FullRaking;

    /// <summary>Another program's results, which govern where they are given.</summary>
    public DamagedTables? Tables { get; init; }

    /// <summary>Set in a case that only holds the place of those that her files lack.</summary>
    public MissingCase? Missing { get; init; }

    /// <summary>Why nothing can be worked out, in such a case.</summary>
    public string? Lacks => Missing?.Why;

    /// <summary>
    /// What floods, with each space for liquids either open or at a permeability of 0; all of them come first. Where there are
    /// many: all, none, each alone, all but each, and those of either side.
    /// </summary>
    public IEnumerable<IReadOnlyList<FloodSpace>> Variants
    {
        get
        {
            FloodSpace[] tanks = Tables is null ? [.. Spaces.Where(space => space.Kind == SpaceKind.Liquids)] : [];
            IEnumerable<IEnumerable<FloodSpace>> shut = tanks.Length <= MostCombined
                ? Enumerable.Range(0, 1 << tanks.Length).Select(bits => tanks.Where((_, n) => ((bits >> n) & 1) == 1))
                :
                [
                    [], tanks, .. tanks.Select(tank => new[] { tank }), .. tanks.Select(tank => tanks.Except([tank])),
                    .. Sides.Both.Select(side => tanks.Where(tank => side.Sign() * tank.Bounds.Y.Middle > 0)),
                ];
            return shut.Select(dry => Spaces.Except(dry).ToArray());
        }
    }

    /// <summary>Stands for a set of spaces, given in the order of the subdivision.</summary>
    public static string KeyOf(IEnumerable<FloodSpace> spaces) => string.Join(" + ", spaces.Select(space => space.Id));
}

/// <summary>How a case comes about. One set of spaces may be flooded in several ways.</summary>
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

/// <summary>One case as another program worked it out by lost buoyancy, entered by her intact displacement and trim.</summary>
/// <param name="CrossCurves">Of the damaged hull.</param>
/// <param name="Side">Toward which she heels in a table that has one side only.</param>
/// <param name="Immersion">Of her openings and her <see cref="MarginLine"/>.</param>
internal sealed record DamagedTables(CrossCurveTable CrossCurves, Side Side, ImmersionTable? Immersion)
{
    /// <summary>The column of the heels that immerse a line <see cref="MarginDepth"/> under her deck.</summary>
    public const string MarginLine = "margin_line";

    /// <summary>In metres.</summary>
    public const double MarginDepth = 0.075;

    /// <summary>
    /// In metres. With less lever than this upright, the damage is the same on both sides and one side's table serves both.
    /// </summary>
    public const double Symmetry = 5e-4;

    /// <summary>The damage lists her, and the table says nothing of a heel away from that list.</summary>
    public bool IsOneSided =>
        CrossCurves.Port is null && CrossCurves.Grid.Layers.Any(layer => layer.Rows.Any(row => Math.Abs(row.Values[0]) >= Symmetry));
}
