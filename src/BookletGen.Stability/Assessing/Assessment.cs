namespace BookletGen.Stability.Assessing;

/// <summary>Everything that is calculated for a vessel. Figures that no verdict rests on wait until they are asked for.</summary>
internal sealed class Assessment(VesselModel vessel, IReadOnlyList<ConditionResult> conditions, Lazy<KgLimitTable[]> limits)
{
    private readonly Lazy<SquallEnvelope?> squalls = new(() => SailingLimits.Squalls(conditions));

    public VesselModel Vessel => vessel;

    /// <summary>Each of her conditions, in each configuration in turn.</summary>
    public IReadOnlyList<ConditionResult> Conditions { get; } = conditions;

    /// <summary>The KGmax table of each configuration, which may not have been worked out yet.</summary>
    public Lazy<KgLimitTable[]> Limits => limits;

    public IReadOnlyList<KgLimitTable> KgLimits => Limits.Value;

    /// <summary>The limits that the master is given.</summary>
    public PostedLimits Posted => field ??= new PostedLimits(this);

    /// <summary>The least KG that complies throughout the KGmax tables; null unless too low a KG fails somewhere.</summary>
    public double? LeastKg => KgLimits.SelectMany(table => table.Rows).SelectMany(row => row.Points).Max(point => point?.Limit.KgMin);

    public IReadOnlyList<ConfigurationFigures> ByConfiguration =>
        field ??= [.. Vessel.Configurations.Select((_, index) => new ConfigurationFigures(this, index))];

    public SailingFigures Sailing => field ??= new SailingFigures(this);

    public HandForm HandForm => field ??= new HandForm(this);

    public IEnumerable<HullModelFigures> HullModels => HullModelFigures.Of(this);

    public OpeningFigures Openings => new(Conditions);

    public DamageSummary Damage => field ??= new DamageSummary(Conditions);

    public LoadLineMark? LoadLineMark => HighSpeed is null ? null : LoadLineMark.Of(HighSpeed.Craft, Vessel.Dimensions);

    public PostedSmallCraft? Plates => SmallCraft is null ? null : new PostedSmallCraft(this, SmallCraft);

    /// <summary>Whether anything is not assessed, or fails besides a condition's intact criteria. A lower KG need not cure those.</summary>
    public bool HasFailuresBeyondLoading => FindingsBySubject.Count(each => each.Finding.Status != Status.Pass)
        > Conditions.Sum(condition => condition.Findings.Count(finding => finding.Status == Status.Fail));

    public SmallCraftAssessment? SmallCraft { get; init; }

    public HighSpeedAssessment? HighSpeed { get; init; }

    /// <summary>Every finding, with its subject's name. For each damage requirement, a condition has its worst case's finding.</summary>
    public IEnumerable<(string Subject, Finding Finding)> FindingsBySubject =>
    [
        .. Conditions.SelectMany(condition => condition.Findings.Select(finding => (condition.Name, finding))),
        .. Conditions.SelectMany(condition => GoverningDamage.Of([condition])).Select(worst => (worst.Subject, worst.Finding)),
        .. VesselFindings.Select(finding => (Vessel.Name, finding)),
    ];

    /// <summary>The verdicts on the vessel as a whole, which no change of loading need cure.</summary>
    public IEnumerable<Finding> VesselFindings =>
        new[] { Vessel.Subdivision?.Findings, HighSpeed?.Findings, SmallCraft?.Findings }.SelectMany(findings => findings ?? []);

    /// <summary>The worst status of all the findings; not assessed if there are none.</summary>
    public Status Status => FindingsBySubject.Select(each => each.Finding.Status).DefaultIfEmpty(Status.NotAssessed).Min();

    public bool Complies => Status == Status.Pass;

    /// <summary>What the verdict takes on trust.</summary>
    public IReadOnlyList<Premise> Premises => field ??=
    [
        .. RulePremises.Of(Vessel), .. LightshipPremises.Of(this), .. IntactPremises.Of(this), .. DamagePremises.Of(this),
        .. HighSpeedPremises.Of(this), .. SmallCraftPremises.Of(this), .. PostedPremises.Of(this),
    ];

    /// <summary>The squall curves that hold in every condition, whatever is in doubt; null unless each condition has its own.</summary>
    public SquallEnvelope? Squalls => squalls.Value;
}
