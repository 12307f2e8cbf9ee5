namespace BookletGen.Stability.Flotation;

/// <summary>A way for the sea into the hull.</summary>
internal sealed record Opening(string Id, string Name)
{
    /// <summary>In square metres.</summary>
    public double? Area { get; init; }

    /// <summary>The lower edge, in the axes of <see cref="Position"/>; each coordinate where it is known.</summary>
    public double? X { get; init; }

    /// <inheritdoc cref="X"/>
    public double? Y { get; init; }

    /// <inheritdoc cref="X"/>
    public double? Z { get; init; }

    /// <summary>Kept shut at sea: it does not cause downflooding, but after damage must stay above the waterline.</summary>
    public bool Weathertight { get; init; }

    public Source Source { get; init; }

    public Position? LowerEdge => X is { } x && Y is { } y && Z is { } z ? new Position(x, y, z) : null;

    /// <summary>The sides on which it counts: its own, or both if it is on the centreline or its side is not known.</summary>
    public IReadOnlyList<Side> Sides => Y switch
    {
        > 0 => [Side.Starboard],
        < 0 => [Side.Port],
        _ => Quantities.Sides.Both,
    };
}
