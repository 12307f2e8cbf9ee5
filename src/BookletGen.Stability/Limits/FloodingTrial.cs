using BookletGen.Stability.Damage;
using BookletGen.Stability.Rules;

namespace BookletGen.Stability.Limits;

/// <summary>
/// Tries one flooding at one waterline with G in different places. A lower G is not always safer: she then lists and trims less, which
/// can sink a deck or an opening on her high side or at her high end. But each criterion bounds her heel and trim, or asks for a
/// lever, and levers are linear in G; so what she meets at the corners of a region of G, she is taken to meet inside it.
/// </summary>
/// <param name="intact">Her waterline.</param>
/// <param name="flooding">What floods.</param>
/// <param name="atEstimate">Only a finding that fails at the best estimate is an obstacle; otherwise any that is not a pass.</param>
internal sealed class FloodingTrial(IntactState intact, Flooding flooding, bool atEstimate = false)
{
    private const int ScanSteps = 10;

    /// <summary>In metres.</summary>
    private const double Accuracy = 1e-5;

    /// <summary>She trims about this fluid KG, whatever other the hull is then asked about.</summary>
    public IDamagedHull HullAt(double kg) => IDamagedHull.Of(intact.Balanced(kg), flooding);

    /// <summary>Whether she meets it with G anywhere in a band of KG, and up to an offset to either side.</summary>
    public bool IsMetThroughout(Interval band, double offset)
    {
        Gravity[] Corners(double kg) => offset == 0 ? [new(kg, 0)] : [new(kg, offset), new(kg, -offset)];
        bool IsMetAt(IDamagedHull hull, double kg) => Corners(kg).All(gravity => Obstacle(hull, gravity) is null);

        IDamagedHull top = HullAt(band.Greatest);
        return IsMetAt(top, band.Greatest)
            && (Corners(band.Least).All(gravity => Obstacle(top, gravity, band.Length) is null) || IsMetAt(HullAt(band.Least), band.Least));
    }

    /// <summary>The part of a band in which she meets it upright, and what fails just above that part or leaves none.</summary>
    public (Interval? Band, Finding? Obstacle) Narrowed(Interval band)
    {
        (IDamagedHull hull, Finding? atTop) = Settled(band.Greatest);
        Finding? atBottom = Obstacle(hull, new Gravity(band.Least, 0), band.Length) is null ? null : ObstacleAt(band.Least);
        if (atTop is null && atBottom is null)
        {
            return (band, null);
        }

        Finding? ObstacleIn(IDamagedHull damaged, double kg) =>
            kg >= band.Greatest - Accuracy ? atTop
            : kg <= band.Least + Accuracy ? atBottom
            : Obstacle(damaged, new Gravity(kg, 0));
        KgBand? Scan(IDamagedHull damaged) => band.Length <= Accuracy ? null : KgBand.Lowest(
            rise => rise <= band.Length + Accuracy && ObstacleIn(damaged, band.Least + rise) is null, band.Length, ScanSteps, Accuracy);

        // She trims a little differently with another KG, so each end is sought again about its first answer.
        KgBand? first = Scan(hull);
        IDamagedHull nearTop = Settled(band.Least + (first?.Top ?? (band.Length / 2))).Hull;
        KgBand? upper = Scan(nearTop), lower = upper?.Bottom is { } near ? Scan(Settled(band.Least + near).Hull) : upper;
        if (upper is null || lower is null || lower.Bottom > upper.Top)
        {
            return (null, atBottom ?? atTop);
        }

        var met = new Interval(band.Least + Math.Max(lower.Bottom ?? 0, upper.Bottom ?? 0), Math.Min(band.Least + upper.Top, band.Greatest));
        return (met, ObstacleIn(nearTop, band.Least + upper.Over!.Value));
    }

    /// <summary>With G on the centreline.</summary>
    public Finding? ObstacleAt(double kg) => Settled(kg).Obstacle;

    /// <summary>A finding that stands in the way, if there is one. She is heeled only as far as it takes to show that there is none.</summary>
    /// <param name="hull">One from <see cref="HullAt"/>.</param>
    /// <param name="gravity">Before the damage.</param>
    /// <param name="fall">How far G is below that about which the hull trims, where the difference in trim must be allowed for.</param>
    public Finding? Obstacle(IDamagedHull hull, Gravity gravity, double fall = 0)
    {
        bool met = false;
        Aftermath Seen(Aftermath aftermath) =>
            fall == 0 || aftermath.Sides.Count == 0 ? aftermath : aftermath with { Sides = [.. aftermath.Sides.Select(Deeper)] };
        Residual Deeper(Residual side) => side.Plane is { } plane
            ? side with { Plane = plane with { Level = plane.Level + intact.TrimDrift(plane, fall) } }
            : side;
        Func<Aftermath, bool> Enough(bool stage) => aftermath =>
        {
            Aftermath seen = Seen(aftermath);
            met = flooding.Criteria.All(criterion => criterion.InStages != stage || criterion.IsMetIn(seen, atEstimate));
            return met || aftermath.IsWhole;
        };

        Finding? Worst(Aftermath aftermath, bool stage) => met && aftermath.Fate == Fate.Floats ? null : Finding.Tightest(flooding.Criteria
            .Where(criterion => criterion.InStages == stage).Select(criterion => criterion.Judge(Seen(aftermath)))
            .Where(finding => atEstimate ? finding.FailsAtEstimate : finding.Status != Status.Pass));

        Aftermath final = hull.Final(gravity, Enough(stage: false));
        Finding? obstacle = Worst(final, stage: false);
        if (obstacle is null && flooding.Criteria.Any(criterion => criterion.InStages))
        {
            obstacle = hull.Stages(gravity, final, Enough(stage: true)).Select(stage => Worst(stage, stage: true))
                .FirstOrDefault(found => found is not null);
        }

        return obstacle;
    }

    /// <summary>A hull whose floodwater, at the intermediate stages, is measured with G on the centreline at one KG.</summary>
    private (IDamagedHull Hull, Finding? Obstacle) Settled(double kg)
    {
        IDamagedHull hull = HullAt(kg);
        return (hull, Obstacle(hull, new Gravity(kg, 0)));
    }
}
