using System.Text.Json.Nodes;

namespace BookletGen.Booklet.Results;

/// <summary><c>damage</c> and <c>hsc</c> in results.json.</summary>
internal static class DamageJson
{
    public static JsonObject WithDamage(this JsonObject results, Assessment assessment) =>
        assessment.Vessel.Subdivision is not { Findings: var findings } ? results : results
            .With("damage", new JsonArray([.. assessment.Conditions.SelectMany(each => each.Damage.Select(result => Of(each, result)))]))
            .With("subdivision", findings.Count == 0 ? null : new JsonObject { ["criteria"] = Json.Of(findings) })
            .With("hsc", assessment.HighSpeed is { } craft ? HighSpeedJson.Of(craft) : null);

    private static IEnumerable<DamageCause> Causes(DamageCase damage) =>
        Enum.GetValues<DamageCause>().Where(cause => cause != DamageCause.None && damage.Causes.HasFlag(cause));

    private static JsonObject Of(ConditionResult condition, DamageResult result)
    {
        var figures = new DamagedFigures(result.Final);
        return new JsonObject
        {
            ["condition"] = condition.Name,
            ["case"] = result.Case.Name,
            ["complies"] = result.Status == Status.Pass,
            ["flood"] = Json.Array(result.Case.Spaces, space => space.Id),
            ["causes"] = Json.Array(Causes(result.Case), cause => Json.Word(cause)),
            ["outcome"] = Json.Word(result.Final.Fate),
            ["displacement"] = Json.Of(result.Final.TowardList?.Displacement),
            ["heel"] = Json.Of(result.Final.Heel),
            ["draught_aft"] = Json.Of(figures.DraughtAft),
            ["draught_fwd"] = Json.Of(figures.DraughtForward),
            ["gm_fluid"] = Json.Of(figures.Gm),
            ["freeboard"] = Json.Of(figures.Freeboard),
            ["downflooding_angle"] = Json.Of(figures.Downflooding),
            ["range"] = Json.Of(figures.Range),
            ["max_gz"] = Json.Of(figures.GreatestGz),
            ["area"] = Json.Of(figures.Area),
        }
        .With("tanks_not_flooded", result.DryTanks.Count == 0 ? null : Json.Array(result.DryTanks, space => space.Id))
        .With("parts_flooded", result.Parts.Count == 0 ? null : Json.Array(result.Parts, space => space.Id))
        .With("criteria", Json.Of(result.Findings))
        .With("gz", result.Final.Curve is { } curve ? ConditionJson.Levers(curve) : [])
        .With("stages", Json.Array(DamagedFigures.OfStages(result), stage => new JsonObject
        {
            ["name"] = stage.Name,
            ["outcome"] = Json.Word(stage.Figures.Fate),
            ["heel"] = Json.Of(stage.Figures.Heel),
            ["range"] = Json.Of(stage.Figures.Range),
            ["max_gz"] = Json.Of(stage.Figures.GreatestGz),
        }));
    }
}
