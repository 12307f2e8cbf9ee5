using BookletGen.Stability.Hulls.Geometry;

namespace BookletGen.Stability.Hulls;

/// <summary>
/// The midship section as she heels, seen from aft. Each point has y level to the right of the keel and z above the water at that
/// section, and no x.
/// </summary>
/// <param name="Heel">To starboard.</param>
/// <param name="Outlines">Of the whole section, anticlockwise but for holes.</param>
/// <param name="Gravity">Her centre of gravity.</param>
/// <param name="Buoyancy">The centre of all her immersed volume, not of this section's.</param>
internal sealed record HeeledSection(Angle Heel, IReadOnlyList<Position[]> Outlines, Position Gravity, Position Buoyancy)
{
    /// <summary>The outlines of what is under water.</summary>
    public IReadOnlyList<Position[]> Wetted => Hulls.Outlines.UnderZero(Outlines);

    /// <summary>One for each heel, taken in order, up to the first at which she does not float.</summary>
    /// <param name="model">The hull.</param>
    /// <param name="ship">Her displacement, at the centre of gravity that is to be shown.</param>
    /// <param name="heels">To starboard.</param>
    public static IEnumerable<HeeledSection> Of(HullModel model, Weight ship, IEnumerable<Angle> heels)
    {
        double midships = model.Lbp / 2;
        IReadOnlyList<Position[]> section = Hulls.Outlines.Section(model.Solid, midships);
        FloatingPosition? afloat = null;
        foreach (Angle heel in heels)
        {
            if ((afloat = model.Body.FreeToTrim(ship.Mass / model.Density, ship.Centre, heel, afloat).Value) is not { Plane: var plane })
            {
                break;
            }

            Position Seen(Position p) => new(0, p.Dot(plane.Across), plane.HeightOf(p with { X = midships }));
            yield return new HeeledSection(
                heel, [.. section.Select(ring => Array.ConvertAll(ring, Seen))], Seen(ship.Centre), Seen(afloat.Buoyancy));
        }
    }
}
