using System.Text.Json.Nodes;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>A condition's fluid KG, fluid GM and tightest margin, or a change in them. One that cannot be had is null.</summary>
internal sealed record Effect(double? Kg, double? Gm, double? Margin)
{
    public static Effect operator -(Effect a, Effect b) => new(a.Kg - b.Kg, a.Gm - b.Gm, a.Margin - b.Margin);
}

/// <param name="Cause">A group of inputs, the program's version, or the remainder.</param>
/// <param name="Effect">What it alone does.</param>
internal sealed record Share(string Cause, Effect Effect);

/// <summary>Why one condition moved. Each group's share is what that group alone does to the old revision.</summary>
/// <param name="Condition">Which.</param>
/// <param name="Shares">They add up to the total, wherever they can be had.</param>
/// <param name="Total">New less old, as issued.</param>
internal sealed record Attribution(ConditionChange Condition, IReadOnlyList<Share> Shares, Effect Total)
{
    public const string Program = "program version";

    /// <summary>What the groups do only together, and the share of any that could not be worked out alone.</summary>
    public const string Remainder = "remainder";

    /// <summary>The change in KG, GM and margin as figures, at their printed precision.</summary>
    public ComparedNumber?[] Figures(Effect effect) =>
    [
        effect.Kg is { } kg ? new ComparedNumber(kg, 3, "m") : null,
        effect.Gm is { } gm ? new ComparedNumber(gm, 3, "m") : null,
        effect.Margin is { } margin && Condition.Margin.New is { } like ? like with { Value = margin } : null,
    ];

    public static IReadOnlyList<Attribution> Of(RevisionComparison comparison) => comparison is { Old.Inputs: { } old, New.Inputs: { } now }
        ? [.. comparison.Conditions.Where(change => change.Moved).ToArray().AsParallel().AsOrdered()
            .Select(change => Of(change, old.Assessment, now.Assessment, comparison)).OfType<Attribution>()]
        : [];

    private static Attribution? Of(ConditionChange change, Assessment before, Assessment after, RevisionComparison comparison)
    {
        ConditionResult? Find(Assessment side, JsonObject issued) =>
            side.Conditions.FirstOrDefault(result => result.Name == issued.Text("name"));
        Effect Issued(JsonObject side, ComparedNumber? margin) => new(side.Figure("vcg_fluid"), side.Figure("gm_fluid"), margin?.Value);
        bool IsCase(string name) =>
            comparison.Renames.GetValueOrDefault(name, name) == change.Tightest?.Case || name == change.Tightest?.Case;
        bool IsTightest(Finding finding) => change.Tightest is { } tightest
            && new[] { tightest.Old, tightest.New }.Any(
                side => (finding.Rules, finding.Requirement.Id) == (side.Text("rules"), side.Text("id")));
        Effect Found(ConditionResult? result) => new(
            result?.Weights.FluidKg,
            result?.FluidGm,
            (change.Tightest?.Case is null ? result?.Findings : result?.Damage.FirstOrDefault(damage => IsCase(damage.Case.Name))?.Findings)
                ?.FirstOrDefault(IsTightest)?.Margin);

        if (Find(before, change.Old) is not { } old || Find(after, change.New) is not { } now)
        {
            return null;
        }

        var hybrid = new Hybrid(old, now, comparison.Renames, comparison.ChangedGroups);
        Effect total = Issued(change.New, change.Margin.New) - Issued(change.Old, change.Margin.Old), explained = Found(now) - Found(old);
        Share[] groups =
        [
            .. comparison.ChangedGroups.Select(group => new Share(group.Words(), Found(hybrid.With(group, IsCase)) - Found(old))),
        ];
        Effect rest = groups.Aggregate(
            explained, (left, share) => left - new Effect(share.Effect.Kg ?? 0, share.Effect.Gm ?? 0, share.Effect.Margin ?? 0));
        var all = new Attribution(change, [.. groups, new Share(Program, total - explained), new Share(Remainder, rest)], total);
        return all with
        {
            Shares =
            [
                .. all.Shares.Where(
                    share => share.Effect.Kg is null || all.Figures(share.Effect).Any(figure => figure is { Number.Printed: not 0 })),
            ],
        };
    }
}
