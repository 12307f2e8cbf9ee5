using BookletGen.Stability.Hulls;
using BookletGen.Stability.Hulls.Geometry;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Damage;

/// <summary>Some of her hull below deck that lies in none of her compartments and tanks.</summary>
/// <param name="Volume">In cubic metres.</param>
/// <param name="Share">Of all her hull below deck.</param>
/// <param name="Along">From its aft end to its forward end.</param>
internal sealed record UncoveredVolume(double Volume, double Share, Interval Along);

/// <summary>Measures how much of her the spaces leave out.</summary>
internal static class SpaceCoverage
{
    /// <summary>In metres: hull whose flooding would sink her less than this, the precision of a freeboard, may be left out.</summary>
    private const double Sinkage = 0.001;

    /// <summary>Her deck is taken as level, at its lowest, over each of so many lengths.</summary>
    private const int Lengths = 20;

    /// <summary>As a share of her LBP: without a hull model, two compartments may be this far apart.</summary>
    private const double WidestGap = 0.001;

    /// <summary>The volume that may be left out, in cubic metres: a layer of <see cref="Sinkage"/> at her lightship waterline.</summary>
    public static double Tolerance(Vessel vessel, HullModel hull) =>
        Sinkage * 100 * (hull.AtDisplacement(vessel.Lightship!.Weight.Mass, 0).Value?.Tpc ?? 0) / hull.Density;

    /// <summary>Null where it is within the <see cref="Tolerance"/>.</summary>
    /// <param name="vessel">With a lightship.</param>
    /// <param name="model">Her spaces.</param>
    /// <param name="deck">Below which she must be covered. Where it has no point, all of her must be.</param>
    public static UncoveredVolume? Of(Vessel vessel, SpaceModel model, DeckLine deck)
    {
        Solid hull = model.Hull.Solid;
        Solid[] left =
        [
            .. model.Spaces.Aggregate(new[] { hull.Bounds }, (boxes, space) => [.. boxes.SelectMany(box => Less(box, space.Bounds))])
                .AsParallel().AsOrdered().Select(hull.Cut).Where(solid => !Solid.IsEmpty(solid.Volume)),
        ];
        double tolerance = Tolerance(vessel, model.Hull);
        if (left.Sum(solid => solid.Volume) <= tolerance)
        {
            return null;
        }

        Position[] edge = [.. deck.Points.Both.SelectMany(side => side)];
        Box[] below =
        [
            .. Enumerable.Range(0, Lengths)
                .Select(n => new Interval(At(hull.Bounds.X, n), At(hull.Bounds.X, n + 1)))
                .Select(x => new Box(x, Interval.Unbounded, Interval.Unbounded with { Greatest = DeckOver(edge, x) })),
        ];
        Solid[] pieces = [.. left.SelectMany(solid => below.Select(solid.Cut)).Where(piece => !Solid.IsEmpty(piece.Volume))];
        double volume = pieces.Sum(piece => piece.Volume);
        return volume <= tolerance ? null : new UncoveredVolume(
            volume, volume / below.Sum(box => hull.Cut(box).Volume), pieces.Select(piece => piece.Bounds).Aggregate(VectorAlgebra.Join).X);
    }

    /// <summary>For a vessel with no hull model: the first length between her perpendiculars that no compartment spans.</summary>
    public static Interval? Unspanned(IEnumerable<FloodSpace> compartments, double lbp)
    {
        double reached = 0;
        foreach (Interval span in compartments.Select(space => space.Bounds.X).Append(new(lbp, lbp)).OrderBy(span => span.Least))
        {
            if (Math.Min(span.Least, lbp) - reached > WidestGap * lbp)
            {
                return new Interval(reached, Math.Min(span.Least, lbp));
            }

            reached = Math.Max(reached, span.Greatest);
        }

        return null;
    }

    private static double At(Interval length, int step) => double.Lerp(length.Least, length.Greatest, (double)step / Lengths);

    /// <summary>The lowest point of the deck over a length; where it has no point there, the height of the nearest.</summary>
    private static double DeckOver(Position[] edge, Interval x)
    {
        Position[] over = Array.FindAll(edge, point => x.Contains(point.X));
        if (over.Length > 0)
        {
            return over.Min(point => point.Z);
        }

        return edge.Length > 0 ? edge.MinBy(point => Math.Abs(point.X - x.Middle)).Z : double.PositiveInfinity;
    }

    /// <summary>What is left of a box when another is taken out, as up to six boxes.</summary>
    private static List<Box> Less(Box box, Box hole)
    {
        Box common = box.Common(hole);
        if (common.Size() is not { X: > 0, Y: > 0, Z: > 0 })
        {
            return [box];
        }

        var left = new List<Box>();
        for (int axis = 0; axis < 3; axis++)
        {
            (Interval all, Interval taken) = (box.Along(axis), common.Along(axis));
            Interval[] beside = [new(all.Least, taken.Least), new(taken.Greatest, all.Greatest)];
            left.AddRange(beside.Where(range => range.Length > 0).Select(range => box.With(axis, range)));
            box = box.With(axis, taken);
        }

        return left;
    }
}
