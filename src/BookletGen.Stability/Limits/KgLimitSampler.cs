using System.Collections.Concurrent;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Loading;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Limits;

/// <summary>Works the limit of one configuration at any displacement and trim, once for each place. Safe for several threads.</summary>
internal sealed class KgLimitSampler
{
    /// <summary>In metres, to which a probe finds the limit.</summary>
    private const double ProbeAccuracy = 3e-4;

    /// <summary>A probe starts its scan at this share of the limit at the nearest point.</summary>
    private const double ProbeStart = 0.97;

    /// <summary>Steps to the metacentre, for a scan from there and for one from the baseline.</summary>
    private const int CloseSteps = 40, WideSteps = 10;

    /// <summary>A limit stands if it is between this share of the KG that she was heeled about, and that KG.</summary>
    private const double NearBelow = 0.88;

    /// <summary>Otherwise she is heeled again about this multiple of it, up to so many times.</summary>
    private const double JustAbove = 1.01;

    private const int MostSweeps = 3;

    private readonly Vessel vessel;
    private readonly Configuration configuration;
    private readonly double kg;
    private readonly Flooding[]? floodings;
    private readonly bool halved;
    private readonly double shiftMoment;
    private readonly ConcurrentDictionary<(double Mass, double Trim), Lazy<KgLimitPoint?>> samples = [];
    private Flooding[]? governing;
    private IReadOnlyList<KgLimitPoint> points = [];

    /// <param name="vessel">Gives the rules.</param>
    /// <param name="configuration">Gives the hull.</param>
    /// <param name="kg">About which she trims as she heels, unless her limit is far from it.</param>
    /// <param name="floodings">Those that lower the limit; null where damage is not assessed.</param>
    public KgLimitSampler(Vessel vessel, Configuration configuration, double kg, IReadOnlyList<Flooding>? floodings)
    {
        (this.vessel, this.configuration, this.kg) = (vessel, configuration, kg);
        IReadOnlyList<Flooding>? half = floodings is null ? null : Mirroring.Halved(vessel, configuration, floodings);
        this.floodings = (half ?? floodings)?.SelectMany(flooding => flooding.AtAnyFill).ToArray();
        halved = half is not null;
        shiftMoment = LiquidShift.BeyondMoments(vessel);
    }

    /// <summary>All that were worked, by displacement and then by trim.</summary>
    public IReadOnlyList<KgLimitPoint> Samples =>
        [.. samples.OrderBy(sample => sample.Key).Select(sample => sample.Value.Value).OfType<KgLimitPoint>()];

    /// <summary>A point of the table, at which every flooding is tried. Null where her tables do not reach, or no KG is too high.</summary>
    public KgLimitPoint? Point(double mass, double trim)
    {
        KgLimitPoint? point = Work(mass, trim, floodings, KgLimit.At);
        samples[(mass, trim)] = new(point);
        return point;
    }

    /// <summary>A place between the points, at which only the floodings that govern one of them are tried.</summary>
    public KgLimitPoint? Probe(double mass, double trim) => samples.GetOrAdd(
        (mass, trim), _ => new(() => Work(mass, trim, governing, waterline => Quickly(waterline, Nearest(mass, trim))))).Value;

    /// <summary>Sets the probes by what the points show. Call it before any probe.</summary>
    public void Learn(IReadOnlyList<KgLimitPoint> tabulated)
    {
        points = tabulated;
        ILookup<string?, KgLimitPoint> byCase = points.ToLookup(point => point.Exact.Case);
        governing = floodings?.Where(flooding => byCase.Contains(flooding.Case.Name))
            .OrderByDescending(flooding => byCase[flooding.Case.Name].Count()).ToArray();
    }

    /// <summary>
    /// A probe that complies at the baseline, and a little under the limit of the nearest point, is taken to comply between the two,
    /// as that point does. Near a point that fails with G too low the band may be narrow, so it is searched in full.
    /// </summary>
    private static KgLimit? Quickly(Waterline waterline, KgLimit? nearest)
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

    private KgLimitPoint? Work(double mass, double trim, Flooding[]? tried, Func<Waterline, KgLimit?> intact)
    {
        if (configuration.Buoyancy.AtDisplacement(mass, trim).Value is not { } upright
            || configuration.Buoyancy.Heel(upright, kg).Value is not { } heeling)
        {
            return null;
        }

        var waterline = new Waterline(vessel, configuration, upright, LiquidShift.Allowing(heeling, shiftMoment, mass));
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
                waterline = new Waterline(vessel, configuration, upright, LiquidShift.Allowing(aboutLimit, shiftMoment, mass));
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
