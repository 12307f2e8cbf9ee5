using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Flotation;

/// <summary>The heel toward one side that puts the lower edge of an opening under water.</summary>
/// <param name="Opening">The opening.</param>
/// <param name="Side">The side toward which she heels.</param>
/// <param name="Angle"><see cref="Angle.Never"/> if it stays dry; null if the data does not say.</param>
internal sealed record Immersion(Opening Opening, Side Side, Angle? Angle)
{
    /// <summary>How far an estimated angle may be out, either way. Zero for one that was tabulated or computed.</summary>
    public Angle Uncertainty { get; init; }

    /// <summary>How far a tabulated angle may be out, either way, for having been read between rows and trims.</summary>
    public Angle TableError { get; init; }

    /// <summary>The heel up to which the opening is known to stay dry, where its angle is an estimate or is not known.</summary>
    public Angle DryTo { get; init; }

    public bool IsEstimate => Uncertainty.Degrees > 0;

    /// <summary>For all that the data says, the opening could be under water when she is upright.</summary>
    public bool IsUnknown => this is { Angle: null, DryTo.Degrees: 0, Opening.Weathertight: false };

    /// <summary>She heels away from the opening, which then immerses no sooner than it does on its own side.</summary>
    public bool IsFarSide => !Opening.Sides.Contains(Side);

    /// <summary>The least heel at which it could immerse.</summary>
    public Angle Earliest => Angle is { } known ? Quantities.Angle.Max(known - Uncertainty - TableError, DryTo) : DryTo;

    /// <summary>The greatest heel at which it could still be dry.</summary>
    public Angle Latest => Angle is { } known ? Quantities.Angle.Max(known + Uncertainty + TableError, DryTo) : Quantities.Angle.Never;
}
