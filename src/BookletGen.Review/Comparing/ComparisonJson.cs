using System.Text.Json.Nodes;
using BookletGen.Booklet.Results;
using BookletGen.Review.Trees;

namespace BookletGen.Review.Comparing;

/// <summary>Builds the JSON that <c>diff --json</c> prints.</summary>
internal static class ComparisonJson
{
    public const int Format = 1;

    public static JsonObject Of(RevisionComparison comparison) => new()
    {
        ["format"] = Format,
        ["same"] = comparison.Same,
        ["old"] = Of(comparison.Old),
        ["new"] = Of(comparison.New),
        ["alerts"] = Json.Array(
            comparison.Alerts,
            alert => new JsonObject { ["kind"] = Json.Word(alert.Kind), ["subject"] = alert.Subject, ["text"] = alert.Text }),
        ["criteria"] = Json.Array(
            comparison.Criteria.Where(c => c.Flipped || new FigurePair(c.OldMargin, c.NewMargin).Moved).OrderBy(c => c.Tightness), Of),
        ["inputs"] = comparison.HasInputs
            ? Json.Array(comparison.Inputs, change => Of(change).With("group", Json.Word(InputGroups.Of(change))))
            : null,
        ["results"] = Json.Array(comparison.Results, Of),
        ["causes"] = comparison.HasInputs ? Json.Array(comparison.Causes, Of) : null,
        ["wording"] = Json.Array(comparison.Wording, change => new JsonObject
        {
            ["section"] = change.Section,
            ["old"] = change.Old,
            ["new"] = change.New,
            ["removed"] = Json.Array(change.Phrases.Where(phrase => !phrase.InNew), phrase => phrase.Text),
            ["added"] = Json.Array(change.Phrases.Where(phrase => !phrase.InOld), phrase => phrase.Text),
        }),
    };

    private static JsonObject Of(Revision revision) => new()
    {
        ["source"] = revision.Source,
        ["name"] = revision.Name,
        ["revision"] = revision.Vessel?.Issue.Revision,
        ["fingerprint"] = revision.Inputs?.Provenance.Fingerprint,
        ["program"] = revision.Program,
        ["complies"] = revision.Complies,
    };

    private static JsonNode? Of(ComparedValue? content) => content is ComparedNumber figure ? Json.Of(figure.Value) : content?.ToString();

    private static JsonObject Of(Change change) => new JsonObject
    {
        ["change"] = Json.Word(change.Kind),
        ["path"] = Json.Array(change.Path.Where(member => member.Label.Length > 0), member => member.Label),
        ["old"] = Of(change.Old),
        ["new"] = Of(change.New),
    }
    .With("unit", (change.New ?? change.Old) is ComparedNumber { Unit: not "" and var unit } ? unit : null)
    .With("summary", change.Summary);

    private static JsonObject Of(CriterionChange criterion) =>
        new() { ["subject"] = criterion.Subject, ["old"] = criterion.Old.DeepClone(), ["new"] = criterion.New.DeepClone() };

    private static JsonObject Of(Attribution cause) => new()
    {
        ["condition"] = cause.Condition.Name,
        ["criterion"] = cause.Condition.Tightest?.New.Text("id"),
        ["total"] = Of(cause.Total),
        ["shares"] = new JsonObject(cause.Shares.Select(share => KeyValuePair.Create(share.Cause, (JsonNode?)Of(share.Change)))),
    };

    private static JsonObject Of(KeyFigures change) =>
        new() { ["vcg_fluid"] = Json.Of(change.Kg), ["gm_fluid"] = Json.Of(change.Gm), ["margin"] = Json.Of(change.Margin) };
}
