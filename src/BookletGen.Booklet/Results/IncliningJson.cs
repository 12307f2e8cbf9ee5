using System.Text.Json.Nodes;

namespace BookletGen.Booklet.Results;

/// <summary>An inclining test, a lightweight check or a plan, as JSON.</summary>
internal static class IncliningJson
{
    public static JsonObject Of(SurveyResult result) => new JsonObject
    {
        ["date"] = Date(result.Survey.Date),
        ["water_density"] = Json.Of(result.Survey.WaterDensity),
        ["draught"] = Json.Of(result.Weighing.Waterline.Draught),
        ["trim"] = Json.Of(result.Weighing.Waterline.Trim),
        ["list"] = Json.Of(result.Weighing.Waterline.List),
        ["sag"] = Json.Of(result.Weighing.Waterline.Sag),
        ["displacement"] = Json.Of(result.Afloat.Mass),
        ["lcg"] = Json.Of(result.Afloat.Centre.X),
        ["tcg"] = Json.Of(result.Afloat.Centre.Y),
        ["vcg"] = Json.Of(result.Afloat.Centre.Z),
        ["kmt"] = Json.Of(result.Weighing.Upright.Kmt),
        ["fsm"] = Json.Of(result.Survey.Fsm),
        ["gm_fluid"] = Json.Of(result.Gm),
        ["lightship"] = Json.Of(result.Lightship),
    }
    .WithInclination(result)
    .With("checks", Json.Array(result.Checks, check => new JsonObject
    {
        ["id"] = check.Requirement.Id,
        ["title"] = check.Requirement.Title,
        ["limit"] = Json.Of(check.Requirement.Limit),
        ["actual"] = Json.Of(check.Actual),
        ["unit"] = check.Requirement.Quantity.Symbol,
        ["confirmed"] = check.Requirement.Confirmed,
        ["met"] = check.Met,
    }));

    public static JsonArray Of(IEnumerable<ChangeLimit> limits) => Json.Array(limits, limit => new JsonObject
    {
        ["id"] = limit.Requirement.Id,
        ["clause"] = limit.Requirement.Clause,
        ["title"] = limit.Requirement.Title,
        ["limit"] = Json.Of(limit.Requirement.Limit),
        ["actual"] = Json.Of(limit.Actual),
        ["unit"] = limit.Requirement.Quantity.Symbol,
        ["confirmed"] = limit.Requirement.Confirmed,
        ["exceeded"] = limit.Exceeded,
    });

    public static JsonArray Of(IEnumerable<IncliningPlan> plans) => Json.Array(plans, plan => new JsonObject
    {
        ["heel"] = Json.Of(plan.Heel),
        ["each_weight"] = Json.Of(plan.Each),
        ["moment"] = Json.Of(plan.Moment),
        ["displacement"] = Json.Of(plan.Displacement),
        ["gm"] = Json.Of(plan.Gm),
        ["pendulum"] = Json.Of(plan.Pendulum),
    });

    public static string? Date(DateOnly? date) => date is null ? null : $"{date:yyyy-MM-dd}";

    private static JsonObject WithInclination(this JsonObject json, SurveyResult result)
    {
        if (result.Inclination is not { } test)
        {
            return json;
        }

        json["method"] = Json.Word(test.Test.Method);
        json["gm_standard_error"] = Json.Of(test.GmError);
        json["kg_standard_error"] = Json.Of(result.KgError);
        return json
            .With("lightship_classical", test.ByKn is null ? null : Json.Of(result.Weighing.Lightship(test.Classical)))
            .With("lightship_by_kn", test.ByKn is { } byKn ? Json.Of(result.Weighing.Lightship(byKn)) : null)
            .With("devices", Json.Array(test.Plots, plot => new JsonObject
            {
                ["name"] = plot.Device.Name,
                ["kind"] = Json.Word(plot.Device.Kind),
                ["gm_fluid"] = Json.Of(plot.Gm),
                ["standard_error"] = Json.Of(plot.GmError),
                ["readings"] = Json.Array(plot.Points, point => new JsonObject
                {
                    ["id"] = $"{point.Shift}",
                    ["moment"] = Json.Of(point.Moment),
                    ["reading"] = Json.Of(point.Reading.Value),
                    ["tangent"] = Json.Of(point.Tangent),
                    ["residual"] = Json.Of(plot.Residual(point)),
                }
                .With("excluded", point.Reading.Excluded)),
            }));
    }
}
