namespace BookletGen.Stability.Hulls;

/// <summary>
/// Holds a deck that was typed as a few points against the model. Between its points it is carried out to the shell; where it runs
/// through the air, and beyond its ends, the model's own deck edge counts as well.
/// </summary>
internal static class TypedDeck
{
    /// <summary>How far a typed deck line may miss the shell, in metres.</summary>
    private const double Leeway = 0.05;

    /// <summary>Joins a deck line, typed along both sides in order from either end, to the deck edge found on the model.</summary>
    public static DeckLine Of(DeckEdge found, IReadOnlyList<Position> typed)
    {
        BySide<Position[]> given = Sides.Each(side => HullShape.AftToForward([.. typed.Where(point => side.Sign() * point.Y >= 0)]));
        bool IsMissed(DeckStation station, Side side) => station.NeedsDeck
            && (At(given[side], station.X) is not { } point || (IsInAir(station, point, side) && station.Edge[side].Length == 0));

        Interval? gap = DeckLine.GapIn(found.Even.Select(station => (station.X, Sides.Both.Any(side => IsMissed(station, side)))));
        IReadOnlyList<Position> Points(Side side) =>
            [.. given[side].Concat(found.Stations.SelectMany(station => Added(station, given[side], side, gap is null))).OrderBy(p => p.X)];

        return new DeckLine(Sides.Each(Points), gap);
    }

    /// <summary>
    /// Returns the points that a station of the model adds to the typed line of one side. A line that reaches nearly to her perpendiculars
    /// is carried on to them, level.
    /// </summary>
    private static IEnumerable<Position> Added(DeckStation station, Position[] line, Side side, bool reaches)
    {
        if (At(line, station.X) is not { } point)
        {
            Position? carried = reaches && station.NeedsDeck ? station.ShellAt(line[station.X < line[0].X ? 0 : ^1].Z, side) : null;
            return carried is { } end ? [.. station.Edge[side], end] : station.Edge[side];
        }

        if (IsInAir(station, point, side))
        {
            return station.Edge[side].Where(edge => edge.Z < point.Z - Leeway);
        }

        Position shell = station.ShellAt(point.Z - Leeway, side)!.Value;
        return side.Sign() * (shell.Y - point.Y) > Leeway ? [shell with { Z = point.Z }] : [];
    }

    private static bool IsInAir(DeckStation station, Position point, Side side) =>
        station.ShellAt(point.Z - Leeway, side) is not { } shell || side.Sign() * (point.Y - shell.Y) > 2 * Leeway;

    /// <summary>Returns the point of a line at a distance forward; null beyond the line's ends.</summary>
    private static Position? At(Position[] line, double x) => line.Zip(line.Skip(1))
        .Where(span => span.First.X <= x && x <= span.Second.X && span.First.X < span.Second.X)
        .Select(span => (Position?)span.First.Toward(span.Second, (x - span.First.X) / (span.Second.X - span.First.X)))
        .FirstOrDefault();
}
