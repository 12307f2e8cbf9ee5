using BookletGen.Stability.Hulls;

namespace BookletGen.Stability.Damage;

/// <summary>
/// A flooding that comes about only if water does, or does not, run over a ridge between the <see cref="Basins"/> of a compartment.
/// </summary>
/// <param name="intact">Her loading.</param>
/// <param name="model">Her spaces.</param>
/// <param name="flooding">Has parts of compartments among its spaces, or spreads from such parts.</param>
internal sealed class CrossFlooding(IntactState intact, SpaceModel model, Flooding flooding) : IDamagedHull
{
    private readonly FloodedHull own = new(intact, model, flooding.Spaces);
    private readonly Waterplane before = Waterplane.Upright(intact.Upright.Draught, intact.Upright.Trim, model.Hull.Lbp);
    private readonly Lazy<FloodedHull>[] origins =
        [.. flooding.SpreadsFrom.Select(basin => new Lazy<FloodedHull>(() => new FloodedHull(intact, model, [basin])))];

    public FloodingOutcome Final(CentreOfGravity gravity, Func<FloodingOutcome, bool> enough) => own.Final(gravity, enough);

    public IEnumerable<FloodingOutcome> Stages(CentreOfGravity gravity, FloodingOutcome final, Func<FloodingOutcome, bool> enough) =>
        own.Stages(gravity, final, enough);

    /// <summary>Where a ridge is under water either before the damage or after it, but not both, she is tried both ways.</summary>
    public bool Arises(CentreOfGravity gravity)
    {
        bool RunsOver(FloodSpace basin, Lazy<FloodedHull> hull) =>
            basin.Part!.Ridges.Any(ridge => ridge.IsUnder(before) || Rests(hull.Value, gravity).Any(ridge.IsUnder));

        Ridge[] bounding = [.. flooding.Spaces.SelectMany(space => space.Part?.Ridges ?? [])];
        bool held = bounding.Length == 0
            || bounding.Any(ridge => !ridge.IsUnder(before) || Rests(own, gravity).Any(water => !ridge.IsUnder(water)));
        return held && (origins.Length == 0 || flooding.SpreadsFrom.Zip(origins, RunsOver).Contains(true));
    }

    private static IEnumerable<Waterplane> Rests(FloodedHull hull, CentreOfGravity gravity) =>
        hull.Final(gravity, aftermath => aftermath.Fate == FloodedState.Floats).Sides.Select(side => side.Plane).OfType<Waterplane>();
}
