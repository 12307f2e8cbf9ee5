using System.Text.Json.Nodes;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>A criterion that both revisions have, wherever in results.json it stands.</summary>
internal sealed class CriterionChange(Counterparts pair, ResultTree tree)
{
    public JsonObject Old => pair.Old;

    public JsonObject New => pair.New;

    /// <summary>The name of the loading condition that the criterion is judged in, if any.</summary>
    public string? Condition => pair.Path[0].Id == "conditions" ? Owner.Text("name") : Owner.Text("condition");

    /// <summary>The name of the damage case that the criterion is judged in, if any.</summary>
    public string? Case => Owner.Text("case");

    public string Subject => SubjectOf(pair.Path.SkipLast(2));

    public string Title => pair.Path[^1].Label;

    public string Clause => $"{New.Text("rules")} {New.Text("clause")}".Trim();

    public ComparedNumber? OldMargin { get; } = tree.Figure(pair.Old, "margin");

    public ComparedNumber? NewMargin { get; } = tree.Figure(pair.New, "margin");

    public bool Flipped => Old.Text("status") != New.Text("status");

    public bool Shrank => OldMargin is { } old && NewMargin is { } now && now.Value < old.Value && now.DiffersFrom(old);

    /// <summary>A sort key that ranks as <see cref="Finding.Tightest"/> does: by status, then by margin as a share of the limit.</summary>
    public (int Status, double Share) Tightness => (
        New.Text("status") switch { "pass" => 2, "fail" => 0, _ => 1 },
        NewMargin?.Value / (New.Figure("required") is { } limit and not 0 ? Math.Abs(limit) : 1) ?? double.MaxValue);

    public bool IsRelaxed => Figure(Old, "required") is { } old && Figure(New, "required") is { } now && now.DiffersFrom(old)
        && (IsUpperLimit ? now.Value > old.Value : now.Value < old.Value);

    private bool IsUpperLimit => New.Text("comparison") is "at-most" or "less-than";

    private JsonObject? Owner => (pair.Path.SkipLast(2).LastOrDefault()?.Content as ComparedGroup)?.Origin;

    /// <summary>Returns a path of the results in words, in which a condition goes by its name alone.</summary>
    public static string SubjectOf(IEnumerable<ComparedMember> path) =>
        Vocabulary.Capitalised(Change.Where(path.SkipWhile(member => member.Id == "conditions")));

    public static string Status(JsonObject criterion) =>
        criterion.Text("status") switch { "pass" => "pass", "fail" => "FAIL", _ => "NOT ASSESSED" };

    public ComparedNumber? Figure(JsonObject side, string key) => tree.Figure(side, key);
}
