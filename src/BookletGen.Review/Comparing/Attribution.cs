using System.Text.Json.Nodes;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>A condition's fluid KG, fluid GM and tightest margin, or a change in them. A figure that is unknown is null.</summary>
internal sealed record KeyFigures(double? Kg, double? Gm, double? Margin)
{
    public static KeyFigures operator -(KeyFigures a, KeyFigures b) => new(a.Kg - b.Kg, a.Gm - b.Gm, a.Margin - b.Margin);
}

/// <summary>The change that one cause makes by itself. The cause is a group of inputs, the program's version, or the remainder.</summary>
internal sealed record CauseShare(string Cause, KeyFigures Change);

/// <summary>Why one condition moved. Each group's share is what that group alone does to the old revision.</summary>
/// <param name="Condition">The condition that moved.</param>
/// <param name="Shares">The shares of the causes, which add up to the total wherever they are known.</param>
/// <param name="Total">The new figures less the old, as issued.</param>
internal sealed record Attribution(ConditionChange Condition, IReadOnlyList<CauseShare> Shares, KeyFigures Total)
{
    public const string Program = "program version";

    /// <summary>The cause that holds what the groups do only together, and the share of any that cannot be worked out alone.</summary>
    public const string Remainder = "remainder";

    /// <summary>Returns a change in KG, GM and margin as three figures, at their printed precision.</summary>
    public ComparedNumber?[] Figures(KeyFigures change) =>
    [
        change.Kg is { } kg ? new ComparedNumber(kg, Quantity.Length) : null,
        change.Gm is { } gm ? new ComparedNumber(gm, Quantity.Length) : null,
        change.Margin is { } margin && Condition.Margin.New is { } like ? like with { Value = margin } : null,
    ];

    public static IReadOnlyList<Attribution> Of(RevisionComparison comparison)
    {
        ConditionChange[] moved = comparison.HasInputs ? [.. comparison.Conditions.Where(change => change.Moved)] : [];
        return [.. ParallelWork.Map(moved, change => Of(change, comparison)).OfType<Attribution>()];
    }

    private static Attribution? Of(ConditionChange change, RevisionComparison comparison)
    {
        static ConditionResult? Find(Revision side, JsonObject issued) =>
            side.Inputs!.Assessment.Conditions.FirstOrDefault(result => result.Name == issued.Text("name"));
        static KeyFigures Issued(JsonObject side, ComparedNumber? margin) =>
            new(side.Figure("vcg_fluid"), side.Figure("gm_fluid"), margin?.Value);
        bool IsCase(string name) =>
            comparison.Renames.GetValueOrDefault(name, name) == change.Tightest?.Case || name == change.Tightest?.Case;
        bool IsTightest(Finding finding) => change.Tightest is { } tightest
            && new[] { tightest.Old, tightest.New }.Any(
                side => (finding.Rules, finding.Requirement.Id) == (side.Text("rules"), side.Text("id")));
        KeyFigures Found(ConditionResult? result) => new(
            result?.Weights.FluidKg,
            result?.FluidGm,
            (change.Tightest?.Case is null ? result?.Findings : result?.Damage.FirstOrDefault(damage => IsCase(damage.Case.Name))?.Findings)
                ?.FirstOrDefault(IsTightest)?.Margin);

        if (Find(comparison.Old, change.Old) is not { } old || Find(comparison.New, change.New) is not { } now)
        {
            return null;
        }

        var mixed = new MixedCondition(old, now, comparison.Renames, comparison.ChangedGroups);
        KeyFigures total = Issued(change.New, change.Margin.New) - Issued(change.Old, change.Margin.Old);
        KeyFigures explained = Found(now) - Found(old);
        CauseShare[] groups =
            [.. comparison.ChangedGroups.Select(group => new CauseShare(group.Words(), Found(mixed.With(group, IsCase)) - Found(old)))];
        KeyFigures rest = groups.Aggregate(
            explained, (left, share) => left - new KeyFigures(share.Change.Kg ?? 0, share.Change.Gm ?? 0, share.Change.Margin ?? 0));
        var all = new Attribution(change, [.. groups, new(Program, total - explained), new(Remainder, rest)], total);
        return all with { Shares = [.. all.Shares.Where(all.IsWorthPrinting)] };
    }

    private bool IsWorthPrinting(CauseShare share) =>
        share.Change.Kg is null || Figures(share.Change).Any(figure => figure is { Number.Printed: not 0 });
}
