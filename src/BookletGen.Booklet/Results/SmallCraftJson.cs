using System.Text.Json.Nodes;

namespace BookletGen.Booklet.Results;

/// <summary><c>small_craft</c> and <c>small_craft_limits</c> in results.json.</summary>
internal static class SmallCraftJson
{
    public static JsonObject? Of(SmallCraftAssessment? assessment) => assessment is null
        ? null
        : new JsonObject(assessment.Results.Select(result => KeyValuePair.Create(result.Rules.Id, (JsonNode?)Of(result, assessment.Irs))));

    /// <summary>The governing limit of each kind.</summary>
    public static JsonArray? Limits(SmallCraftAssessment? assessment) => assessment is null ? null : Json.Array(assessment.Limits, Of);

    private static JsonObject Of(GoverningLimit limit) => new()
    {
        ["name"] = limit.Key,
        ["value"] = Json.Of(limit.Governing?.Figure.Value),
        ["governed_by"] = limit.Governing?.Rules.Id,
        ["provisional"] = limit.IsProvisional,
    };

    /// <summary>Returns the keys that a rule set's JSON has for every craft, if only as null.</summary>
    private static string[] Always(string rules) => rules switch
    {
        IrsRules.Id =>
        [
            "required_freeboard_mm", "required_freeboard_aft_mm", "light_heeling_kg", "loaded_heeling_kg", "flooded_load_kg",
            "flooded_heeling_kg", "persons",
        ],
        GlRules.Id => ["required_freeboard_mm", "persons"],
        _ => ["max_power_kw", "engine_mass_kg", "gross_load_kg", "persons"],
    };

    private static JsonObject Of(RuleResult result, IrsResult? irs)
    {
        var json = new JsonObject
        {
            ["edition"] = result.Rules.Edition,
            ["in_scope"] = result.OutOfScopeReason is null,
            ["complies"] = result.Status == Status.Pass,
        };
        foreach (string key in Always(result.Rules.Id).Union(result.Figures.Where(figure => !figure.IsGiven).Select(figure => figure.Key)))
        {
            json[key] = Json.Of(result[key]?.Value);
        }

        foreach (FigureTable table in result.Tables)
        {
            json[table.Key] = Json.Array(table.Rows, row => new JsonObject(
                row.Figures.Select(figure => KeyValuePair.Create(figure.Key, Json.Of(figure.Value))).Prepend(new("name", row.Name))));
        }

        IrsResult? own = result.Rules.Id == IrsRules.Id ? irs : null;
        return json
            .With("attempts", own?.Tests is [_, ..] tests ? Attempts(tests) : null)
            .With("series", own?.Series is [_, ..] series ? Json.Array(series, Of) : null)
            .With("prediction", own?.Prediction is { } prediction ? Of(prediction) : null)
            .With("criteria", Json.Of(result.Findings));
    }

    private static JsonArray Attempts(IEnumerable<TestOutcome> tests) => Json.Array(
        tests.GroupBy(outcome => outcome.Test).SelectMany(group => group.Index()),
        each => new JsonObject
        {
            ["name"] = $"{IrsTests.NameOf(each.Item.Test)} {each.Index + 1}",
            ["persons"] = each.Item.Persons,
            ["heel"] = Json.Of(each.Item.Heel),
            ["passed"] = each.Item.Status == Status.NotAssessed ? null : each.Item.Status == Status.Pass,
            ["counts"] = each.Item.Counts,
        });

    private static JsonObject Of(SeriesPlace place) => new()
    {
        ["name"] = place.Hull.Name,
        ["compared_with"] = place.First?.Name,
        ["lightweight_deviation"] = Json.Of(place.Comparison?["lightweight_deviation"]?.Value),
        ["needs_full_test"] = place.NeedsTest,
        ["reason"] = place.Reason,
        ["persons"] = place.Persons,
    };

    private static JsonObject Of(HeelPrediction prediction) => new()
    {
        ["light"] = Of(prediction.Light),
        ["loaded"] = Of(prediction.Loaded),
        ["persons"] = prediction.MostPersons,
        ["persons_is_lower_bound"] = prediction.TablesEnd,
    };

    private static JsonObject Of(Answer<PredictedHeel> test) => new JsonObject
    {
        ["heel"] = Json.Of(test.Value?.Heel),
        ["water_in_angle"] = Json.Of(test.Value?.WaterIn),
        ["likely_to_pass"] = test.Value?.Passes,
    }
    .With("note", test.Refusal?.Cause);
}
