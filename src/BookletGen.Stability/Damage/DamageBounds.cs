namespace BookletGen.Stability.Damage;

/// <summary>The worst heel and freeboard of all cases and conditions. Worse tells the master of more damage than was assessed.</summary>
internal sealed class DamageBounds(IEnumerable<DamageResult> results)
{
    /// <summary>The margin added to a calculated heel, since an inclinometer cannot be read more closely in a seaway.</summary>
    private static readonly Angle ReadingMargin = Angle.FromDegrees(1);

    /// <summary>The least heel that is a sign of worse damage: a smaller heel may be due to wind or sea.</summary>
    private static readonly Angle LeastTellingHeel = Angle.FromDegrees(5);

    /// <summary>The greatest heel once flooding has stopped, plus the reading margin; null if the vessel floats in no case.</summary>
    public Angle? Heel =>
        results.Max(result => result.Final.TowardList?.Rest) is { } rest ? Angle.Max(rest + ReadingMargin, LeastTellingHeel) : null;

    /// <summary>The greatest heel at any intermediate stage of flooding; null if no stage was worked out.</summary>
    public Angle? HeelWhileFlooding => results.SelectMany(result => result.Stages).Max(stage => stage.TowardList?.Rest);

    /// <summary>The least freeboard once flooding has stopped; null if unknown, or if the deck edge is under water.</summary>
    public double? Freeboard => results.Min(result => new DamagedFigures(result.Final).Freeboard) is > 0 and var least ? least : null;
}
