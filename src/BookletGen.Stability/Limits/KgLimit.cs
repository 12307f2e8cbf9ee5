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
    public static KgLimit? At(Waterline waterline) =>
        Search(waterline.Upright.Kmt, (kg, tcg) => waterline.Judge(waterline.Curves(kg, tcg)));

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
        bool Admits(double kg, double tcg) => judge(kg, tcg).All(finding => finding.Status == Status.Pass);
        Finding? Obstacle(double kg) => judge(kg, 0).FirstOrDefault(finding => finding.Status != Status.Pass);

        if (KgBand.Lowest(kg => Obstacle(kg) is null, kmt, steps, accuracy) is { } shown)
        {
            return shown.Over is { } over ? new KgLimit(shown.Top, Obstacle(over)!) { KgMin = shown.Bottom, Admits = Admits } : null;
        }

        KgBand? likely = KgBand.Lowest(kg => !judge(kg, 0).Any(finding => finding.FailsAtEstimate), kmt, steps, accuracy);
        return likely is null
            ? new KgLimit(null, MostStubborn(judge, kmt, finding => finding.FailsAtEstimate)) { Admits = Admits }
            : new KgLimit(null, MostStubborn(judge, likely.Top, finding => finding.Status == Status.NotAssessed))
            {
                Provisional = likely.Over is null ? null : likely.Top,
                Admits = Admits,
            };
    }

    /// <summary>The requirement that stands in the way at most heights of G below a ceiling, preferring one of a given kind.</summary>
    private static Finding MostStubborn(Func<double, double, IEnumerable<Finding>> judge, double ceiling, Func<Finding, bool> preferred) =>
        Enumerable.Range(0, 10).SelectMany(n => judge(n * ceiling / 10, 0))
            .Where(finding => finding.Status != Status.Pass)
            .GroupBy(finding => (IsPreferred: preferred(finding), finding.Rules, finding.Requirement.Id))
            .MaxBy(group => (group.Key.IsPreferred, group.Count(), group.First().Status == Status.Fail))!
            .First();
}
