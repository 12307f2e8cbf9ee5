namespace BookletGen.Stability.Models;

/// <summary>The vessel's state at the end, or at one stage, of flooding. Sinking and capsizing are results like any other.</summary>
/// <param name="Sides">The residual stability to each side, the side of the list first. Empty if she is lost or nothing is known.</param>
internal sealed record FloodingOutcome(IReadOnlyList<ResidualStability> Sides)
{
    /// <summary>The GZ curve toward the side of the list, which exists even if the vessel capsizes.</summary>
    public GzCurve? Curve { get; init; } = Sides is [var first, ..] ? first.Curve : null;

    /// <summary>The reading that every criterion gets when the vessel is lost or nothing is known.</summary>
    public Reading ReadingWithoutSides { get; private init; }

    /// <summary>For an outcome read from tables: the outcomes at the limits of the tables' possible error.</summary>
    public Lazy<FloodingOutcome[]>? Alternatives { get; init; }

    public FloodedState Fate { get; private init; }

    public ResidualStability? TowardList => Sides is [var first, ..] ? first : null;

    /// <summary>The heel at equilibrium, positive to starboard.</summary>
    public Angle? Heel => TowardList?.Curve.Side.Sign() * TowardList?.Rest;

    public bool IsWhole => Sides.Count > 0 && Sides.All(side => side.IsWhole);

    public static FloodingOutcome Sinks { get; } = WithoutSides(FloodedState.Sinks, Reading.Lacking("she sinks"));

    public static FloodingOutcome Unknown(string why) => WithoutSides(FloodedState.Unknown, Reading.Unknown(why));

    /// <summary>Returns the outcome from the known GZ curves, given how to make a side's stability from its curve and its rest.</summary>
    public static FloodingOutcome Of(IEnumerable<GzCurve> curves, Func<GzCurve, Angle, ResidualStability> residual)
    {
        GzCurve[] listFirst = [.. curves.OrderBy(curve => curve.ListsAway)];
        return listFirst.Any(curve => curve.Rest is null)
            ? WithoutSides(FloodedState.Capsizes, Reading.Lacking("she capsizes")) with { Curve = listFirst[0] }
            : new FloodingOutcome([.. listFirst.Select(curve => residual(curve, curve.Rest!.Value))]);
    }

    private static FloodingOutcome WithoutSides(FloodedState fate, Reading read) => new([]) { Fate = fate, ReadingWithoutSides = read };
}

internal enum FloodedState
{
    Floats,
    Capsizes,
    Sinks,
    Unknown,
}
