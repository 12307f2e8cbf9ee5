namespace BookletGen.Stability.Damage;

/// <summary>The figures that damage criteria set limits on. Figures of the curve run from equilibrium to the range's end.</summary>
internal static class ResidualMeasures
{
    public const string NoOpenings = "no openings are listed";

    /// <summary>Returns the heel at equilibrium, to either side.</summary>
    public static Reading Heel(ResidualStability side) => Reading.Exact(Math.Abs(side.Rest.Degrees));

    /// <summary>Returns the tilt of the decks in the steepest direction: heel and trim together.</summary>
    public static Reading Inclination(ResidualStability side) => side.Plane is { } plane
        ? Reading.Exact(double.RadiansToDegrees(Math.Atan2(double.Hypot(plane.Up.X, plane.Up.Y), plane.Up.Z)))
        : Reading.AtLeast(Math.Abs(side.Rest.Degrees), "tables do not give her trim after damage");

    public static Reading Range(ResidualStability side) => Within(side, Angle.Never, (side.Reach - side.Rest).Degrees);

    /// <summary>Returns the greatest residual GZ up to 90°, which is as far as a damaged hull model is heeled.</summary>
    public static Reading GreatestLever(ResidualStability side)
    {
        Angle to = Angle.Min(side.Reach, Angle.BeamEnds);
        return Within(side, Angle.BeamEnds, to > side.Rest ? side.Curve.Greatest(side.Rest, to).Gz : 0);
    }

    public static Reading Area(ResidualStability side) => AreaTo(side, Angle.Never);

    /// <summary>Returns the residual area up to a heel from upright, or to the end of the range if that comes sooner.</summary>
    public static Reading AreaTo(ResidualStability side, Angle bound) =>
        Within(side, bound, Angle.Min(side.Reach, bound) is var to && to > side.Rest ? side.Curve.Area(side.Rest, to) : 0);

    /// <summary>Returns a value taken along the curve up to a heel; as a lower bound if the curve ends too soon.</summary>
    public static Reading Within(ResidualStability side, Angle bound, double value)
    {
        if (side.Doubt is { } doubt)
        {
            return Reading.Unknown(doubt);
        }

        if (!side.IsWhole && bound > side.Curve.End)
        {
            return Reading.AtLeast(value, Reading.CurveEnds(side.Curve.End));
        }

        return Reading.Exact(value, side.Flooding <= side.Rest ? $"{side.FloodingOpening?.Name ?? "her deck"} is under water" : null);
    }

    /// <summary>Returns the least height of the deck at side above the water.</summary>
    public static Reading Freeboard(ResidualStability side)
    {
        if (side.Plane is { } plane)
        {
            if (side.Intact.Deck is not { } deck || deck.Points.Both.All(points => points.Count == 0))
            {
                return Reading.Unknown("her hull model has no deck that can be recognised: give `bulkhead_deck`");
            }

            return deck.Gap is { } gap && !side.IsAtBest
                ? Reading.Unknown($"her deck is not known {MissingCases.DescribeLength(gap)}")
                : Reading.Exact(deck.Points.Both.SelectMany(points => points).Min(point => plane.HeightOf(point)));
        }

        if (!side.Tabulated.TryGetValue(DamagedTables.MarginLine, out Angle margin))
        {
            return Reading.Unknown("no angle is given for her margin line");
        }

        return margin > Angle.Max(side.Rest, Angle.Zero)
            ? Reading.AtLeast(DamagedTables.MarginDepth, "her margin line is dry")
            : Reading.Lacking("her margin line is under water");
    }

    /// <summary>Returns the least height above the water of some of the openings that lead to dry spaces.</summary>
    public static Reading OpeningHeight(ResidualStability side, Func<Opening, bool> counts)
    {
        const double Dry = 1e-6;
        bool IsKnown(Opening opening) => side.Plane is null ? side.Tabulated.ContainsKey(opening.Id) : opening.LowerEdge is not null;

        Opening[] counted = [.. side.Openings.Where(opening => counts(opening) && (IsKnown(opening) || !side.IsAtBest))];
        if (counted.Length == 0)
        {
            return side.Intact.Vessel.OpeningsAreKnown || side.IsAtBest
                ? Reading.Exact(double.PositiveInfinity, "none of her openings counts")
                : Reading.Unknown(NoOpenings);
        }

        if (side.Plane is not { } plane)
        {
            Angle heel = Angle.Max(side.Rest, Angle.Zero);
            if (counted.FirstOrDefault(opening => side.Tabulated.GetValueOrDefault(opening.Id, Angle.Never) <= heel) is { } wet)
            {
                return Reading.Lacking($"{wet.Name} is under water");
            }

            return counted.All(IsKnown)
                ? Reading.AtLeast(Dry, "the tables show only that they are dry")
                : Reading.Unknown("an opening has no damaged immersion angle");
        }

        return counted.FirstOrDefault(opening => opening.LowerEdge is null) is { } unplaced
            ? Reading.Unknown($"opening {unplaced.Id} lacks some of x, y and z")
            : Lowest(plane, counted.Select(opening => new NamedPoint(opening.Name, opening.LowerEdge!.Value)));
    }

    /// <summary>Returns the least height above the water at which survival craft are boarded.</summary>
    public static Reading Embarkation(ResidualStability side)
    {
        IReadOnlyList<NamedPoint> stations = side.Intact.Subdivision.Embarkation;
        if (stations.Count == 0)
        {
            return Reading.Unknown("no `embarkation` is given");
        }

        return side.Plane is { } plane ? Lowest(plane, stations) : Reading.Unknown("tables do not give the damaged waterline");
    }

    private static Reading Lowest(Waterplane plane, IEnumerable<NamedPoint> points)
    {
        NamedPoint lowest = points.MinBy(point => plane.HeightOf(point.At))!;
        return Reading.Exact(plane.HeightOf(lowest.At), lowest.Name);
    }
}
