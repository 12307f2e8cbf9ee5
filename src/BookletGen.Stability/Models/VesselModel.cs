namespace BookletGen.Stability.Models;

/// <summary>
/// A vessel's inputs together with what is prepared from them once: computed tables, measured tanks, the worked-up lightship, spaces
/// and damage cases. To assess other loadings with no new preparation, copy the model <c>with</c> other conditions.
/// </summary>
internal sealed record VesselModel : Vessel
{
    public VesselModel(Vessel vessel, IReadOnlyList<RuleSet> rules)
        : base(vessel) => Rules = rules;

    /// <summary>The rule sets that she is held to, with the user's overrides and only the requirements that apply to her.</summary>
    public IReadOnlyList<RuleSet> Rules { get; init; }

    /// <summary>Each stated configuration, with its tables and the buoyancy that the engine asks.</summary>
    public IReadOnlyList<Configuration> Configurations { get; init; } = [];

    /// <summary>The present lightship; never null where there are conditions.</summary>
    public Lightship? Lightship { get; init; }

    public IReadOnlyList<Tank> Tanks { get; init; } = [];

    /// <summary>Her spaces and damage cases; null where none of her rules floods her.</summary>
    public Subdivision? Subdivision { get; init; }

    public HighSpeedCraft? HighSpeed { get; init; }

    /// <summary>The displacement at the summer draught and level trim; null if that draught is not given or outside her tables.</summary>
    public double? SummerDisplacement => Dimensions.SummerDraught is { } draught && Configurations is [var first, ..]
        ? first.Buoyancy.AtDraught(draught, 0).Value?.Displacement
        : null;

    /// <summary>Whether she has a lifting keel, and no configuration assesses her with it up.</summary>
    public bool LacksKeelUp => HasLiftingKeel && Configurations.All(configuration => configuration.Keel != KeelPosition.Up);

    public bool IsSailing => HasSteadyHeel || IsHeldTo(RuleSubject.SailingMultihull);

    /// <summary>Whether she is held to the rules for sailing monohulls, and so has a steady heel angle and squall curves.</summary>
    public bool HasSteadyHeel => IsHeldTo(RuleSubject.SailingMonohull);

    /// <summary>The intact criteria of all her rule sets.</summary>
    public IEnumerable<Criterion> Criteria => Rules.SelectMany(rules => rules.Criteria);

    public bool IsHeldTo(RuleSubject subject) => Rules.Any(rules => rules.Subject == subject);
}
