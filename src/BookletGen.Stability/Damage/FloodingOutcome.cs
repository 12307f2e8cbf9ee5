using BookletGen.Stability.Curves;
using BookletGen.Stability.Rules;

namespace BookletGen.Stability.Damage;

/// <summary>What becomes of her, in the end or at one stage of flooding. Sinking and capsizing are results like any other.</summary>
/// <param name="Sides">That of her list comes first. Empty where she is lost, or nothing is known.</param>
internal sealed record FloodingOutcome(IReadOnlyList<ResidualStability> Sides)
{
    /// <summary>Toward her list; she has one even if she capsizes.</summary>
    public GzCurve? Curve { get; init; } = Sides is [var first, ..] ? first.Curve : null;

    /// <summary>What every criterion reads where there are no <see cref="Sides"/>.</summary>
    public Reading Obstacle { get; private init; }

    /// <summary>Where it was read from tables: what becomes of her at the edges of their error.</summary>
    public Lazy<FloodingOutcome[]>? Alternatives { get; init; }

    public FloodedState Fate { get; private init; }

    public ResidualStability? Listed => Sides is [var first, ..] ? first : null;

    /// <summary>Positive to starboard.</summary>
    public Angle? Heel => Listed?.Curve.Side.Sign() * Listed?.Rest;

    public bool IsWhole => Sides.Count > 0 && Sides.All(side => side.IsWhole);

    public static FloodingOutcome Sinks { get; } = new([]) { Fate = FloodedState.Sinks, Obstacle = Reading.Lacking("she sinks") };

    public static FloodingOutcome Unknown(string why) => new([]) { Fate = FloodedState.Unknown, Obstacle = Reading.Unknown(why) };

    /// <param name="curves">Toward each side that is known.</param>
    /// <param name="residual">Completes a curve on which she has a rest.</param>
    public static FloodingOutcome Of(IEnumerable<GzCurve> curves, Func<GzCurve, Angle, ResidualStability> residual)
    {
        GzCurve[] listFirst = [.. curves.OrderBy(curve => curve.ListsAway)];
        return listFirst.Any(curve => curve.Rest is null)
            ? new FloodingOutcome([]) { Curve = listFirst[0], Fate = FloodedState.Capsizes, Obstacle = Reading.Lacking("she capsizes") }
            : new FloodingOutcome([.. listFirst.Select(curve => residual(curve, curve.Rest!.Value))]);
    }
}

internal enum FloodedState
{
    Floats,
    Capsizes,
    Sinks,
    Unknown,
}
