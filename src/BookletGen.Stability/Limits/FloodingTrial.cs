namespace BookletGen.Stability.Limits;

/// <summary>
/// Tries one flooding at one waterline with G in different places. A lower G is not always safer: she then lists and trims less, which
/// can sink a deck or an opening on her high side or at her high end. But each criterion bounds her heel and trim, or asks for a
/// lever, and levers are linear in G; so what she meets at the corners of a region of G, she is taken to meet inside it, but
/// for the heights at which <see cref="LeverDips"/> cut her range short.
/// </summary>
/// <param name="intact">Her waterline before the damage.</param>
/// <param name="flooding">The spaces that flood, and the criteria that she must then meet.</param>
/// <param name="atEstimate">If true, an obstacle is a finding that fails at the best estimate; otherwise any finding but a pass.</param>
internal sealed class FloodingTrial(IntactState intact, Flooding flooding, bool atEstimate = false)
{
    private const int ScanSteps = 10, MostGuesses = 4;

    /// <summary>The accuracy of each guess at the KG where a flooding starts to fail, in metres.</summary>
    private const double GuessAccuracy = 1e-5;

    /// <summary>How closely the limiting KG must be bracketed, in metres: while guesses close on it, and once it is bisected.</summary>
    private const double AccuracyByGuesses = 5e-5, AccuracyByBisection = 1e-3;

    /// <summary>Returns the flooded hull. She trims about this fluid KG, whatever KG the hull is later asked about.</summary>
    public IDamagedHull HullAt(double kg) => IDamagedHull.Of(intact.Balanced(kg), flooding);

    /// <summary>Returns whether she meets the flooding with G anywhere in a band of KG, and up to an offset to either side.</summary>
    public bool IsMetThroughout(Interval band, double offset)
    {
        double[] sides = offset == 0 ? [] : [offset, -offset];
        IDamagedHull top = HullAt(band.Greatest);
        foreach (double tcg in sides.Prepend(0))
        {
            var dips = new List<double>();
            if (Obstacle(top, new CentreOfGravity(band.Greatest, tcg), dips: dips) is not null
                || dips.Where(band.Contains).Any(kg => Obstacle(top, new CentreOfGravity(kg, tcg)) is not null))
            {
                return false;
            }
        }

        bool IsMetAtBottom(IDamagedHull hull, double fall) =>
            sides.DefaultIfEmpty(0).All(tcg => Obstacle(hull, new CentreOfGravity(band.Least, tcg), fall) is null);

        return IsMetAtBottom(top, band.Length) || IsMetAtBottom(HullAt(band.Least), 0);
    }

    /// <summary>
    /// Returns the part of a band of KG in which she meets the flooding with G on the centreline, and the finding that fails just above
    /// that part or leaves no part.
    /// </summary>
    public (Interval? Band, Finding? Obstacle) Narrowed(Interval band)
    {
        KgTrial top = At(band.Greatest);
        (double least, double met) = (band.Least, band.Least);
        bool mayFailAtBottom = Obstacle(top.Hull, new CentreOfGravity(band.Least, 0), band.Length) is not null;
        if (mayFailAtBottom && At(band.Least) is { Obstacle: not null } bottom)
        {
            KgTrial? inside = top.Obstacle is null ? top : MetInside(band, top.Hull) ?? MetInside(band, At(band.Middle).Hull);
            if (inside is null)
            {
                return (null, bottom.Obstacle);
            }

            (least, met) = (LastMet(inside.Kg, bottom).Kg, inside.Kg);
        }

        (double greatest, Finding? obstacle) = top.Obstacle is null ? (band.Greatest, null) : LastMet(met, top);
        var dips = new List<double>();
        _ = Obstacle(top.Hull, new CentreOfGravity(greatest, 0), dips: dips);
        if (dips.Where(kg => kg > met && kg < greatest).Order().Select(At).FirstOrDefault(at => at.Obstacle is not null) is { } failingDip)
        {
            (greatest, obstacle) = LastMet(met, failingDip);
        }

        return (new Interval(least, greatest), obstacle);
    }

    /// <summary>Returns the finding that stands in the way at a fluid KG with G on the centreline; null if none does.</summary>
    public Finding? ObstacleAt(double kg) => At(kg).Obstacle;

