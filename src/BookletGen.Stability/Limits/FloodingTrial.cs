using BookletGen.Stability.Damage;
using BookletGen.Stability.Rules;

namespace BookletGen.Stability.Limits;

/// <summary>
/// Tries one flooding at one waterline with G in different places. A lower G is not always safer: she then lists and trims less, which
/// can sink a deck or an opening on her high side or at her high end. But each criterion bounds her heel and trim, or asks for a
/// lever, and levers are linear in G; so what she meets at the corners of a region of G, she is taken to meet inside it, but
/// for the heights at which <see cref="LeverDips"/> cut her range short.
/// </summary>
/// <param name="intact">Her waterline.</param>
/// <param name="flooding">What floods.</param>
/// <param name="atEstimate">Only a finding that fails at the best estimate is an obstacle; otherwise any that is not a pass.</param>
internal sealed class FloodingTrial(IntactState intact, Flooding flooding, bool atEstimate = false)
{
    private const int ScanSteps = 10;

    /// <summary>In metres.</summary>
    private const double Accuracy = 1e-5;

    /// <summary>In metres: how near a boundary must be bracketed while guesses close on it, and once it has to be bisected.</summary>
    private const double Settled = 5e-5, Bisected = 1e-3;

    private const int MostGuesses = 4;

    /// <summary>She trims about this fluid KG, whatever other the hull is then asked about.</summary>
    public IDamagedHull HullAt(double kg) => IDamagedHull.Of(intact.Balanced(kg), flooding);

    /// <summary>Whether she meets it with G anywhere in a band of KG, and up to an offset to either side.</summary>
    public bool IsMetThroughout(Interval band, double offset)
    {
        CentreOfGravity[] Corners(double kg) => offset == 0 ? [new(kg, 0)] : [new(kg, offset), new(kg, -offset)];

        IDamagedHull top = HullAt(band.Greatest);
        bool IsMetDownFrom(CentreOfGravity gravity)
        {
            var dips = new List<double>();
            return Obstacle(top, gravity, dips: dips) is null
                && dips.Where(band.Contains).All(kg => Obstacle(top, gravity with { Kg = kg }) is null);
        }

        bool IsMetAtBottom(IDamagedHull hull, double fall) => Corners(band.Least).All(gravity => Obstacle(hull, gravity, fall) is null);

        return Corners(band.Greatest).Prepend(new CentreOfGravity(band.Greatest, 0)).Distinct().All(IsMetDownFrom)
            && (IsMetAtBottom(top, band.Length) || IsMetAtBottom(HullAt(band.Least), 0));
    }

    /// <summary>The part of a band in which she meets it upright, and what fails just above that part or leaves none.</summary>
    public (Interval? Band, Finding? Obstacle) Narrowed(Interval band)
    {
        Probe top = At(band.Greatest);
        Probe? bottom = Obstacle(top.Hull, new CentreOfGravity(band.Least, 0), band.Length) is null ? null : At(band.Least);
        if (bottom?.Obstacle is null)
        {
            return Upward(band.Least, band.Least);
        }

        Probe? met = top.Obstacle is null ? top : Inside(band, top.Hull) ?? Inside(band, At(band.Middle).Hull);
        return met is null ? (null, bottom.Obstacle) : Upward(Boundary(met.Kg, bottom).Kg, met.Kg);

        (Interval?, Finding?) Upward(double least, double from)
        {
            (double greatest, Finding? obstacle) = top.Obstacle is null ? (band.Greatest, null) : Boundary(from, top);
            var dips = new List<double>();
            _ = Obstacle(top.Hull, new CentreOfGravity(greatest, 0), dips: dips);
            if (dips.Where(kg => kg > from && kg < greatest).Order().Select(At).FirstOrDefault(at => at.Obstacle != null) is { } failing)
            {
                (greatest, obstacle) = Boundary(from, failing);
            }

            return (new Interval(least, greatest), obstacle);
        }
    }

    /// <summary>With G on the centreline.</summary>
    public Finding? ObstacleAt(double kg) => At(kg).Obstacle;

