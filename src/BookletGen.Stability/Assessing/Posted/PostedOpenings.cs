namespace BookletGen.Stability.Assessing.Posted;

/// <summary>An unprotected opening, with the least heel that could immerse it in a listed condition, if known, rounded down.</summary>
/// <remarks>Condition is a condition's number from 1, given where only a stiffer condition reaches the angle before she capsizes.</remarks>
internal sealed record PostedOpening(Opening Opening, double? Degrees, bool IsEstimate, int? Condition);

/// <summary>The posted openings: those that immerse soonest, but none that she capsizes before; and how many more can immerse.</summary>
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
                    each.Immersion.Opening, each.Immersion.Angle is null ? null : Rounding.Down(each.Immersion.Earliest.Degrees, 0),
                    each.Immersion.IsEstimate, each.Immersion.Earliest > vanishing ? each.Index + 1 : null)),
        ];
        return new PostedOpenings(listed, inOrder.DistinctBy(each => each.Immersion.Opening.Id).Count() - listed.Length);
    }

    private static bool IsPastCapsize(ConditionResult condition, Immersion immersion) =>
        immersion.Angle is not null && immersion.Earliest > condition.Curves[immersion.Side].Vanishing;
}
