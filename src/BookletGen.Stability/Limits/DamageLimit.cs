namespace BookletGen.Stability.Limits;

/// <summary>Narrows the band of KG that the intact criteria allow, from above and below, until she meets every damage case too.</summary>
internal sealed class DamageLimit
{
    /// <summary>The TCG at which each flooding is first tried, as a share of her beam: about what the workbook asks for.</summary>
    private const double SmallOffset = 0.0021;

    private readonly IntactState intact;
    private readonly double offset;
    private readonly List<(Flooding Flooding, double MetToTcg)> tried = [];

    /// <summary>The band of KG that meets everything tried so far; null once no KG is left, even at the best estimate.</summary>
    private Interval? band;

    /// <summary>The finding that sets the top of the band, or that leaves no band; null until one is found.</summary>
    private Cause? bound;

    /// <summary>The finding that keeps any KG from being shown to comply. Once it is set, the band is only the best estimate.</summary>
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
            bound = limit.Figure is null ? null : cause;
            doubt = limit.KgMax is null ? cause : null;
        }

        if (intact.Subdivision.Findings.FirstOrDefault(finding => finding.Status != Status.Pass) is { } notPassed)
        {
            doubt ??= new Cause(notPassed, null);
        }
    }

    /// <summary>Returns KGmax, intact and damaged: provisional if only a finding that is not assessed stands in the way.</summary>
    /// <param name="limit">The intact limit; null where she has no intact criterion.</param>
    /// <param name="intact">Her waterline, and what is in her tanks.</param>
    /// <param name="floodings">The floodings to meet. The search is quickest with the likeliest to govern first.</param>
    /// <param name="halved">Whether each flooding stands for its mirror image too.</param>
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

    /// <summary>Narrows the band to what one flooding allows. Most floodings allow all of it, even with G slightly off centre.</summary>
    private void Narrow(Interval known, Flooding flooding)
    {
        var trial = new FloodingTrial(intact, flooding, atEstimate: doubt is not null);
        bool isMetThroughout = trial.IsMetThroughout(known, offset);
        tried.Add((flooding, isMetThroughout ? offset : 0));
        if (isMetThroughout)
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
                doubt = trial.ObstacleAt(likely.Middle) is { } undecided ? new Cause(undecided, flooding.Case.Name) : null;
            }
        }

        band = narrowed;
        bound = obstacle is null ? bound : new Cause(obstacle, flooding.Case.Name);
    }

    private KgLimit? Result(KgLimit? limit, bool halved)
    {
        Cause? cause = band is not null && doubt is not null ? doubt : bound;
        if (cause is null)
        {
            return null;
        }

        var withoutFigure = new KgLimit(null, cause.Finding)
        {
            Case = cause.Case,
            KgMin = band?.Least > 0 ? band.Value.Least : null,
            IntactKgMax = limit?.KgMax,
            Admits = (_, _) => false,
        };
        if (band is not { } met || doubt is not null)
        {
            return withoutFigure with { Provisional = bound is null ? null : band?.Greatest };
        }

        var listed = new ListedDamage(intact, met, tried);
        return withoutFigure with
        {
            KgMax = met.Greatest,
            Admits = (kg, tcg) => limit?.Admits(kg, tcg) != false && listed.Admits(new(kg, tcg))
                && (!halved || listed.Admits(new(kg, -tcg))),
        };
    }

    private sealed record Cause(Finding Finding, string? Case);
}
