using System.Collections.ObjectModel;
using BookletGen.Stability.Curves;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Damage;

/// <summary>What is left of her stability toward one side: all that a damage criterion may look at.</summary>
/// <param name="Intact">How she was loaded.</param>
/// <param name="Curve">Uncut by downflooding.</param>
/// <param name="Rest">Her heel at equilibrium; negative if she lists to the other side.</param>
/// <param name="Flooding">The heel that immerses the first unprotected opening, or at which she founders.</param>
internal sealed record ResidualStability(IntactState Intact, GzCurve Curve, Angle Rest, Angle Flooding)
{
    /// <summary>Hers, less the contents of any tank that is holed.</summary>
    public double Displacement { get; init; } = Intact.Ship.Mass;

    public Opening? FloodingOpening { get; init; }

    /// <summary>The openings that lead to spaces that are still dry.</summary>
    public IReadOnlyList<Opening> Openings { get; init; } = [];

    /// <summary>The water at equilibrium. Tables do not give it.</summary>
    public Waterplane? Plane { get; init; }

    /// <summary>Where only tables are known: the heel that immerses each opening, and the margin line.</summary>
    public IReadOnlyDictionary<string, Angle> Tabulated { get; init; } = ReadOnlyDictionary<string, Angle>.Empty;

    /// <summary>Why she may flood sooner than <see cref="Flooding"/> says.</summary>
    public string? Doubt { get; init; }

    /// <summary>
    /// Set where <see cref="Flooding"/> is only a bound, being that of an opening on the other side: the heel at which she floods if
    /// no such opening immerses first.
    /// </summary>
    public Angle? LatestFlooding { get; init; }

    /// <summary>Whatever her data leaves in doubt is taken in her favour.</summary>
    public bool IsAtBest { get; private init; }

    /// <summary>Where her range ends: by flooding or by vanishing. <see cref="Angle.Never"/> if the curve ends first.</summary>
    public Angle End => Angle.Max(Rest, Angle.Min(Flooding, Vanishing ?? Angle.Never));

    /// <summary>Where the lever first vanishes beyond her <see cref="Rest"/>; null if the curve ends first.</summary>
    private Angle? Vanishing { get; } = Rest == Curve.Rest ? Curve.Vanishing : Curve.FirstFall(Rest);

    /// <summary>The curve reaches the end of her range.</summary>
    public bool IsWhole => End <= Curve.End;

    /// <summary>The end of as much of her range as is known.</summary>
    public Angle Reach => Angle.Min(End, Curve.End);

    /// <summary>The same with every doubt taken in her favour. What she fails even so, she fails.</summary>
    public ResidualStability AtBest() => this with { IsAtBest = true, Doubt = null, Flooding = LatestFlooding ?? Flooding };
}
