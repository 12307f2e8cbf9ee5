using System.Collections.Concurrent;

namespace BookletGen.Stability.Limits;

/// <summary>Calculates KGmax of one configuration at any displacement and trim, once for each place. Safe for several threads.</summary>
internal sealed class KgLimitSampler
{
    /// <summary>The accuracy to which KGmax is found at a probe between the points of the table, in metres.</summary>
    private const double ProbeAccuracy = 3e-4;

    /// <summary>A probe starts its scan for KGmax at this share of the limit at the nearest point of the table.</summary>
    private const double ProbeStart = 0.97;

    /// <summary>The steps per KM of a probe's scan for KGmax: from just under the nearest limit, and from the baseline.</summary>
    private const int CloseSteps = 40, WideSteps = 10;

    /// <summary>
    /// KGmax is accepted if it lies between NearBelow times the KG that she was heeled about, and that KG. Otherwise she is heeled again
    /// about JustAbove times the limit, up to <see cref="MostSweeps"/> times.
    /// </summary>
    private const double NearBelow = 0.88, JustAbove = 1.01;

    private const int MostSweeps = 3;

    private readonly VesselModel vessel;
    private readonly Configuration configuration;
    private readonly double kg;
    private readonly Flooding[]? floodings;
    private readonly bool halved;
    private readonly ConcurrentDictionary<(double Mass, double Trim), Lazy<KgLimitPoint?>> samples = [];
    private Flooding[]? governing;
    private IReadOnlyList<KgLimitPoint> points = [];

    /// <summary>She trims about the given KG as she heels, unless KGmax is far from it. Null floodings leave damage out.</summary>
    public KgLimitSampler(VesselModel vessel, Configuration configuration, double kg, IReadOnlyList<Flooding>? floodings)
    {
        (this.vessel, this.configuration, this.kg) = (vessel, configuration, kg);
        IReadOnlyList<Flooding>? half = floodings is null ? null : Mirroring.WithoutMirrorImages(vessel, configuration, floodings);
        this.floodings = (half ?? floodings)?.SelectMany(flooding => flooding.AtAnyFill).ToArray();
        halved = half is not null;
        ShiftMoment = LiquidShift.BeyondMoments(vessel.Conditions, vessel.Tanks);
    }

    /// <inheritdoc cref="KgLimitTable.ShiftMoment"/>
    public double ShiftMoment { get; }

    /// <summary>Every point and probe that was calculated, by displacement and then by trim.</summary>
    public IReadOnlyList<KgLimitPoint> Samples =>
        [.. samples.OrderBy(sample => sample.Key).Select(sample => sample.Value.Value).OfType<KgLimitPoint>()];

    /// <summary>Calculates a point of the table, trying every flooding; null where her tables do not reach, or no KG is too high.</summary>
    public KgLimitPoint? Point(double mass, double trim)
    {
        KgLimitPoint? point = Calculate(mass, trim, floodings, KgLimit.At);
        samples[(mass, trim)] = new(point);
        return point;
    }

    /// <summary>Calculates KGmax between the points of the table, trying only the floodings that govern at some point.</summary>
    public KgLimitPoint? Probe(double mass, double trim) => samples.GetOrAdd(
        (mass, trim), _ => new(() => Calculate(mass, trim, governing, waterline => QuickLimit(waterline, Nearest(mass, trim))))).Value;

    /// <summary>Notes the table's points and the floodings that govern them, which probes start from. Call it before any probe.</summary>
    public void PrepareProbes(IReadOnlyList<KgLimitPoint> tabulated)
    {
        points = tabulated;
        ILookup<string?, KgLimitPoint> byCase = points.ToLookup(point => point.Exact.Case);
        governing = floodings?.Where(flooding => byCase.Contains(flooding.Case.Name))
            .OrderByDescending(flooding => byCase[flooding.Case.Name].Count()).ToArray();
    }

    /// <summary>
    /// Finds the intact KGmax of a probe. If she complies at the baseline and a little under the nearest point's limit, she is taken to
    /// comply in between, as at that point. Near a point that fails with G too low the band may be narrow, so it is searched in full.
    /// </summary>
    private static KgLimit? QuickLimit(Waterline waterline, KgLimit? nearest)
    {
        if (nearest?.KgMin is not null)
        {
            return KgLimit.At(waterline);
        }

        IEnumerable<Finding> Judge(double kg, double tcg) => waterline.Judge(waterline.Curves(kg, tcg));
        bool Passes(double kg) => Judge(kg, 0).All(finding => finding.Status == Status.Pass);

        double start = ProbeStart * (nearest?.IntactKgMax ?? nearest?.KgMax ?? 0);
        return start > 0 && Passes(start) && Passes(0)
            ? KgLimit.Search(waterline.Upright.Kmt, (kg, tcg) => kg <= start ? [] : Judge(kg, tcg), CloseSteps, ProbeAccuracy)
            : KgLimit.Search(waterline.Upright.Kmt, Judge, WideSteps, ProbeAccuracy);
    }

    private KgLimit? Nearest(double mass, double trim) =>
        points.MinBy(point => (Math.Abs(point.Displacement - mass), Math.Abs(point.Trim - trim)))?.Exact;

    private KgLimitPoint? Calculate(double mass, double trim, Flooding[]? tried, Func<Waterline, KgLimit?> intact)
    {
        if (configuration.Buoyancy.AtDisplacement(mass, trim).Value is not { } upright
            || configuration.Buoyancy.Heel(upright, kg).Value is not { } heeling)
        {
            return null;
        }

        Waterline WithLiquidShift(HeelingData solid) => new(vessel, configuration, upright, LiquidShift.Allowing(solid, ShiftMoment, mass));

        Waterline waterline = WithLiquidShift(heeling);
        KgLimit? limit = intact(waterline);

        // The height of G changes how a hull model trims as she heels, and so her levers and the heel at which she floods.
        double about = kg;
        for (int n = 0; n < MostSweeps && configuration.Tables.CrossCurves.Computed; n++)
        {
            if (limit?.Figure is not { } figure || (figure <= about && figure >= NearBelow * about))
            {
                break;
            }

            about = JustAbove * figure;
            if (configuration.Buoyancy.Heel(upright, about).Value is { } aboutLimit)
            {
                waterline = WithLiquidShift(aboutLimit);
                limit = intact(waterline);
            }
        }

        if (tried is not null)
        {
            limit = DamageLimit.Lowered(limit, IntactState.Of(waterline, weights: null), tried, halved);
        }

        return limit is null ? null : new KgLimitPoint(mass, trim, waterline, limit);
    }
}
