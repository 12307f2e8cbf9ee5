using System.Text.Json.Nodes;
using BookletGen.Booklet.Identity;

namespace BookletGen.Booklet.Results;

/// <summary>Writes results.json from what her files mean, not how they were written, so that equal vessels give equal bytes.</summary>
internal static class ResultsJson
{
    public const int Format = 1;

    public static JsonObject Of(Assessment assessment) => new JsonObject
    {
        ["format"] = Format,
        ["program"] = Product.NameAndVersion,
        ["name"] = assessment.Vessel.Name,
        ["rules"] = Json.Array(assessment.Vessel.Rules, rules => rules.Id),
        ["complies"] = assessment.Complies,
    }
    .WithLightship(assessment.Vessel)
    .With("conditions", Json.Array(assessment.Conditions, ConditionJson.Of))
    .With("kg_max", new JsonArray([.. assessment.KgLimits.SelectMany(KgLimits)]))
    .WithDamage(assessment)
    .With("small_craft", SmallCraftJson.Of(assessment.SmallCraft))
    .With("small_craft_limits", SmallCraftJson.Limits(assessment.SmallCraft))
    .With("posted", PostedJson.Of(assessment))
    .With("premises", Json.Array(assessment.Premises, premise => new JsonObject { ["id"] = premise.Id, ["text"] = premise.Text }));

    /// <summary>Returns whether a tabulated KGmax is a millimetre or more below the exact limit, or has lost its figure.</summary>
    private static bool IsLowered(KgLimitPoint point) => point.Limit.Figure is null || point.Exact.Figure - point.Limit.Figure >= 0.001;

    private static IEnumerable<JsonObject> KgLimits(KgLimitTable table) =>
        table.Rows.SelectMany(row => row.Points).OfType<KgLimitPoint>().Select(
            point => new JsonObject { ["displacement"] = Json.Of(point.Displacement), ["trim"] = Json.Of(point.Trim) }
            .WithKgMax(point.Limit.Figure, point.Limit.KgStatus())
            .With("kg_max_at_point", IsLowered(point) ? Json.Limit(point.Exact.Figure) : null)
            .With("governed_by", point.Limit.Governing.Requirement.Id)
            .With("rules", point.Limit.Governing.Rules)
            .With("kg_min", Json.Of(point.Limit.KgMin))
            .With("case", point.Limit.Case)
            .With("configuration", table.Configuration.Name));
}
