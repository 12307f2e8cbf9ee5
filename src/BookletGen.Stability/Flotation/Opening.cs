namespace BookletGen.Stability.Flotation;

/// <summary>A way for the sea into the hull.</summary>
internal sealed record Opening([Identifier] string Id, string Name)
{
    /// <summary>The opening's area, in square metres.</summary>
    [SquareMetres] public double? Area { get; init; }

    /// <summary>The lower edge, in the axes of <see cref="Position"/>; each coordinate where it is known.</summary>
    [Metres] public double? X { get; init; }

    /// <inheritdoc cref="X"/>
    [Metres] public double? Y { get; init; }

    /// <inheritdoc cref="X"/>
    [Metres] public double? Z { get; init; }

    /// <summary>Whether the opening is kept shut at sea. If so it causes no downflooding, but must stay dry after damage.</summary>
    public bool Weathertight { get; init; }

    public Source Source { get; init; }

    public Position? LowerEdge => X is { } x && Y is { } y && Z is { } z ? new Position(x, y, z) : null;

    /// <summary>The sides on which the opening counts: its own, or both if it is on the centreline or its side is unknown.</summary>
    public IReadOnlyList<Side> Sides => Y switch
    {
        > 0 => [Side.Starboard],
        < 0 => [Side.Port],
        _ => Quantities.Sides.Both,
    };
}
