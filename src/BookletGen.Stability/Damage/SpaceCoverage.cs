namespace BookletGen.Stability.Damage;

/// <summary>Hull below deck that is in no space: its volume in m³, its share of the hull below deck, and its extent.</summary>
internal sealed record UncoveredVolume(double Volume, double Share, Interval Along);

/// <summary>Measures how much of the hull the compartments and tanks leave out.</summary>
internal static class SpaceCoverage
{
    /// <summary>Hull may be left out if its flooding would sink her by less than this many metres, a freeboard's precision.</summary>
    private const double Sinkage = 0.001;

    /// <summary>The number of lengths into which the hull is cut. Over each, the deck is taken as level at its lowest height.</summary>
    private const int Lengths = 20;

    /// <summary>The widest gap allowed between two compartments of a vessel with no hull model, as a share of LBP.</summary>
    private const double WidestGap = 0.001;

    /// <summary>The volume that may be left out, in cubic metres: a layer of <see cref="Sinkage"/> at her lightship waterline.</summary>
    public static double Tolerance(VesselModel vessel, HullModel hull) =>
        Sinkage * 100 * (hull.AtDisplacement(vessel.Lightship!.Weight.Mass, 0).Value?.Tpc ?? 0) / hull.Density;

    /// <summary>Finds the hull below deck that is in no space; null if within tolerance. With no deck line, all the hull counts.</summary>
    public static UncoveredVolume? Of(VesselModel vessel, SpaceModel model, DeckLine deck)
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

    /// <summary>The height of the deck's lowest point over a length, or of the nearest point if that length has none.</summary>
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