    /// <summary>Returns a finding that stands in the way, or null. She is heeled only until it is clear that none does.</summary>
    /// <param name="hull">A hull from <see cref="HullAt"/>.</param>
    /// <param name="gravity">Her centre of gravity before the damage.</param>
    /// <param name="fall">How far G is below the KG about which the hull trims, where the difference in trim must be allowed for.</param>
    /// <param name="dips">Receives the <see cref="LeverDips"/> of each curve that is looked at.</param>
    public Finding? Obstacle(IDamagedHull hull, CentreOfGravity gravity, double fall = 0, List<double>? dips = null)
    {
        if (!hull.Arises(gravity))
        {
            return null;
        }

        var atEnd = new OutcomeJudge(intact, flooding.Criteria.Where(criterion => !criterion.InStages), atEstimate, fall, dips);
        FloodingOutcome final = hull.Final(gravity, atEnd.IsHeeledEnough);
        Finding? obstacle = atEnd.Obstacle(final);
        if (obstacle is not null || !flooding.Criteria.Any(criterion => criterion.InStages))
        {
            return obstacle;
        }

        var inStages = new OutcomeJudge(intact, flooding.Criteria.Where(criterion => criterion.InStages), atEstimate, fall, dips);
        return hull.Stages(gravity, final, inStages.IsHeeledEnough).Select(inStages.Obstacle).FirstOrDefault(found => found is not null);
    }

    private KgTrial At(double kg)
    {
        IDamagedHull hull = HullAt(kg);
        return new KgTrial(kg, hull, Obstacle(hull, new CentreOfGravity(kg, 0)));
    }

    /// <summary>Finds a KG that she meets inside a band whose ends both fail; null if the curves of the given hull point to none.</summary>
    private KgTrial? MetInside(Interval band, IDamagedHull hull) => Enumerable.Range(1, ScanSteps - 1)
        .Select(step => band.Least + (step * band.Length / ScanSteps))
        .Where(kg => Obstacle(hull, new CentreOfGravity(kg, 0)) is null)
        .Select(At).FirstOrDefault(trial => trial.Obstacle is null);

    /// <summary>
    /// Returns the last KG that she meets on the way from a KG that she meets to a KG that she fails, and the finding that fails beyond.
    /// Her trim and floodwater change with KG, so one hull's curves only give a guess, which is then tried on a hull of its own.
    /// </summary>
    private (double Kg, Finding? Obstacle) LastMet(double met, KgTrial failing)
    {
        KgTrial last = failing;
        for (int round = 0; Math.Abs(failing.Kg - met) > (round < MostGuesses ? AccuracyByGuesses : AccuracyByBisection); round++)
        {
            (double from, double span, int direction) = (met, Math.Abs(failing.Kg - met), Math.Sign(failing.Kg - met));
            Finding? ObstacleAfter(double step) => Obstacle(last.Hull, new CentreOfGravity(from + (direction * step), 0));
            bool SeemsMet(double step) => step == 0 || (step < span - GuessAccuracy && ObstacleAfter(step) is null);

            double guess = span / 2;
            if (round < MostGuesses)
            {
                KgBand clear = KgBand.Lowest(SeemsMet, span, ScanSteps, GuessAccuracy)!;
                if (last.Obstacle is null && clear.Top < AccuracyByGuesses)
                {
                    return (met, ObstacleAfter(clear.Over!.Value) ?? failing.Obstacle);
                }

                guess = Math.Max(clear.Top - GuessAccuracy, 0);
            }

            last = At(from + (direction * guess));
            (met, failing) = last.Obstacle is null || guess == 0 ? (last.Kg, failing) : (met, last);
        }

        return (met, failing.Obstacle);
    }

    /// <summary>The flooding tried with G on the centreline at one KG, with the trim and the floodwater of that KG.</summary>
    private sealed record KgTrial(double Kg, IDamagedHull Hull, Finding? Obstacle);

    /// <summary>Judges outcomes by one set of criteria with G in one place, as the hull heels further and further.</summary>
    private sealed class OutcomeJudge(
        IntactState intact, IEnumerable<DamageCriterion> criteria, bool atEstimate, double fall, List<double>? dips)
    {
        /// <summary>The outcome that was last seen to meet every criterion. Only that very outcome is spared a full judgement.</summary>
        private FloodingOutcome? met;

        public bool IsHeeledEnough(FloodingOutcome outcome)
        {
            FloodingOutcome deepened = AllowingForTrim(outcome);
            met = criteria.All(criterion => criterion.IsMetIn(deepened, atEstimate)) ? outcome : null;
            return met is not null || outcome.IsWhole;
        }

        public Finding? Obstacle(FloodingOutcome outcome)
        {
            dips?.AddRange(outcome.Sides.SelectMany(LeverDips.Of));
            if (ReferenceEquals(outcome, met) && outcome.Fate == FloodedState.Floats)
            {
                return null;
            }

            return Finding.Tightest(criteria.Select(criterion => criterion.Judge(AllowingForTrim(outcome)))
                .Where(finding => atEstimate ? finding.FailsAtEstimate : finding.Status != Status.Pass));
        }

        private FloodingOutcome AllowingForTrim(FloodingOutcome outcome) =>
            fall == 0 || outcome.Sides.Count == 0 ? outcome : outcome with { Sides = [.. outcome.Sides.Select(Deeper)] };

        private ResidualStability Deeper(ResidualStability side) =>
            side.Plane is { } plane ? side with { Plane = plane with { Level = plane.Level + intact.TrimDrift(plane, fall) } } : side;
    }
}
