using System.Collections.Concurrent;
using BookletGen.Stability.Damage;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Limits;

/// <summary>Works the limit of one configuration at any displacement and trim, once for each place. Safe for several threads.</summary>
internal sealed class KgLimitSampler
{
    /// <summary>A probe scans KG in fewer steps than a point does, and finds the limit to this many metres.</summary>
    private const double ProbeAccuracy = 2e-5;

    private const int ProbeSteps = 20;

    private readonly Vessel vessel;
    private readonly Configuration configuration;
    private readonly double kg;
    private readonly Flooding[]? floodings;
    private readonly bool halved;
    private readonly ConcurrentDictionary<(double Mass, double Trim), Lazy<KgLimitPoint?>> samples = [];
    private Flooding[]? governing;
    private bool hasNarrowBands;

    /// <param name="vessel">Gives the rules.</param>
    /// <param name="configuration">Gives the hull.</param>
    /// <param name="kg">About which she trims as she heels, unless her limit is higher.</param>
    /// <param name="floodings">Those that lower the limit; null where damage is not assessed.</param>
    public KgLimitSampler(Vessel vessel, Configuration configuration, double kg, IReadOnlyList<Flooding>? floodings)
    {
        (this.vessel, this.configuration, this.kg) = (vessel, configuration, kg);
        IReadOnlyList<Flooding>? half = floodings is null ? null : Mirroring.Halved(vessel, configuration, floodings);
        this.floodings = (half ?? floodings)?.SelectMany(flooding => flooding.AtAnyFill).ToArray();
        halved = half is not null;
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
    public KgLimitPoint? Probe(double mass, double trim) =>
        samples.GetOrAdd((mass, trim), _ => new(() => Work(mass, trim, governing, hasNarrowBands ? KgLimit.At : Quickly))).Value;

    /// <summary>Sets the probes by what the points show. Call it before any probe.</summary>
    public void Learn(IReadOnlyList<KgLimitPoint> points)
    {
        hasNarrowBands = points.Any(point => point.Exact.KgMin is not null);
        ILookup<string?, KgLimitPoint> byCase = points.ToLookup(point => point.Exact.Case);
        governing = floodings?.Where(flooding => byCase.Contains(flooding.Case.Name))
            .OrderByDescending(flooding => byCase[flooding.Case.Name].Count()).ToArray();
    }

    private static KgLimit? Quickly(Waterline waterline) =>
        KgLimit.Search(waterline.Upright.Kmt, (kg, tcg) => waterline.Judge(waterline.Curves(kg, tcg)), ProbeSteps, ProbeAccuracy);

    private KgLimitPoint? Work(double mass, double trim, Flooding[]? tried, Func<Waterline, KgLimit?> intact)
    {
        if (configuration.Buoyancy.AtDisplacement(mass, trim).Value is not { } upright
            || configuration.Buoyancy.Heel(upright, kg).Value is not { } heeling)
        {
            return null;
        }

        var waterline = new Waterline(vessel, configuration, upright, heeling);
        KgLimit? limit = intact(waterline);
        if (limit?.Figure is { } higher && higher > kg && configuration.Tables.CrossCurves.Computed
            && configuration.Buoyancy.Heel(upright, higher).Value is { } aboutLimit)
        {
            waterline = new Waterline(vessel, configuration, upright, aboutLimit);
            limit = intact(waterline);
        }

        if (tried is not null)
        {
            limit = DamageLimit.Lowered(limit, IntactState.Of(waterline, weights: null), tried, halved);
        }

        return limit is null ? null : new KgLimitPoint(mass, trim, waterline, limit);
    }
}
