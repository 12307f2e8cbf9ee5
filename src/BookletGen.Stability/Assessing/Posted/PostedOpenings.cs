namespace BookletGen.Stability.Assessing.Posted;

/// <param name="Opening">An unprotected opening.</param>
/// <param name="Degrees">The least heel that could immerse the opening in a listed condition, rounded down; null if not known.</param>
/// <param name="IsEstimate">Whether the angle is the earliest that an estimate allows.</param>
/// <param name="Condition">The condition's number from 1, where only a stiffer condition reaches the angle before she capsizes.</param>
internal sealed record PostedOpening(Opening Opening, double? Degrees, bool IsEstimate, int? Condition);

/// <summary>The openings through which she floods first, as they are posted for the master.</summary>
/// <param name="Listed">The openings that immerse soonest, but none that she would capsize before reaching.</param>
/// <param name="More">How many other unprotected openings can immerse.</param>
internal sealed record PostedOpenings(IReadOnlyList<PostedOpening> Listed, int More)
{
    private const int MostListed = 6;

    public static PostedOpenings Of(IReadOnlyList<ConditionResult> conditions)
    {
        Angle? vanishing = conditions.Min(condition => condition.Figures.Vanishing);
        (int Index, Immersion Immersion)[] inOrder =
        [
            .. from condition in conditions.Index()
               from immersion in condition.Item.Waterline.Heeling.Immersions
               where immersion is { Opening.Weathertight: false, IsFarSide: false, Earliest.IsNever: false }
               where immersion.Angle is not null || immersion.IsUnknown
               orderby immersion.Earliest
               select (condition.Index, immersion),
        ];
        PostedOpening[] listed =
        [
            .. inOrder.Where(each => !IsPastCapsize(conditions[each.Index], each.Immersion))
                .DistinctBy(each => each.Immersion.Opening.Id).Take(MostListed)
                .Select(each => new PostedOpening(
                    each.Immersion.Opening,
                    each.Immersion.Angle is null ? null : Rounding.Down(each.Immersion.Earliest.Degrees, 0),
                    each.Immersion.IsEstimate,
                    each.Immersion.Earliest > vanishing ? each.Index + 1 : null)),
        ];
        return new PostedOpenings(listed, inOrder.DistinctBy(each => each.Immersion.Opening.Id).Count() - listed.Length);
    }

    private static bool IsPastCapsize(ConditionResult condition, Immersion immersion) =>
        immersion.Angle is not null && immersion.Earliest > condition.Curves[immersion.Side].Vanishing;
}
