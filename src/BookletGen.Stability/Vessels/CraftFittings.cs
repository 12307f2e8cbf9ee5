namespace BookletGen.Stability.Vessels;

/// <summary>An air pipe that ends in the open (HSC Code 2.2.10).</summary>
/// <param name="Name">The pipe's name.</param>
/// <param name="Inlet">The point at which water could get below.</param>
/// <param name="Deck">The height above the baseline of the pipe's deck; null if the pipe ends in the superstructure's side.</param>
internal sealed record AirPipe([Identifier] string Name, [Flattened] Position Inlet, [Metres] double? Deck)
{
    /// <summary>A deck nearer the design waterline than this share of L needs the taller air pipes.</summary>
    private const double LowDeck = 0.05;

    public bool IsOnLowDeck(double designDraught, double length) => Deck - designDraught < LowDeck * length;
}

/// <summary>A part of the weather deck that bulwarks or an open superstructure enclose (HSC Code 2.2.11).</summary>
/// <param name="Name">The well's name.</param>
/// <param name="PortArea">The area of the freeing ports on each side, in square metres.</param>
internal sealed record Well([Identifier] string Name, [SquareMetres] double PortArea)
{
    /// <summary>The length of the well's bulwark, or of a superstructure that is open in front.</summary>
    [Metres] public double Length { get; init; }

    /// <summary>The average height of the bulwark.</summary>
    [Metres] public double BulwarkHeight { get; init; }

    /// <summary>Her breadth at the deck of a superstructure that is open aft only; null for any other well.</summary>
    [Metres] public double? OpenAftBreadth { get; init; }

    /// <summary>The heights of the upper and lower edges of the freeing ports above the deck.</summary>
    [Metres] public double? PortTop { get; init; }

    /// <inheritdoc cref="PortTop"/>
    [Metres] public double? PortSill { get; init; }

    /// <summary>
    /// The area of freeing ports required, in square metres. The correction for height is pro rata: an increase is taken on the whole
    /// length, and a decrease on the length as capped at 0.7 L.
    /// </summary>
    public double RequiredArea(double craftLength)
    {
        const double PerMetreAndDecimetre = 0.004;
        double counted = Math.Min(Length, 0.7 * craftLength);
        double correction = (Length * Math.Max(BulwarkHeight - 1.2, 0)) - (counted * Math.Max(0.9 - BulwarkHeight, 0));
        return 0.3 * OpenAftBreadth
            ?? ((counted <= 20 ? 0.7 + (0.035 * counted) : 0.07 * counted) + (PerMetreAndDecimetre * correction / 0.1));
    }
}
