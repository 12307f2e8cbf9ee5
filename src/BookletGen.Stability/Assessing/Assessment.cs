namespace BookletGen.Stability.Assessing;

/// <summary>Everything that is calculated for a vessel.</summary>
/// <param name="Vessel">What was assessed.</param>
/// <param name="Conditions">Each of her conditions, in each configuration in turn.</param>
/// <param name="Limits">No verdict rests on them, so they may wait until they are asked for.</param>
internal sealed record Assessment(VesselModel Vessel, IReadOnlyList<ConditionResult> Conditions, Lazy<IReadOnlyList<KgLimitTable>> Limits)
{
    /// <summary>One table for each configuration.</summary>
    public IReadOnlyList<KgLimitTable> KgLimits => Limits.Value;

    /// <summary>The limits that the master is given. They need the KGmax tables, and so wait until they are asked for too.</summary>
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

    /// <summary>
    /// Every verdict reached, with the name of the condition or case that it is about. Of each damage requirement there is one
    /// for each condition: that of the case with least in hand.
    /// </summary>
    public IEnumerable<(string Subject, Finding Finding)> FindingsBySubject =>
    [
        .. Conditions.SelectMany(condition => condition.Findings.Select(finding => (condition.Name, finding))),
        .. Conditions.SelectMany(condition => GoverningDamage.Of([condition])).Select(worst => (worst.Subject, worst.Finding)),
        .. VesselFindings.Select(finding => (Vessel.Name, finding)),
    ];

    /// <summary>The verdicts on the vessel as a whole, which no change of loading need cure.</summary>
    public IEnumerable<Finding> VesselFindings =>
        new[] { Vessel.Subdivision?.Findings, HighSpeed?.Findings, SmallCraft?.Findings }.SelectMany(findings => findings ?? []);

    /// <summary>The worst of the findings; with none, nothing has been shown.</summary>
    public Status Status => FindingsBySubject.Select(each => each.Finding.Status).DefaultIfEmpty(Status.NotAssessed).Min();

    public bool Complies => Status == Status.Pass;

    /// <summary>What the verdict takes on trust.</summary>
    public IReadOnlyList<Premise> Premises => PremiseList.Of(this);

    /// <summary>The squall curves that hold in every condition, whatever is in doubt; null unless each condition has its own.</summary>
    public SquallEnvelope? Squalls
    {
        get
        {
            SquallEnvelope?[] each =
                [.. Conditions.Select(c => SailingLimits.Squalls(c.Waterline, c.Weights.FluidKg, c.Weights.Total.Centre.Y))];
            return each.Length == 0 || each.Contains(null) ? null : new SquallEnvelope([.. each.SelectMany(curves => curves!.Responses)]);
        }
    }

    /// <summary>Null, with errors among the diagnostics, if some condition cannot be worked out.</summary>
    /// <param name="vessel">What is to be assessed.</param>
    /// <param name="diagnostics">Receives the warnings too.</param>
    /// <param name="progress">Told the share of the damage calculations that is done, from any thread.</param>
    /// <param name="verdictOnly">The KGmax tables are unlikely to be asked for, so they are no part of that progress.</param>
    public static Assessment? Of(VesselModel vessel, DiagnosticList diagnostics, IProgress<double>? progress = null, bool verdictOnly = false)
    {
        var results = new List<ConditionResult>();
        int errors = diagnostics.ErrorCount;
        var attempts = ParallelWork.Map(
            [.. vessel.Conditions.SelectMany(condition => vessel.Configurations.Select(configuration => new { condition, configuration }))],
            pair => (pair.condition, pair.configuration, ConditionResult.Of(vessel, pair.configuration, pair.condition)));
        foreach ((Condition condition, Configuration configuration, Answer<ConditionResult> answer) in attempts)
        {
            if (answer.Refused)
            {
                string name = ConditionResult.NameOf(condition, configuration);
                diagnostics.Error(condition.Source, $"condition '{name}': {answer.Refusal.Cause}", answer.Refusal.Remedy);
            }
            else
            {
                results.Add(answer.Value);
            }
        }

        if (diagnostics.ErrorCount > errors)
        {
            return null;
        }

        Assessment assessment = vessel.Subdivision is { } subdivision && results.Count > 0
            ? WithDamage(vessel, subdivision, results, progress, verdictOnly)
            : new Assessment(vessel, results, new(() => [.. KgLimitTables(vessel, results)]));
        assessment = assessment with
        {
            SmallCraft = SmallCraftAssessment.Of(vessel, results, diagnostics),
            HighSpeed = HighSpeedAssessment.Of(vessel, assessment.Conditions, diagnostics),
        };
        AssessmentWarnings.Raise(assessment, diagnostics);
        return diagnostics.ErrorCount > errors ? null : assessment;
    }

    private static Assessment WithDamage(
        VesselModel vessel, Subdivision subdivision, List<ConditionResult> intact, IProgress<double>? progress, bool verdictOnly)
    {
        // A point of KGmax heels each flooding only a little way, and so takes about this share of a condition's time.
        const double PointShare = 0.25;
        int points = verdictOnly ? 0 : vessel.Configurations.Sum(configuration => KgLimitTabulator.Size(vessel, configuration));
        double total = intact.Count + (PointShare * (intact.Count + points));
        (var gate, double done) = (new Lock(), 0);
        void Report(double work)
        {
            lock (gate)
            {
                progress?.Report(Math.Min((done += work) / total, 1));
            }
        }

        ConditionResult[] results = [.. intact.Select(result => result.Damaged(() => Report(1.0 / subdivision.Floodings.Count)))];
        Dictionary<string, (Status, double)> standing = results.SelectMany(result => result.Damage)
            .GroupBy(damage => damage.Case.Name).ToDictionary(cases => cases.Key, cases => cases.Min(damage => damage.MarginRank));
        Flooding[] floodings = [.. subdivision.Floodings.OrderBy(flooding => standing[flooding.Case.Name])];
        results = ParallelWork.Map(results, result =>
        {
            KgLimit? lowered = DamageLimit.Lowered(result.KgLimit, IntactState.Of(result.Waterline, result.Weights), floodings);
            Report(PointShare);
            return result with { KgLimit = lowered };
        });

        if (verdictOnly)
        {
            progress?.Report(1);
            return new Assessment(vessel, results, new(() => [.. KgLimitTables(vessel, intact, floodings)]));
        }

        // With damage the tables are most of the work, so they are done while its progress is shown.
        IReadOnlyList<KgLimitTable> limits = [.. KgLimitTables(vessel, intact, floodings, () => Report(PointShare))];
        progress?.Report(1);
        return new Assessment(vessel, results, new(limits));
    }

    private static IEnumerable<KgLimitTable> KgLimitTables(
        VesselModel vessel, List<ConditionResult> results, IReadOnlyList<Flooding>? floodings = null, Action? step = null)
    {
        // The higher G is, the more a hull model trims as she heels and the less her levers are. So it is put a little above her limit.
        const double AboveLimit = 1.05;
        double Kg() => AboveLimit * results.Max(result => Math.Max(result.Weights.Total.Centre.Z, result.KgLimit?.Figure ?? 0));

        return results.Count == 0 ? [] : vessel.Configurations.Select(c => KgLimitTabulator.Tabulate(vessel, c, Kg(), floodings, step));
    }
}
