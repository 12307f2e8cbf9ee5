namespace BookletGen.Stability.Vessels;

/// <summary>A hull model as its files give it, in the program's axes.</summary>
/// <param name="Parts">At least one body. Bodies may touch or overlap.</param>
/// <param name="GivenDeckEdge">Points along both sides, in place of the deck edge that would be found on the model.</param>
internal sealed record HullShape(IReadOnlyList<HullPart> Parts, IReadOnlyList<Position>? GivenDeckEdge = null)
{
    /// <summary>All the bodies together, with what they share counted once.</summary>
    public Solid Solid { get; } = Solid.Union([.. Parts.Select(part => part.Solid)]);

    /// <summary>Sorts a line by x, keeping the two points of a step in the order in which the line passes them.</summary>
    public static Position[] AftToForward(IReadOnlyList<Position> line) =>
        [.. (line is [var first, .., var last] && first.X > last.X ? line.Reverse() : line).OrderBy(point => point.X)];
}

/// <summary>One of the bodies of a hull model, such as a keel or a deckhouse.</summary>
internal sealed record HullPart(string Name, Solid Solid);
