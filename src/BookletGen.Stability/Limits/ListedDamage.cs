using BookletGen.Stability.Damage;

namespace BookletGen.Stability.Limits;

/// <summary>
/// Whether she meets every damage case with G off the centreline. A flooding that she meets with G at least as far out both higher
/// and lower is not tried again (see <see cref="FloodingTrial"/>), so few are tried more than once. Not for several threads.
/// </summary>
/// <param name="intact">Her waterline.</param>
/// <param name="band">Of KG, in which she meets them all when upright.</param>
/// <param name="floodings">Each with the offset to either side up to which it is met in that band; the likeliest to fail first.</param>
internal sealed class ListedDamage(IntactState intact, Interval band, IReadOnlyList<(Flooding Flooding, double MetTo)> floodings)
{
    private List<Record>? records;

    public bool Admits(CentreOfGravity gravity)
    {
        records ??= [.. floodings.Select(each => new Record(new FloodingTrial(intact, each.Flooding), [.. Corners(each.MetTo)]))];
        if (records.Find(record => !Surround(record.Met, gravity) && !Passes(record, gravity)) is not { } failed)
        {
            return true;
        }

        records.Remove(failed);
        records.Insert(0, failed);
        return false;
    }

    private IEnumerable<CentreOfGravity> Corners(double offset) =>
        [new(band.Greatest, offset), new(band.Greatest, -offset), new(band.Least, offset), new(band.Least, -offset)];

    private bool Surround(List<CentreOfGravity> met, CentreOfGravity asked)
    {
        bool IsFurtherOut(CentreOfGravity known) => Interval.Between(0, known.Tcg).Contains(asked.Tcg);

        return band.Contains(asked.Kg) && met.Exists(known => IsFurtherOut(known) && known.Kg >= asked.Kg)
            && met.Exists(known => IsFurtherOut(known) && known.Kg <= asked.Kg);
    }

    /// <summary>The first trial is over the whole band and to both sides, which settles most floodings for good.</summary>
    private bool Passes(Record record, CentreOfGravity gravity)
    {
        if (record.Hull is null && band.Contains(gravity.Kg) && record.Trial.IsMetThroughout(band, gravity.Tcg))
        {
            record.Met.AddRange(Corners(gravity.Tcg));
            return true;
        }

        record.Hull ??= record.Trial.HullAt(band.Greatest);
        bool met = record.Trial.Obstacle(record.Hull, gravity) is null;
        record.Met.AddRange(met ? [gravity] : []);
        return met;
    }

    private sealed class Record(FloodingTrial trial, List<CentreOfGravity> met)
    {
        public FloodingTrial Trial => trial;

        public List<CentreOfGravity> Met => met;

        /// <summary>Kept, with its curves, once the flooding has proved hard to meet.</summary>
        public IDamagedHull? Hull { get; set; }
    }
}
