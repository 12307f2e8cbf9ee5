namespace BookletGen.Stability.Hulls;

/// <summary>
/// The midship section at a heel to starboard, seen from aft. Each point has y level to the right of the keel, z above the water at that
/// section, and no x. Outlines run anticlockwise but for holes. The centre of buoyancy is of the whole hull, not of this section.
/// </summary>
internal sealed record HeeledSection(Angle Heel, IReadOnlyList<Position[]> Outlines, Position Gravity, Position Buoyancy)
{
    /// <summary>The outlines of what is under water.</summary>
    public IReadOnlyList<Position[]> Wetted => Geometry.Outlines.UnderZero(Outlines);

    /// <summary>Returns the section at each heel to starboard in turn, up to the first at which she does not float.</summary>
    public static IEnumerable<HeeledSection> Of(HullModel model, Weight ship, IEnumerable<Angle> heels)
    {
        double midships = model.Lbp / 2;
        IReadOnlyList<Position[]> section = Geometry.Outlines.Section(model.Solid, midships);
        FloatingPosition? afloat = null;
        foreach (Angle heel in heels)
        {
            afloat = model.Body.FreeToTrim(ship.Mass / model.Density, ship.Centre, heel, afloat).Value;
            if (afloat is not { Plane: var plane })
            {
                break;
            }

            Position Seen(Position p) => new(0, p.Dot(plane.Across), plane.HeightOf(p with { X = midships }));
            yield return new HeeledSection(
                heel, [.. section.Select(ring => Array.ConvertAll(ring, Seen))], Seen(ship.Centre), Seen(afloat.Buoyancy));
        }
    }
}
