namespace BookletGen.Stability.Conditions;

/// <summary>The openings that immerse soonest, over some conditions.</summary>
internal sealed class OpeningFigures(IReadOnlyList<ConditionResult> conditions)
{
    /// <summary>Openings whose immersion angles differ by less than this many degrees immerse together.</summary>
    private const double Together = 0.05;

    /// <summary>The first opening to immerse, with any that immerses as soon, such as its twin on the other side.</summary>
    public IReadOnlyList<Immersion> First => Soonest(flooding => flooding.FirstOpening);

    /// <summary>The opening that completes the critical area soonest, with any that does so at the same heel.</summary>
    public IReadOnlyList<Immersion> Critical => Soonest(flooding => flooding.CriticalOpening);

    /// <summary>Returns the soonest immersion of an opening, heeling toward the opening's own side if that immerses it.</summary>
    public Immersion? ImmersionOf(Opening opening) => conditions.SelectMany(condition => condition.Waterline.Heeling.Immersions)
        .Where(immersion => immersion.Opening.Id == opening.Id).MinBy(immersion => (immersion.IsFarSide, immersion.Earliest));

    /// <summary>Returns whether stability vanishes before the opening immerses, in every one of the conditions.</summary>
    public bool IsPastCapsize(Immersion? immersion) =>
        immersion is { Angle.IsNever: false } && conditions.All(result => immersion.Earliest > result.Curves[immersion.Side].Vanishing);

    private Immersion[] Soonest(Func<Downflooding, Immersion?> pick)
    {
        IEnumerable<DownfloodingRange> sides = conditions.Where(c => c.Figures.FloodingKnown).SelectMany(c => c.Waterline.Flooding.Both);
        Immersion[] all = [.. sides.Select(side => pick(side.Best)).OfType<Immersion>().OrderBy(immersion => immersion.Angle)];
        return [.. all.Where(each => (each.Angle - all[0].Angle)?.Degrees < Together).DistinctBy(each => each.Opening.Id)];
    }
}
