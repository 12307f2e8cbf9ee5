namespace BookletGen.Stability.Vessels;

/// <summary>What the rules for sailing multihulls need to know of her.</summary>
/// <param name="DeckArea">The plan area AD of her hulls and deck.</param>
/// <param name="HullOffset">The distance b from the centre of her deck area to the centreline of the leeward hull.</param>
internal sealed record Multihull([SquareMetres] double DeckArea, [Metres] double HullOffset)
{
    public int Hulls { get; init; } = 2;

    /// <summary>The point of the foredeck that immerses first as she pitches.</summary>
    public ProfilePoint? Foredeck { get; init; }

    /// <summary>Her least righting moment in pitch of any condition, calculated elsewhere because her tables cannot give it.</summary>
    public StatedPitch? Pitch { get; init; }

    /// <summary>The volume that keeps her afloat when she is inverted and flooded.</summary>
    [CubicMetres] public double? InvertedBuoyancy { get; init; }

    /// <summary>The volume of the smaller side hull of a trimaran.</summary>
    [CubicMetres] public double? SideHullVolume { get; init; }

    public bool IsTrimaran => Hulls == 3;
}

internal sealed record StatedPitch([KilonewtonMetres] double MomentKnm, Angle Angle)
{
    public RightingMoment Moment => new(1000 * MomentKnm, Angle);
}

/// <param name="NewtonMetres">The size of the righting moment.</param>
/// <param name="Angle">The heel or pitch at which she has the righting moment.</param>
internal sealed record RightingMoment(double NewtonMetres, Angle Angle)
{
    /// <summary>Whether her data ends while the moment is still growing.</summary>
    public bool IsLowerBound { get; init; }
}
