using System.Text.Json.Nodes;

namespace BookletGen.Booklet.Results;

/// <summary>What results.json says of the lightship and where it came from.</summary>
internal static class LightshipJson
{
    public static JsonObject WithLightship(this JsonObject results, VesselModel vessel)
    {
        results["lightship"] = vessel.Lightship is null ? null : Json.Of(vessel.Lightship.Weight);
        if (vessel.Lightship is not { } lightship)
        {
            return results;
        }

        JsonObject? Survey(LightshipOrigin origin) =>
            lightship.Surveys.LastOrDefault(entry => entry.Origin == origin) is { Survey: { } survey } last
                ? IncliningJson.Of(survey).With("waiver", Waiver(last.Waiver))
                : null;

        bool chained = lightship.History.Count > 1;
        return results
            .With("lightship_margin", lightship.Margin is { } margin
                ? new JsonObject { ["mass"] = Json.Of(margin.Mass), ["vcg"] = Json.Of(margin.Rise) }
                : null)
            .With("lightship_history", chained ? Json.Array(lightship.History.Index(), each => Entry(each.Index + 1, each.Item)) : null)
            .With("lightship_changes", chained ? Json.Array(lightship.Changes, Change) : null)
            .With("lightweight_check_due", IncliningJson.Date(lightship.CheckDue))
            .With("inclining", Survey(LightshipOrigin.Inclining))
            .With("lightweight_check", Survey(LightshipOrigin.LightweightCheck));
    }

    private static JsonObject Entry(int number, LightshipEntry entry) => new()
    {
        ["id"] = $"{number}",
        ["date"] = IncliningJson.Date(entry.Date),
        ["origin"] = Json.Word(entry.Origin),
        ["reason"] = entry.Reason,
        ["approved"] = entry.Approved,
        ["lightship"] = Json.Of(entry.Weight),
    };

    private static JsonObject Change(LightshipChange change) => new()
    {
        ["name"] = $"since {IncliningJson.Date(change.From.Date)}{(change.From.Approved ? ", approved" : "")}",
        ["change"] = Json.Of(
            new Weight(change.To.Weight.Mass - change.From.Weight.Mass, change.To.Weight.Centre - change.From.Weight.Centre)),
        ["calls_for_inclining"] = change.CallsForInclining,
        ["limits"] = IncliningJson.Of(change.Limits),
    };

    private static JsonObject? Waiver(Waiver? waiver) => waiver is null ? null : new JsonObject
    {
        ["sister"] = waiver.Sister,
        ["reference"] = Json.Of(waiver.Reference),
        ["holds"] = waiver.Holds,
        ["limits"] = IncliningJson.Of(waiver.Limits),
    };
}
