using BookletGen.Stability.Damage;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Rules.HighSpeed;
using BookletGen.Stability.Rules.SmallCraft;

namespace BookletGen.Stability.Vessels;

/// <summary>All that a vessel's files say, checked and in the program's own axes and units.</summary>
internal sealed record Vessel(string Name, Dimensions Dimensions, IReadOnlyList<RuleSet> Rules)
{
    public const double SeaWater = 1.025;

    /// <summary>Her main file.</summary>
    public Source Source { get; init; }

    public BookletIssue Issue { get; init; } = new();

    public Particulars Particulars { get; init; } = new();

    public MasterNotes Notes { get; init; } = new();

    public HouseStyle Style { get; init; } = new();

    public UserDrawings Drawings { get; init; } = UserDrawings.None;

    public IReadOnlyList<DraughtMark> DraughtMarks { get; init; } = [];

    /// <summary>Of the water that her tables and conditions are for, in t/m³.</summary>
    public double WaterDensity { get; init; } = SeaWater;

    /// <summary>
    /// The one in which the lightship is given comes first. Empty only for a small craft with neither tables nor hull model.
    /// </summary>
    public IReadOnlyList<Configuration> Configurations { get; init; } = [];

    /// <summary>Always given where there are conditions.</summary>
    public Lightship? Lightship { get; init; }

    public IReadOnlyList<Tank> Tanks { get; init; } = [];

    public IReadOnlyList<Opening> Openings { get; init; } = [];

    /// <summary>Her file says <c>openings: none</c>.</summary>
    public bool DeclaresNoOpenings { get; init; }

    /// <summary>False where her files neither list an opening nor declare that she has none, so that she might flood at any heel.</summary>
    public bool OpeningsAreKnown => Openings.Count > 0 || DeclaresNoOpenings;

    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    /// <summary>Part of the lightship, listed so that nobody moves it.</summary>
    public IReadOnlyList<LoadItem> FixedBallast { get; init; } = [];

    public Rig Rig { get; init; } = Rig.None;

    public Windage Windage { get; init; } = new();

    public Service Service { get; init; } = new();

    public Multihull? Multihull { get; init; }

    /// <summary>She has a keel or centreboard that can be raised, whether or not she is assessed with it up.</summary>
    public bool HasLiftingKeel { get; init; }

    /// <summary>What was agreed in return for a range of stability under 90°.</summary>
    public string? RangeRestriction { get; init; }

    public Subdivision? Subdivision { get; init; }

    public HighSpeedCraft? HighSpeed { get; init; }

    public Boat? SmallCraft { get; init; }

    /// <summary>All her operating restrictions; null where nothing was said of them.</summary>
    public IReadOnlyList<string>? Restrictions =>
        RangeRestriction is null ? Notes.Restrictions : [RangeRestriction, .. Notes.Restrictions ?? []];

    /// <summary>Every picture and drawing of the user's own that the booklet prints.</summary>
    public IEnumerable<UserFile> Pictures => Style.Logo is { } logo ? [logo, .. Drawings.All] : Drawings.All;

    /// <summary>At the summer draught and level trim; null if that is not given, or her tables do not reach it.</summary>
    public double? SummerDisplacement => Dimensions.SummerDraught is { } draught && Configurations is [var first, ..]
        ? first.Buoyancy.AtDraught(draught, 0).Value?.Displacement
        : null;

    public bool IsSailing => Rules.Any(rules => rules.Subject is RuleSubject.SailingMonohull or RuleSubject.SailingMultihull);

    /// <summary>Whether she is held to the rules for sailing monohulls, and so has a steady heel angle and squall curves.</summary>
    public bool HasSteadyHeel => Rules.Any(rules => rules.Subject == RuleSubject.SailingMonohull);
}
