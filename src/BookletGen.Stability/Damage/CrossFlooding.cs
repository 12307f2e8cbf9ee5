namespace BookletGen.Stability.Damage;

/// <summary>A flooding that comes about only if water does, or does not, run over a ridge between <see cref="Basins"/>.</summary>
internal sealed class CrossFlooding(IntactState intact, SpaceModel model, Flooding flooding) : IDamagedHull
{
    private readonly FloodedHull own = new(intact, model, flooding.Spaces);
    private readonly Waterplane before = Waterplane.Upright(intact.Upright.Draught, intact.Upright.Trim, model.Hull.Lbp);
    private readonly Lazy<FloodedHull>[] origins =
        [.. flooding.SpreadsFrom.Select(basin => new Lazy<FloodedHull>(() => new FloodedHull(intact, model, [basin])))];

    public FloodingOutcome Final(CentreOfGravity gravity, Func<FloodingOutcome, bool> enough) => own.Final(gravity, enough);

    public IEnumerable<FloodingOutcome> Stages(CentreOfGravity gravity, FloodingOutcome final, Func<FloodingOutcome, bool> enough) =>
        own.Stages(gravity, final, enough);

    /// <summary>Whether this flooding comes about. A ridge under water only before, or only after, the damage is tried both ways.</summary>
    public bool Arises(CentreOfGravity gravity)
    {
        Ridge[] bounding = [.. flooding.Spaces.SelectMany(space => space.Part?.Ridges ?? [])];
        bool isHeldBack = bounding.Length == 0 || bounding.Any(MayStayDry);
        return isHeldBack && (origins.Length == 0 || flooding.SpreadsFrom.Zip(origins, MayOverflow).Contains(true));

        bool MayStayDry(Ridge ridge) => !ridge.IsUnder(before) || FinalWaterlines(own, gravity).Any(water => !ridge.IsUnder(water));

        bool MayOverflow(FloodSpace basin, Lazy<FloodedHull> hull) =>
            basin.Part!.Ridges.Any(ridge => ridge.IsUnder(before) || FinalWaterlines(hull.Value, gravity).Any(ridge.IsUnder));
    }

    private static IEnumerable<Waterplane> FinalWaterlines(FloodedHull hull, CentreOfGravity gravity) =>
        hull.Final(gravity, outcome => outcome.Fate == FloodedState.Floats).Sides.Select(side => side.Plane).OfType<Waterplane>();
}
