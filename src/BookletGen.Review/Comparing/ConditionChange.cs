using System.Text.Json.Nodes;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>A figure in each revision; either may be missing.</summary>
internal sealed record FigurePair(ComparedNumber? Old, ComparedNumber? New)
{
    /// <summary>The new figure less the old; null if either is missing.</summary>
    public ComparedNumber? By => Old is null ? null : New?.Less(Old);

    public bool Moved => Old is null || New is null ? Old != New : New.DiffersFrom(Old);

    /// <summary>Returns a figure as text, with its sign and unit.</summary>
    public static string Signed(ComparedNumber figure) => figure.Number.Printed > 0 ? $"+{figure}" : $"{figure}";
}

/// <summary>A loading condition that both revisions have.</summary>
internal sealed class ConditionChange(Counterparts pair, IEnumerable<CriterionChange> criteria, ResultTree tree)
{
    /// <summary>The keys of the figures by which a condition is known at a glance.</summary>
    public static IReadOnlyList<string> Headlines { get; } = ["displacement", "vcg_fluid", "kg_max", "gm_fluid", "steady_heel_angle"];

    public JsonObject Old => pair.Old;

    public JsonObject New => pair.New;

    public string Name => pair.Path[^1].Label;

    /// <summary>The criterion with least in hand now, intact or damaged, of those that have a margin in both revisions.</summary>
    public CriterionChange? Tightest { get; } = criteria
        .Where(criterion => criterion.Condition == pair.New.Text("name") && criterion is { OldMargin: not null, NewMargin: not null })
        .MinBy(criterion => criterion.Tightness);

    public FigurePair Margin => new(Tightest?.OldMargin, Tightest?.NewMargin);

    public bool Moved => Margin.Moved || Headlines.Any(key => this[key].Moved) || Old.Flag("complies") != New.Flag("complies");

    public FigurePair this[string key] => new(tree.Figure(Old, key), tree.Figure(New, key));
}