    /// <summary>A finding that stands in the way, if there is one. She is heeled only until it is clear that there is none.</summary>
    /// <param name="hull">One from <see cref="HullAt"/>.</param>
    /// <param name="gravity">Before the damage.</param>
    /// <param name="fall">How far G is below that about which the hull trims, where the difference in trim must be allowed for.</param>
    /// <param name="dips">Receives the <see cref="LeverDips"/> of each curve that is looked at.</param>
    public Finding? Obstacle(IDamagedHull hull, CentreOfGravity gravity, double fall = 0, List<double>? dips = null)
    {
        if (!hull.Arises(gravity))
        {
            return null;
        }

        bool met = false;
        FloodingOutcome Seen(FloodingOutcome aftermath) =>
            fall == 0 || aftermath.Sides.Count == 0 ? aftermath : aftermath with { Sides = [.. aftermath.Sides.Select(Deeper)] };
        ResidualStability Deeper(ResidualStability side) => side.Plane is { } plane
            ? side with { Plane = plane with { Level = plane.Level + intact.TrimDrift(plane, fall) } }
            : side;
        Func<FloodingOutcome, bool> Enough(bool stage) => aftermath =>
        {
            FloodingOutcome seen = Seen(aftermath);
            met = flooding.Criteria.All(criterion => criterion.InStages != stage || criterion.IsMetIn(seen, atEstimate));
            return met || aftermath.IsWhole;
        };

        Finding? Worst(FloodingOutcome aftermath, bool stage)
        {
            dips?.AddRange(aftermath.Sides.SelectMany(LeverDips.Of));
            return met && aftermath.Fate == FloodedState.Floats ? null : Finding.Tightest(flooding.Criteria
                .Where(criterion => criterion.InStages == stage).Select(criterion => criterion.Judge(Seen(aftermath)))
                .Where(finding => atEstimate ? finding.FailsAtEstimate : finding.Status != Status.Pass));
        }

        FloodingOutcome final = hull.Final(gravity, Enough(stage: false));
        Finding? obstacle = Worst(final, stage: false);
        if (obstacle is null && flooding.Criteria.Any(criterion => criterion.InStages))
        {
            obstacle = hull.Stages(gravity, final, Enough(stage: true)).Select(stage => Worst(stage, stage: true))
                .FirstOrDefault(found => found is not null);
        }

        return obstacle;
    }

    private Probe At(double kg)
    {
        IDamagedHull hull = HullAt(kg);
        return new Probe(kg, hull, Obstacle(hull, new CentreOfGravity(kg, 0)));
    }

    /// <summary>A KG that she meets, where she fails at both ends of a band; null if the curves of a hull point to none.</summary>
    private Probe? Inside(Interval band, IDamagedHull hull) => Enumerable.Range(1, ScanSteps - 1)
        .Select(step => band.Least + (step * band.Length / ScanSteps))
        .Where(kg => Obstacle(hull, new CentreOfGravity(kg, 0)) is null)
        .Select(At).FirstOrDefault(probe => probe.Obstacle is null);

    /// <summary>
    /// The last KG that she meets on the way from one that she meets to one that she fails, and what fails beyond it. Her trim and her
    /// floodwater change with KG, so the curves of one hull only guess at it, and each guess is tried on a hull of its own.
    /// </summary>
    private (double Kg, Finding? Obstacle) Boundary(double met, Probe failing)
    {
        Probe last = failing;
        for (int round = 0; Math.Abs(failing.Kg - met) > (round < MostGuesses ? Settled : Bisected); round++)
        {
            (double from, double span, int way) = (met, Math.Abs(failing.Kg - met), Math.Sign(failing.Kg - met));
            Finding? ObstacleAfter(double step) => Obstacle(last.Hull, new CentreOfGravity(from + (way * step), 0));

            double guess = span / 2;
            if (round < MostGuesses)
            {
                KgBand clear = KgBand.Lowest(
                    step => step == 0 || (step < span - Accuracy && ObstacleAfter(step) is null), span, ScanSteps, Accuracy)!;
                if (last.Obstacle is null && clear.Top < Settled)
                {
                    return (met, ObstacleAfter(clear.Over!.Value) ?? failing.Obstacle);
                }

                guess = Math.Max(clear.Top - Accuracy, 0);
            }

            last = At(from + (way * guess));
            (met, failing) = last.Obstacle is null || guess == 0 ? (last.Kg, failing) : (met, last);
        }

        return (met, failing.Obstacle);
    }

    /// <summary>The flooding with G on the centreline at one KG, and with the trim and the floodwater of that KG.</summary>
    private sealed record Probe(double Kg, IDamagedHull Hull, Finding? Obstacle);
}
