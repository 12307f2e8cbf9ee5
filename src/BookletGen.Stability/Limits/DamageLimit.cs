using BookletGen.Stability.Damage;
using BookletGen.Stability.Rules;

namespace BookletGen.Stability.Limits;

/// <summary>Narrows an intact band of KG, from above and from below, until she meets every damage case too.</summary>
internal sealed class DamageLimit
{
    /// <summary>The offset of G at which each flooding is first tried, as a share of her beam: the calculator asks about as much.</summary>
    private const double SmallOffset = 0.0021;

    private readonly IntactState intact;
    private readonly double offset;
    private readonly List<(Flooding Flooding, double MetTo)> tried = [];

    /// <summary>Null once no KG is left, even at the best estimate.</summary>
    private Interval? band;

    /// <summary>What sets the top of the band, or leaves no band; null while nothing does.</summary>
    private Cause? bound;

    /// <summary>What keeps any KG from being shown to comply. Once there is a doubt, the band is that of the best estimate.</summary>
    private Cause? doubt;

    private DamageLimit(KgLimit? limit, IntactState intact)
    {
        this.intact = intact;
        offset = SmallOffset * (intact.Vessel.Dimensions.Beam ?? 0);
        band = new Interval(limit?.KgMin ?? 0, limit?.Figure ?? (2 * intact.Upright.Kmt));
        if (limit is { Figure: null, Governing.FailsAtEstimate: true })
        {
            (band, bound) = (null, new Cause(limit.Governing, limit.Case));
        }
        else if (limit is not null)
        {
            var cause = new Cause(limit.Governing, limit.Case);
            (bound, doubt) = (limit.Figure is null ? null : cause, limit.KgMax is null ? cause : null);
        }

        if (intact.Subdivision.Findings.FirstOrDefault(finding => finding.Status != Status.Pass) is { } open)
        {
            doubt ??= new Cause(open, null);
        }
    }

    /// <summary>
    /// The limit for intact and damage together. It is provisional where a finding that is not assessed is all that stands in the way.
    /// </summary>
    /// <param name="limit">Intact; null where she has no intact criterion.</param>
    /// <param name="intact">Her waterline, and what is in her tanks.</param>
    /// <param name="floodings">The work is least with the likeliest to govern first.</param>
    /// <param name="halved">They stand for their mirror images too.</param>
    public static KgLimit? Lowered(KgLimit? limit, IntactState intact, IReadOnlyList<Flooding> floodings, bool halved = false)
    {
        var search = new DamageLimit(limit, intact);

        // Tanks filled to the level of G come last, when that level is nearly known.
        foreach (Flooding flooding in floodings.OrderBy(flooding => flooding.FillsToG))
        {
            if (search.band is { } band && flooding.IsDistinctAt(band.Greatest))
            {
                search.Narrow(band, flooding);
            }
        }

        return search.Result(limit, halved);
    }

    /// <summary>Most floodings are met throughout the band with G a little to either side as well, which is noted for later.</summary>
    private void Narrow(Interval known, Flooding flooding)
    {
        var trial = new FloodingTrial(intact, flooding, atEstimate: doubt is not null);
        bool easy = trial.IsMetThroughout(known, offset);
        tried.Add((flooding, easy ? offset : 0));
        if (easy)
        {
            return;
        }

        (Interval? narrowed, Finding? obstacle) = trial.Narrowed(known);
        if (narrowed is null && doubt is null)
        {
            (narrowed, obstacle) = new FloodingTrial(intact, flooding, atEstimate: true).Narrowed(known);
            if (narrowed is { } likely)
            {
                // A band too narrow for the first scan to find may be met after all.
                doubt = trial.ObstacleAt(likely.Middle) is { } open ? new Cause(open, flooding.Case.Name) : null;
            }
        }

        band = narrowed;
        bound = obstacle is null ? bound : new Cause(obstacle, flooding.Case.Name);
    }

    private KgLimit? Result(KgLimit? limit, bool halved)
    {
        if ((band is null ? bound : doubt ?? bound) is not { } cause)
        {
            return null;
        }

        var unshown = new KgLimit(null, cause.Finding)
        {
            Case = cause.Case,
            KgMin = band?.Least > 0 ? band.Value.Least : null,
            IntactKgMax = limit?.KgMax,
            Admits = (_, _) => false,
        };
        if (band is not { } met || doubt is not null)
        {
            return unshown with { Provisional = bound is null ? null : band?.Greatest };
        }

        var listed = new ListedDamage(intact, met, tried);
        return unshown with
        {
            KgMax = met.Greatest,
            Admits = (kg, tcg) => limit?.Admits(kg, tcg) != false && listed.Admits(new(kg, tcg))
                && (!halved || listed.Admits(new(kg, -tcg))),
        };
    }

    private sealed record Cause(Finding Finding, string? Case);
}
