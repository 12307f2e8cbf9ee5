using BookletGen.Stability.Rules;

namespace BookletGen.Stability.Limits;

/// <summary>The highest fluid KG at one displacement and trim, with no list.</summary>
/// <param name="KgMax">Null where no KG is shown to comply.</param>
/// <param name="Governing">The finding that fails just above it, or that no KG can satisfy.</param>
internal sealed record KgLimit(double? KgMax, Finding Governing)
{
    /// <summary>How many steps the scan takes from the baseline to the metacentre.</summary>
    private const int ScanSteps = 100;

    /// <summary>In metres; a tenth of the last decimal in results.json.</summary>
    private const double Accuracy = 1e-7;

    /// <summary>The steps of the scan against every doubt, from the baseline to the limit at the best estimate.</summary>
    private const int DoubtScanSteps = 40;

    /// <summary>The damage case or configuration in which the governing finding arises, where there are several.</summary>
    public string? Case { get; init; }

    /// <summary>
    /// Set where no KG is shown to comply only because her data leaves a doubt: the limit at the best estimate, and without the
    /// criteria that have none. It proves nothing, and is marked provisional wherever it is shown.
    /// </summary>
    public double? Provisional { get; init; }

    /// <summary>The figure to show: the limit, or else the provisional one.</summary>
    public double? Figure => KgMax ?? Provisional;

    /// <summary>Set where she also fails at some lower KG: the bottom of the band in which she complies.</summary>
    public double? KgMin { get; init; }

    /// <summary>Where damage is assessed too: the limit that her intact criteria alone would set.</summary>
    public double? IntactKgMax { get; init; }

    /// <summary>Whether all that the limit stands for is met at a fluid KG and a TCG to starboard. For one thread at a time.</summary>
    public required Func<double, double, bool> Admits { get; init; }

    /// <summary>The lower of several limits; having none is lowest. Null if none is given.</summary>
    public static KgLimit? Lowest(IEnumerable<KgLimit?> limits)
    {
        KgLimit[] all = [.. limits.OfType<KgLimit>()];
        return all.MinBy(limit => (limit.KgMax ?? double.NegativeInfinity, limit.Figure ?? double.NegativeInfinity, limit.Governing.Status))
            is { } lowest
            ? lowest with
            {
                Provisional = lowest.Provisional is null ? null : all.Min(limit => limit.Figure),
                Admits = (kg, tcg) => all.All(limit => limit.Admits(kg, tcg)),
            }
            : null;
    }

    /// <summary>Null where her rules set no intact criterion that KG can break.</summary>
    public static KgLimit? At(Waterline waterline)
    {
        IEnumerable<Finding> Judge(double kg, double tcg) => waterline.Judge(waterline.Curves(kg, tcg));

        double kmt = waterline.Upright.Kmt;
        if (waterline.IsCertain)
        {
            return Search(kmt, Judge);
        }

        // Judging against every doubt is several times the work, so the estimate is scanned closely and the doubts only beneath it.
        KgBand? likely = KgBand.Lowest(
            kg => !waterline.Estimate(waterline.Curves(kg, 0)).Any(finding => finding.FailsAtEstimate), kmt, ScanSteps, Accuracy);
        KgBand? shown = likely is null ? null : KgBand.Lowest(
            kg => kg <= likely.Top && Obstacle(Judge, kg) is null, likely.Over ?? likely.Top, DoubtScanSteps, Accuracy);
        if (likely is not null && shown?.Over > likely.Top)
        {
            bool costsNothing = Obstacle(Judge, likely.Top) is null;
            shown = costsNothing ? shown with { Top = likely.Top, Over = likely.Over } : shown with { Over = likely.Top };
        }

        return Of(shown, () => likely, kmt, Judge);
    }

    /// <summary>
    /// The top of the lowest band of KG in which every finding passes; where there is no such band, the provisional limit.
    /// Null where no KG breaks a criterion.
    /// </summary>
    /// <param name="kmt">Sets the step of the scan, which gives up at twice this height.</param>
    /// <param name="judge">The findings at a fluid KG and a TCG.</param>
    /// <param name="steps">Of the scan, from the baseline to <paramref name="kmt"/>.</param>
    /// <param name="accuracy">In metres.</param>
    public static KgLimit? Search(
        double kmt, Func<double, double, IEnumerable<Finding>> judge, int steps = ScanSteps, double accuracy = Accuracy)
    {
        KgBand? shown = KgBand.Lowest(kg => Obstacle(judge, kg) is null, kmt, steps, accuracy);
        KgBand? Likely() => KgBand.Lowest(kg => !judge(kg, 0).Any(finding => finding.FailsAtEstimate), kmt, steps, accuracy);

        return Of(shown, Likely, kmt, judge);
    }

    private static Finding? Obstacle(Func<double, double, IEnumerable<Finding>> judge, double kg) =>
        judge(kg, 0).FirstOrDefault(finding => finding.Status != Status.Pass);

    /// <param name="shown">The band in which every finding passes.</param>
    /// <param name="likely">Gives the band in which none fails at the best estimate.</param>
    /// <param name="kmt">Her metacentre.</param>
    /// <param name="judge">The findings at a fluid KG and a TCG.</param>
    private static KgLimit? Of(KgBand? shown, Func<KgBand?> likely, double kmt, Func<double, double, IEnumerable<Finding>> judge)
    {
        bool Admits(double kg, double tcg) => judge(kg, tcg).All(finding => finding.Status == Status.Pass);

        if (shown is not null)
        {
            return shown.Over is { } over && Obstacle(judge, over) is { } obstacle
                ? new KgLimit(shown.Top, obstacle) { KgMin = shown.Bottom, Admits = Admits }
                : null;
        }

        if (likely() is not { } band)
        {
            // A failure that a doubt could undo leaves the limit undecided, and is no proof that no KG will do.
            return new KgLimit(null, MostStubborn(judge, 0, kmt, finding => finding.Status == Status.Fail)) { Admits = Admits };
        }

        return new KgLimit(null, MostStubborn(judge, band.Bottom ?? 0, band.Top, finding => finding.Status == Status.NotAssessed))
        {
            Provisional = band.Over is null ? null : band.Top,
            Admits = Admits,
        };
    }

    /// <summary>
    /// The requirement that stands in the way at most heights of G in a range. It is of the preferred kind only if one of that kind
    /// stands in the way at each height.
    /// </summary>
    private static Finding MostStubborn(
        Func<double, double, IEnumerable<Finding>> judge, double lowest, double highest, Func<Finding, bool> preferred)
    {
        const int Heights = 10;
        Finding[][] obstacles =
        [
            .. Enumerable.Range(0, Heights)
                .Select(n => judge(double.Lerp(lowest, highest, (double)n / Heights), 0).Where(f => f.Status != Status.Pass).ToArray()),
        ];
        bool isEverywhere = obstacles.All(findings => findings.Any(preferred));
        return obstacles.SelectMany(findings => findings)
            .GroupBy(finding => (IsPreferred: preferred(finding), finding.Rules, finding.Requirement.Id))
            .MaxBy(group => (group.Key.IsPreferred == isEverywhere, group.Count()))!
            .First();
    }
}
