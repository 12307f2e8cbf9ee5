using BookletGen.Stability.Damage;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Limits;

/// <summary>KGmax over all the displacements and trims that the tables of one configuration cover.</summary>
/// <param name="Configuration">The configuration.</param>
/// <param name="Trims">Rising.</param>
/// <param name="Rows">Rising in displacement.</param>
internal sealed record KgLimitTable(Configuration Configuration, IReadOnlyList<double> Trims, IReadOnlyList<KgLimitRow> Rows)
{
    private const int MostRows = 30;

    /// <summary>Beyond <see cref="ManyFloodings"/> the table has fewer rows, since each point tries them all.</summary>
    private const int MostRowsWithManyFloodings = 12, ManyFloodings = 50;

    /// <param name="vessel">Gives the rules.</param>
    /// <param name="configuration">Gives the hull, and the displacements and trims.</param>
    /// <param name="kg">About which she trims as she heels.</param>
    /// <param name="floodings">Those that lower the limit; none where damage is not assessed.</param>
    /// <param name="step">Told of each point that is done.</param>
    public static KgLimitTable Of(
        Vessel vessel, Configuration configuration, double kg, IReadOnlyList<Flooding>? floodings = null, Action? step = null)
    {
        IReadOnlyList<double> trims = configuration.Tables.Trims;
        double[] displacements = Displacements(vessel, configuration);
        IReadOnlyList<Flooding>? half = floodings is null ? null : Mirroring.Halved(vessel, configuration, floodings);
        Flooding[] tried = [.. (half ?? floodings ?? []).SelectMany(flooding => flooding.AtAnyFill)];

        KgLimitPoint? At(double displacement, double trim)
        {
            if (configuration.Buoyancy.AtDisplacement(displacement, trim).Value is not { } upright
                || configuration.Buoyancy.Heel(upright, kg).Value is not { } heeling)
            {
                return null;
            }

            var waterline = new Waterline(vessel, configuration, upright, heeling);
            KgLimit? limit = KgLimit.At(waterline);
            limit = floodings is null
                ? limit
                : DamageLimit.Lowered(limit, IntactState.Of(waterline, weights: null), tried, half is not null);
            return limit is null ? null : new KgLimitPoint(upright, limit);
        }

        KgLimitPoint?[] points = Cores.Map([.. Enumerable.Range(0, displacements.Length * trims.Count)], n =>
        {
            KgLimitPoint? point = At(displacements[n / trims.Count], trims[n % trims.Count]);
            step?.Invoke();
            return point;
        });
        IEnumerable<KgLimitRow> rows =
            displacements.Select((displacement, n) => new KgLimitRow(displacement, points[(n * trims.Count)..((n + 1) * trims.Count)]));
        return new KgLimitTable(configuration, trims, [.. rows.Where(row => row.Points.Any(point => point is not null))]);
    }

    /// <summary>How many points the table will have.</summary>
    public static int Size(Vessel vessel, Configuration configuration) =>
        Displacements(vessel, configuration).Length * configuration.Tables.Trims.Count;

    /// <summary>
    /// The worst-trim limit as it is read from the printed table, between its rows. Null outside it, or beside a row with none.
    /// </summary>
    public double? WorstAt(double displacement) =>
        Rows.Count > 0
            && Bracket.Find(Rows, row => row.Displacement, displacement) is { Lower.Worst.KgMax: not null, Upper.Worst.KgMax: not null } at
            ? at.Interpolate(row => row.Worst.KgMax!.Value)
            : null;

    /// <summary>The one limit that holds at every trim over a range of displacement; null unless there is a limit throughout.</summary>
    public double? WorstOver(Interval displacements)
    {
        double?[] limits =
        [
            WorstAt(displacements.Least), WorstAt(displacements.Greatest),
            .. Rows.Where(row => displacements.Contains(row.Displacement)).Select(row => row.Worst.KgMax),
        ];
        return limits.Contains(null) ? null : limits.Min();
    }

    /// <summary>Round displacements, and the ends of the range rounded inward to the printed precision.</summary>
    private static double[] Displacements(Vessel vessel, Configuration configuration)
    {
        Interval range = configuration.Tables.Displacements;
        if (range.Length <= 0)
        {
            return range.Length == 0 ? [range.Least] : [];
        }

        double step = Steps.Round(range.Length, vessel.Subdivision?.Floodings.Count > ManyFloodings ? MostRowsWithManyFloodings : MostRows);
        double precision = step < 1 ? 0.001 : 0.1;
        double[] ends =
        [
            Steps.Within(range.Least, range.Greatest, precision).FirstOrDefault(range.Least),
            Steps.Within(range.Greatest - precision, range.Greatest, precision).Last(),
        ];
        return [.. Steps.Within(range.Least, range.Greatest, step).Concat(ends).Distinct().Order()];
    }
}

/// <param name="Displacement">In tonnes.</param>
/// <param name="Points">One for each trim of the table; null where the tables do not reach.</param>
internal sealed record KgLimitRow(double Displacement, IReadOnlyList<KgLimitPoint?> Points)
{
    /// <summary>The limit that holds at every trim.</summary>
    public KgLimit Worst => KgLimit.Lowest(Points.Select(point => point?.Limit))!;
}

internal sealed record KgLimitPoint(Hydrostatics Upright, KgLimit Limit);
