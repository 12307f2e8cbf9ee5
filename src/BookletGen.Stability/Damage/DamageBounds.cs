namespace BookletGen.Stability.Damage;

/// <summary>The worst that any assessed damage does to her. Beyond it, the master knows that her damage is none of those.</summary>
/// <param name="results">Of every case in every condition.</param>
internal sealed class DamageBounds(IEnumerable<DamageResult> results)
{
    /// <summary>What an inclinometer in a seaway cannot tell from the heel that was calculated.</summary>
    private static readonly Angle ReadingMargin = Angle.FromDegrees(1);

    /// <summary>A smaller heel may be the wind's or the sea's, and so is no sign of worse damage.</summary>
    private static readonly Angle LeastTellingHeel = Angle.FromDegrees(5);

    /// <summary>Once flooding has stopped, with the margin for reading it; null where she floats in no case.</summary>
    public Angle? Heel =>
        results.Max(result => result.Final.Listed?.Rest) is { } rest ? Angle.Max(rest + ReadingMargin, LeastTellingHeel) : null;

    /// <summary>At any stage before that; null where no stage was worked out.</summary>
    public Angle? HeelWhileFlooding => results.SelectMany(result => result.Stages).Max(stage => stage.Listed?.Rest);

    /// <summary>The least once flooding has stopped; null where it is not known, or her deck edge is then under water.</summary>
    public double? Freeboard => results.Min(result => new DamagedFigures(result.Final).Freeboard) is > 0 and var least ? least : null;
}
