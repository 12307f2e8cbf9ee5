namespace BookletGen.Booklet.Drawings;

/// <summary>The vessel's outlines, in metres, as far as her files give them. A view that the files do not give is empty.</summary>
/// <param name="Profile">The outlines of the side view, in x and z.</param>
/// <param name="Plan">The outlines seen from above, in x and y.</param>
internal sealed record Silhouette(IReadOnlyList<Point[]> Profile, IReadOnlyList<Point[]> Plan)
{
    /// <summary>Returns her windage outlines and deck edge; for whichever is not given, the outline of her hull model.</summary>
    public static Silhouette Of(VesselModel vessel)
    {
        Solid? hull = vessel.Configurations is [var first, ..] ? HullModel.Of(first)?.Solid : null;
        Point[][] profile = [.. vessel.Windage.Outlines.Select(outline => outline.Points.Select(p => new Point(p.X, p.Z)).ToArray())];
        IReadOnlyList<HalfBreadth> edge = vessel.Drawings.DeckEdge;
        Point[] deck = [.. edge.Select(p => new Point(p.X, p.Y)), .. edge.Reverse().Select(p => new Point(p.X, -p.Y))];
        return new Silhouette(profile.Length > 0 ? profile : ProfileOf(hull), deck.Length > 0 ? [deck] : PlanOf(hull));
    }

    /// <summary>Returns the outlines of a hull model alone.</summary>
    public static Silhouette Of(Solid hull) => new(ProfileOf(hull), PlanOf(hull));

    private static Point[][] ProfileOf(Solid? hull) =>
        hull is null ? [] : [.. Outlines.Profile(hull).Select(ring => Array.ConvertAll(ring, point => new Point(point.X, point.Z)))];

    private static Point[][] PlanOf(Solid? hull) =>
        hull is null ? [] : [.. Outlines.Plan(hull).Select(ring => Array.ConvertAll(ring, point => new Point(point.X, point.Y)))];
}
