namespace BookletGen.Stability.Damage;

/// <summary>Saves work on a symmetric vessel with a symmetric loading, where a flooding stands for its mirror image too.</summary>
internal static class Mirroring
{
    /// <summary>The difference, in metres, within which two positions are the same.</summary>
    private const double Same = 1e-6;

    /// <summary>Drops each flooding whose mirror image comes earlier in the list. Null unless the vessel is symmetric throughout.</summary>
    public static IReadOnlyList<Flooding>? WithoutMirrorImages(
        VesselModel vessel, Configuration configuration, IReadOnlyList<Flooding> floodings)
    {
        Subdivision subdivision = vessel.Subdivision!;
        if (subdivision.ModelOf(configuration) is not { Hull.IsSymmetric: true } model || !FittingsMirror(vessel, model)
            || floodings.Any(flooding => flooding.Case is not { Tables: null, Lacks: null } || flooding.IsConditional))
        {
            return null;
        }

        Dictionary<FloodSpace, FloodSpace?> twins = model.Spaces.ToDictionary(
            space => space, space => model.Spaces.FirstOrDefault(other => AreTwins(model, space, other)));
        if (twins.Keys.Any(space => space.Openings.Count > 0))
        {
            return null;
        }

        var kept = new OrderedDictionary<string, Flooding>();
        foreach (Flooding flooding in floodings)
        {
            HashSet<FloodSpace?> image = [.. flooding.Spaces.Select(space => twins[space])];
            bool isCovered = !image.Contains(null)
                && kept.TryGetValue(DamageCase.KeyOf(model.Spaces.Where(image.Contains)), out Flooding? twin)
                && !flooding.Criteria.Except(twin.Criteria).Any();
            if (!isCovered)
            {
                kept[DamageCase.KeyOf(flooding.Spaces)] = flooding;
            }
        }

        return [.. kept.Values];
    }

    private static bool FittingsMirror(VesselModel vessel, SpaceModel model)
    {
        static bool Mirror(IReadOnlyList<Position> points) =>
            points.All(point => points.Any(other => (other - point.Mirrored()).Length() < Same));

        return vessel.Openings.All(opening => opening.LowerEdge is not null)
            && vessel.Openings.GroupBy(opening => (opening.Weathertight, vessel.HighSpeed?.EvacuationOpenings?.Contains(opening.Id)))
                .All(alike => Mirror([.. alike.Select(opening => opening.LowerEdge!.Value)]))
            && Mirror([.. vessel.Subdivision!.Embarkation.Select(place => place.At)])
            && Mirror(model.Hull.GivenDeckEdge ?? [])
            && (vessel.HighSpeed?.Crowds is not var (starboard, port)
                || Math.Abs(starboard.Moment - port.Moment) + Math.Abs(starboard.Rise - port.Rise) < Same);
    }

    /// <summary>Whether two tanks' contents mirror each other. Their boxes do not show this, since a tank's table may differ.</summary>
    private static bool AreAlike(Tank? tank, Tank? other) => tank is null || other is null
        ? tank == other
        : tank.Sg == other.Sg && Math.Abs(tank.Volume - other.Volume) + (tank.Centre.Mirrored() - other.Centre).Length() < Same;

    private static bool AreTwins(SpaceModel model, FloodSpace space, FloodSpace other)
    {
        static Position Corner(Box box, bool port) => new(box.X.Least, port ? box.Y.Least : box.Y.Greatest, box.Z.Least);

        (Box own, Box theirs) = (model.Whole(space).Bounds, model.Whole(other).Bounds);
        var above = new Waterplane(Angle.Zero, Angle.Zero, model.Hull.Solid.Bounds.Z.Greatest + 1);
        return space.Permeability == other.Permeability && AreAlike(space.Tank, other.Tank)
            && (Corner(own, port: true).Mirrored() - Corner(theirs, port: false)).Length() + (own.Size() - theirs.Size()).Length() < Same
            && Math.Abs(model.Inside(space).Volume - model.Inside(other).Volume) < Same
            && (model.Inside(space).Below(above).Centre.Mirrored() - model.Inside(other).Below(above).Centre).Length() < Same;
    }
}
