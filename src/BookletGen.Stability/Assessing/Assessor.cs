namespace BookletGen.Stability.Assessing;

/// <summary>Runs the calculations of an <see cref="Assessment"/> in order, and reports their progress.</summary>
internal static class Assessor
{
    /// <summary>A point of KGmax heels each flooding only a little way, and so takes about this share of a condition's time.</summary>
    private const double PointShare = 0.25;

    /// <summary>Assesses a vessel; returns null, with errors among the diagnostics, if some condition cannot be worked out.</summary>
    /// <remarks>Progress, told from any thread, is that of the damage work; less the KGmax tables if only the verdict is wanted.</remarks>
    public static Assessment? Assess(
        VesselModel vessel, DiagnosticList diagnostics, IProgress<double>? progress = null, bool verdictOnly = false)
    {
        int errors = diagnostics.ErrorCount;
        ConditionResult[] intact = Intact(vessel, diagnostics);
        if (diagnostics.ErrorCount > errors)
        {
            return null;
        }

        (ConditionResult[] results, Lazy<KgLimitTable[]> limits) = vessel.Subdivision is not null && intact.Length > 0
            ? Damaged(vessel, intact, progress, verdictOnly)
            : (intact, new(() => KgLimitTables(vessel, intact)));
        var assessment = new Assessment(vessel, results, limits)
        {
            SmallCraft = SmallCraftAssessment.Of(vessel, intact, diagnostics),
            HighSpeed = HighSpeedAssessment.Of(vessel, results, diagnostics),
        };
        AssessmentWarnings.Raise(assessment, diagnostics);
        return diagnostics.ErrorCount > errors ? null : assessment;
    }

    private static ConditionResult[] Intact(VesselModel vessel, DiagnosticList diagnostics)
    {
        (Condition Condition, Configuration Configuration)[] pairs =
            [.. vessel.Conditions.SelectMany(_ => vessel.Configurations, (condition, configuration) => (condition, configuration))];
        Answer<ConditionResult>[] answers = ParallelWork.Map(pairs, pair => ConditionResult.Of(vessel, pair.Configuration, pair.Condition));
        foreach (((Condition condition, Configuration configuration), Answer<ConditionResult> answer) in pairs.Zip(answers))
        {
            if (answer.Refusal is var (cause, remedy))
            {
                diagnostics.Error(condition.Source, $"condition '{ConditionResult.NameOf(condition, configuration)}': {cause}", remedy);
            }
        }

        return [.. answers.Select(answer => answer.Value).OfType<ConditionResult>()];
    }

    /// <summary>Floods every condition, lowers its KGmax to suit, and returns the results with the KGmax tables.</summary>
    private static (ConditionResult[], Lazy<KgLimitTable[]>) Damaged(
        VesselModel vessel, ConditionResult[] intact, IProgress<double>? progress, bool verdictOnly)
    {
        int points = verdictOnly ? 0 : vessel.Configurations.Sum(configuration => KgLimitTabulator.Size(vessel, configuration));
        double total = intact.Length + (PointShare * (intact.Length + points)), done = 0;
        var gate = new Lock();
        void Report(double work)
        {
            lock (gate)
            {
                done += work;
                progress?.Report(Math.Min(done / total, 1));
            }
        }

        IReadOnlyList<Flooding> floodings = vessel.Subdivision!.Floodings;
        ConditionResult[] results = [.. intact.Select(result => result.Damaged(() => Report(1.0 / floodings.Count)))];
        Dictionary<string, (Status, double)> rankOfCase = results.SelectMany(result => result.Damage)
            .GroupBy(damage => damage.Case.Name).ToDictionary(cases => cases.Key, cases => cases.Min(damage => damage.MarginRank));
        Flooding[] worstFirst = [.. floodings.OrderBy(flooding => rankOfCase[flooding.Case.Name])];
        results = ParallelWork.Map(results, result =>
        {
            KgLimit? lowered = DamageLimit.Lowered(result.KgLimit, IntactState.Of(result.Waterline, result.Weights), worstFirst);
            Report(PointShare);
            return result with { KgLimit = lowered };
        });

        // With damage the tables are most of the work, so where they are wanted they are done while progress is shown.
        Lazy<KgLimitTable[]> limits = verdictOnly
            ? new(() => KgLimitTables(vessel, intact, worstFirst))
            : new(KgLimitTables(vessel, intact, worstFirst, () => Report(PointShare)));
        progress?.Report(1);
        return (results, limits);
    }

    private static KgLimitTable[] KgLimitTables(
        VesselModel vessel, ConditionResult[] results, IReadOnlyList<Flooding>? floodings = null, Action? step = null)
    {
        // The higher G is, the more a hull model trims as she heels and the less her levers are. So it is put a little above her limit.
        const double AboveLimit = 1.05;
        double Kg() => AboveLimit * results.Max(result => Math.Max(result.Weights.Total.Centre.Z, result.KgLimit?.Figure ?? 0));
        KgLimitTable TableOf(Configuration configuration) => KgLimitTabulator.Tabulate(vessel, configuration, Kg(), floodings, step);

        return results.Length == 0 ? [] : [.. vessel.Configurations.Select(TableOf)];
    }
}
