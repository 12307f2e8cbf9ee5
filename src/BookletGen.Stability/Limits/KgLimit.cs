namespace BookletGen.Stability.Limits;

/// <summary>The highest fluid KG at one displacement and trim, with no list.</summary>
/// <param name="KgMax">The limit; null where no KG is shown to comply.</param>
/// <param name="Governing">The finding that fails just above the limit, or that no KG can satisfy.</param>
internal sealed record KgLimit(double? KgMax, Finding Governing)
{
    /// <summary>How many steps the search for KGmax takes from the baseline to the metacentre.</summary>
    private const int ScanSteps = 100;

    /// <summary>The accuracy of KGmax, in metres: a tenth of the last decimal in results.json.</summary>
    private const double Accuracy = 1e-7;

    /// <summary>How many steps the scan that allows for doubtful data takes, from the baseline to the best estimate of KGmax.</summary>
    private const int DoubtScanSteps = 40;

    /// <summary>The damage case or configuration in which the governing finding arises, where there are several.</summary>
    public string? Case { get; init; }

    /// <summary>
    /// KGmax at the best estimate, without the criteria that have no estimate. Set only where a doubt in her data is all that keeps a KG
    /// from being shown to comply. It proves nothing, and is marked provisional wherever it is shown.
    /// </summary>
    public double? Provisional { get; init; }

    /// <summary>The figure to show: KGmax, or else the provisional limit.</summary>
    public double? Figure => KgMax ?? Provisional;

    /// <summary>The bottom of the band of KG in which she complies; null unless she also fails at some lower KG.</summary>
    public double? KgMin { get; init; }

    /// <summary>The limit that her intact criteria alone would set; null unless damage is assessed too.</summary>
    public double? IntactKgMax { get; init; }

    /// <summary>Whether every criterion behind this limit is met at a fluid KG and a TCG to starboard. Not for several threads.</summary>
    public required Func<double, double, bool> Admits { get; init; }

    /// <summary>Finds the intact KGmax at a waterline; null where her rules set no intact criterion that KG can break.</summary>
    public static KgLimit? At(Waterline waterline)
    {
        IEnumerable<Finding> Judge(double kg, double tcg) => waterline.Judge(waterline.Curves(kg, tcg));

        double kmt = waterline.Upright.Kmt;
        if (waterline.IsCertain)
        {
            return Search(kmt, Judge);
        }

        // Judging against every doubt is several times the work, so the estimate is scanned closely and the doubts only beneath it.
        bool SeemsToComply(double kg) => !waterline.Estimate(waterline.Curves(kg, 0)).Any(finding => finding.FailsAtEstimate);

        if (KgBand.Lowest(SeemsToComply, kmt, ScanSteps, Accuracy) is not { } likely)
        {
            return Unshown(null, kmt, Judge);
        }

        KgBand? shown = KgBand.Lowest(
            kg => kg <= likely.Top && Obstacle(Judge, kg) is null, likely.Over ?? likely.Top, DoubtScanSteps, Accuracy);
        if (shown?.Over > likely.Top)
        {
            bool doubtsCostNothing = Obstacle(Judge, likely.Top) is null;
            shown = doubtsCostNothing ? shown with { Top = likely.Top, Over = likely.Over } : shown with { Over = likely.Top };
        }

        return shown is null ? Unshown(likely, kmt, Judge) : Shown(shown, Judge);
    }

    /// <summary>
    /// Returns the top of the lowest band of KG in which every finding passes, or failing that the provisional limit; null where no KG
    /// breaks a criterion. The steps and accuracy are those of <see cref="KgBand.Lowest"/>.
    /// </summary>
    public static KgLimit? Search(double kmt, LoadingJudge judge, int steps = ScanSteps, double accuracy = Accuracy)
    {
        if (KgBand.Lowest(kg => Obstacle(judge, kg) is null, kmt, steps, accuracy) is { } shown)
        {
            return Shown(shown, judge);
        }

        return Unshown(KgBand.Lowest(kg => !judge(kg, 0).Any(finding => finding.FailsAtEstimate), kmt, steps, accuracy), kmt, judge);
    }

    private static Finding? Obstacle(LoadingJudge judge, double kg) => judge(kg, 0).FirstOrDefault(found => found.Status != Status.Pass);

    private static Func<double, double, bool> AllPass(LoadingJudge judge) =>
        (kg, tcg) => judge(kg, tcg).All(finding => finding.Status == Status.Pass);

    /// <summary>Returns the limit at the top of a band in which every finding passes; null if nothing fails above the band.</summary>
    private static KgLimit? Shown(KgBand band, LoadingJudge judge) => band.Over is { } over && Obstacle(judge, over) is { } obstacle
        ? new KgLimit(band.Top, obstacle) { KgMin = band.Bottom, Admits = AllPass(judge) }
        : null;

    /// <summary>Returns the limit where no KG is shown to comply, given any band in which nothing fails at the best estimate.</summary>
    private static KgLimit Unshown(KgBand? likely, double kmt, LoadingJudge judge)
    {
        if (likely is null)
        {
            // A failure that a doubt could undo leaves the limit undecided, and is no proof that no KG will do.
            return new KgLimit(null, CommonestObstacle(judge, 0, kmt, Status.Fail)) { Admits = AllPass(judge) };
        }

        return new KgLimit(null, CommonestObstacle(judge, likely.Bottom ?? 0, likely.Top, Status.NotAssessed))
        {
            Provisional = likely.Over is null ? null : likely.Top,
            Admits = AllPass(judge),
        };
    }

    /// <summary>
    /// Returns the finding that stands in the way at most heights of G in a range. It has the preferred status only if a finding of that
    /// status stands in the way at every height.
    /// </summary>
    private static Finding CommonestObstacle(LoadingJudge judge, double lowest, double highest, Status preferred)
    {
        const int Heights = 10;
        Finding[][] obstacles =
        [
            .. Enumerable.Range(0, Heights)
                .Select(n => judge(double.Lerp(lowest, highest, (double)n / Heights), 0).Where(f => f.Status != Status.Pass).ToArray()),
        ];
        bool isEverywhere = obstacles.All(findings => findings.Any(finding => finding.Status == preferred));
        return obstacles.SelectMany(findings => findings)
            .GroupBy(finding => (IsPreferred: finding.Status == preferred, finding.Rules, finding.Requirement.Id))
            .MaxBy(group => (group.Key.IsPreferred == isEverywhere, group.Count()))!
            .First();
    }

    /// <summary>Gives every finding at a fluid KG and a TCG to starboard.</summary>
    internal delegate IEnumerable<Finding> LoadingJudge(double kg, double tcg);
}
