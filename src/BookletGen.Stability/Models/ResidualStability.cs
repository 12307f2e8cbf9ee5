using System.Collections.ObjectModel;

namespace BookletGen.Stability.Models;

/// <summary>The stability left after damage toward one side, on a GZ curve not cut off: all that a damage criterion may look at.</summary>
/// <remarks>Rest is negative if she lists to the other side. At Flooding an unprotected opening first immerses, or she founders.</remarks>
internal sealed record ResidualStability(IntactState Intact, GzCurve Curve, Angle Rest, Angle Flooding)
{
    /// <summary>The intact displacement, less the contents of any tank that is holed.</summary>
    public double Displacement { get; init; } = Intact.Ship.Mass;

    public Opening? FloodingOpening { get; init; }

    /// <summary>The openings that lead to spaces that are still dry.</summary>
    public IReadOnlyList<Opening> Openings { get; init; } = [];

    /// <summary>The waterplane at equilibrium; null for damage read from tables, which do not give it.</summary>
    public Waterplane? Plane { get; init; }

    /// <summary>Where only tables are known: the heel that immerses each opening, and the margin line.</summary>
    public IReadOnlyDictionary<string, Angle> Tabulated { get; init; } = ReadOnlyDictionary<string, Angle>.Empty;

    /// <summary>The reason that the vessel may flood at a smaller heel than calculated; null if there is none.</summary>
    public string? Doubt { get; init; }

    /// <summary>
    /// The downflooding angle of the low side's own openings. Set only where an opening on the high side has a smaller angle, which makes
    /// <see cref="Flooding"/> a mere lower bound.
    /// </summary>
    public Angle? LatestFlooding { get; init; }

    /// <summary>Whether every doubt in the data has been taken in the vessel's favour.</summary>
    public bool IsAtBest { get; private init; }

    /// <summary>The heel at which the range ends, by flooding or vanishing; <see cref="Angle.Never"/> if the curve ends first.</summary>
    public Angle End => Angle.Max(Rest, Angle.Min(Flooding, Vanishing ?? Angle.Never));

    /// <summary>The first heel beyond equilibrium at which GZ vanishes; null if the curve ends first.</summary>
    private Angle? Vanishing { get; } = Rest == Curve.Rest ? Curve.Vanishing : Curve.FirstFall(Rest);

    /// <summary>Whether the GZ curve is known as far as the end of the range of stability.</summary>
    public bool IsWhole => End <= Curve.End;

    /// <summary>The heel at which the known part of the range of stability ends.</summary>
    public Angle Reach => Angle.Min(End, Curve.End);

    /// <summary>Returns this stability with every doubt taken in the vessel's favour. A criterion failed even so is a sure fail.</summary>
    public ResidualStability AtBest() => this with { IsAtBest = true, Doubt = null, Flooding = LatestFlooding ?? Flooding };
}
