using BookletGen.Booklet.Drawings;

namespace BookletGen.Booklet.Damage;

/// <summary>A drawing of her subdivision. Where spaces lie over each other, each tier of them has a plan of its own.</summary>
/// <param name="Drawing">The plan of one tier. The lowest tier's drawing has the profile too.</param>
/// <param name="Heights">The heights of the tier's spaces, in words; null if one plan shows every space.</param>
internal sealed record SubdivisionView(Drawing Drawing, string? Heights)
{
    private const int MostTiers = 4;

    /// <summary>The least overlap in plan, in metres, for one space to lie over another rather than beside it.</summary>
    private const double Overlap = 0.01;

    /// <summary>Returns a view of each tier of spaces, from the lowest up. A tank is shown with the compartment it stands in.</summary>
    public static IEnumerable<SubdivisionView> Of(VesselModel vessel, SpaceModel model, IReadOnlyList<FloodSpace> spaces)
    {
        Box Bounds(FloodSpace space) => model.Whole(space).Bounds;
        bool Covers(FloodSpace a, FloodSpace b) => Bounds(a).Common(Bounds(b)).Size() is { X: > Overlap, Y: > Overlap };

        var tiers = new Dictionary<FloodSpace, int>();
        foreach (FloodSpace space in spaces.OrderBy(space => space.Tank is not null).ThenBy(space => space.Bounds.Z.Least))
        {
            FloodSpace[] under = [.. tiers.Keys.Where(other => other.Tank is null && Covers(space, other))];
            int tier = space.Tank is null
                ? under.Select(other => tiers[other] + 1).DefaultIfEmpty().Max()
                : under.Where(other => other.Bounds.Z.Contains(Bounds(space).Z.Middle)).Select(other => tiers[other]).FirstOrDefault();
            tiers[space] = Math.Min(tier, MostTiers - 1);
        }

        Silhouette shape = Silhouette.Of(model.Hull.Solid);
        DrawnItem Shown(FloodSpace space, int tier)
        {
            Position centre = model.Whole(space).Centre;
            return new(space.Id, centre.X, tiers[space] == tier ? centre.Y : null, tier == 0 ? centre.Z : null) { Bounds = Bounds(space) };
        }

        foreach (IGrouping<int, FloodSpace> tier in spaces.GroupBy(space => tiers[space]).OrderBy(tier => tier.Key))
        {
            Interval heights = tier.Select(Bounds).Aggregate(VectorAlgebra.Join).Z;
            if (Arrangement.Of(vessel, shape, [.. spaces.Select(space => Shown(space, tier.Key))]) is { } drawing)
            {
                string words = $"{Quantity.RoughLength.Number(heights.Least)} to {Quantity.RoughLength.Text(heights.Greatest)}";
                yield return new SubdivisionView(drawing, tiers.Values.Any(other => other > 0) ? words : null);
            }
        }
    }
}
