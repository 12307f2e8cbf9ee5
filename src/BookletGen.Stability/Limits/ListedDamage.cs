namespace BookletGen.Stability.Limits;

/// <summary>
/// Whether she meets every damage case with G off the centreline. A flooding that she meets with G at least as far out both higher
/// and lower is not tried again (see <see cref="FloodingTrial"/>), so few are tried more than once. Not for several threads.
/// </summary>
/// <param name="intact">Her waterline before the damage.</param>
/// <param name="band">The band of KG in which she meets every flooding with G on the centreline.</param>
/// <param name="floodings">Each with the TCG to either side up to which it is met in that band; the likeliest to fail first.</param>
internal sealed class ListedDamage(IntactState intact, Interval band, IReadOnlyList<(Flooding Flooding, double MetToTcg)> floodings)
{
    private List<TrialHistory>? histories;

    public bool Admits(CentreOfGravity gravity)
    {
        histories ??= [.. floodings.Select(each => new TrialHistory(new FloodingTrial(intact, each.Flooding), Corners(each.MetToTcg)))];
        foreach (TrialHistory history in histories)
        {
            if (!IsSurrounded(gravity, history.Met) && !TryAndRecord(history, gravity))
            {
                // The flooding that failed is the likeliest to fail next time.
                histories.Remove(history);
                histories.Insert(0, history);
                return false;
            }
        }

        return true;
    }

    private List<CentreOfGravity> Corners(double offset) =>
        [new(band.Greatest, offset), new(band.Greatest, -offset), new(band.Least, offset), new(band.Least, -offset)];

    private bool IsSurrounded(CentreOfGravity asked, List<CentreOfGravity> met)
    {
        bool IsFurtherOut(CentreOfGravity known) => Interval.Between(0, known.Tcg).Contains(asked.Tcg);

        return band.Contains(asked.Kg) && met.Exists(known => IsFurtherOut(known) && known.Kg >= asked.Kg)
            && met.Exists(known => IsFurtherOut(known) && known.Kg <= asked.Kg);
    }

    /// <summary>Returns whether a flooding is met. Its first trial covers the whole band and both sides, which settles most.</summary>
    private bool TryAndRecord(TrialHistory history, CentreOfGravity gravity)
    {
        if (history.Hull is null && band.Contains(gravity.Kg) && history.Trial.IsMetThroughout(band, gravity.Tcg))
        {
            history.Met.AddRange(Corners(gravity.Tcg));
            return true;
        }

        history.Hull ??= history.Trial.HullAt(band.Greatest);
        if (history.Trial.Obstacle(history.Hull, gravity) is not null)
        {
            return false;
        }

        history.Met.Add(gravity);
        return true;
    }

    /// <summary>One flooding, and the centres of gravity at which she is known to meet it.</summary>
    private sealed record TrialHistory(FloodingTrial Trial, List<CentreOfGravity> Met)
    {
        /// <summary>The flooded hull, kept with its curves once the flooding has proved hard to meet.</summary>
        public IDamagedHull? Hull { get; set; }
    }
}
