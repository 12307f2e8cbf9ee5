namespace BookletGen.Stability.Flotation;

/// <summary>The heel toward a side that immerses an opening's lower edge: <see cref="Angle.Never"/> if dry, null if unknown.</summary>
internal sealed record Immersion(Opening Opening, Side Side, Angle? Angle)
{
    /// <summary>How far an estimated immersion angle may be out, either way. Zero for a tabulated or computed angle.</summary>
    public Angle Uncertainty { get; init; }

    /// <summary>How far a tabulated angle may be out, either way, for having been read between rows and trims.</summary>
    public Angle TableError { get; init; }

    /// <summary>The heel up to which the opening is known to stay dry, where its angle is an estimate or is not known.</summary>
    public Angle DryTo { get; init; }

    public bool IsEstimate => Uncertainty.Degrees > 0;

    /// <summary>Whether the opening could, for all that the data says, be under water when she is upright.</summary>
    public bool IsUnknown => this is { Angle: null, DryTo.Degrees: 0, Opening.Weathertight: false };

    /// <summary>Whether she heels away from the opening, which then immerses no sooner than it does on its own side.</summary>
    public bool IsFarSide => !Opening.Sides.Contains(Side);

    /// <summary>The least heel at which the opening could immerse.</summary>
    public Angle Earliest => Angle is { } known ? Quantities.Angle.Max(known - Uncertainty - TableError, DryTo) : DryTo;

    /// <summary>The greatest heel at which the opening could still be dry.</summary>
    public Angle Latest => Angle is { } known ? Quantities.Angle.Max(known + Uncertainty + TableError, DryTo) : Quantities.Angle.Never;
}
