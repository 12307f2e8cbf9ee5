using System.Text.Json.Nodes;

namespace BookletGen.Review.Tests.Comparing;

/// <summary>How a comparison treats the posted limits and the premises of two results.</summary>
public sealed class PostedChangeTests
{
    private const string Results = """
        {
          "format": 1, "name": "Yacht", "complies": true,
          "posted": {
            "kg_max": 4.5, "kg_min": 1.0, "displacement_min": 180, "displacement_max": 210, "steady_heel_angle": 30,
            "trim_min": -0.5, "trim_max": 0.5, "heel_after_damage": 7, "freeboard_after_damage": 0.4,
            "advised_wind": [{"name": "Full sail", "advised_kn": 28}],
            "sailing_tables": [{"name": "Steady heel", "boxes": [
              {"displacement_from": 170, "displacement_to": 190, "vcg_from": 4.0, "vcg_to": 4.2, "steady_heel_angle": 27}]}]
          },
          "premises": [{"id": "doors", "text": "Her doors are shut."}]
        }
        """;

    [Theory]
    [InlineData("\"kg_max\": 4.5", "\"kg_max\": 4.501", "KGmax: relaxed: 4.500 m → 4.501 m")]
    [InlineData("\"kg_min\": 1.0", "\"kg_min\": 0.9", "least KG: relaxed")]
    [InlineData("\"displacement_min\": 180", "\"displacement_min\": 179", "least displacement: relaxed")]
    [InlineData("\"displacement_max\": 210", "\"displacement_max\": 211", "greatest displacement: relaxed")]
    [InlineData("\"steady_heel_angle\": 30", "\"steady_heel_angle\": 31", "steady heel angle: relaxed")]
    [InlineData("\"trim_min\": -0.5", "\"trim_min\": -0.6", "least trim by the stern: relaxed")]
    [InlineData("\"heel_after_damage\": 7", "\"heel_after_damage\": 8", "heel after damage: relaxed")]
    [InlineData("\"freeboard_after_damage\": 0.4", "\"freeboard_after_damage\": 0.3", "freeboard after damage: relaxed")]
    [InlineData("\"advised_kn\": 28", "\"advised_kn\": 29", "Full sail › advised: relaxed")]
    [InlineData("\"kg_min\": 1.0,", " ", "least KG: is no longer posted")]
    [InlineData("4.2, \"steady_heel_angle\": 27", "4.3, \"steady_heel_angle\": 29", "by up to 2°")]
    public void A_limit_is_reported_either_way_and_flagged_only_where_it_relaxes(string strict, string lax, string alert)
    {
        string relaxed = Results.Replace(strict, lax, StringComparison.Ordinal);

        JsonNode back = Compare.Results(relaxed, Results).ToJson();

        Assert.Contains(alert, Assert.Single(Compare.Results(Results, relaxed).ToJson().Alerts()), StringComparison.Ordinal);
        Assert.Empty(back.Alerts());
        Assert.Contains(back["results"].Changes(), change => change.Contains(" posted/", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("are shut.", "are open.", "Premise doors: reworded: Her doors are shut. → Her doors are open.")]
    [InlineData("\"doors\"", "\"hatches\"", "Premise hatches: added: Her doors are shut.")]
    public void Premises_are_compared_by_their_ids(string from, string to, string alerts) => Assert.Equal(
        alerts.Split('|').Select(alert => $"assumption: {alert}"),
        Compare.Results(Results, Results.Replace(from, to, StringComparison.Ordinal)).ToJson().Alerts());

    [Fact]
    public void Results_of_a_release_that_recorded_neither_are_compared_on_the_rest()
    {
        JsonObject released = JsonNode.Parse(Results)!.AsObject();
        released.Remove("posted");
        released.Remove("premises");

        Assert.All(
            [Compare.Results(released.ToJsonString(), Results), Compare.Results(Results, released.ToJsonString())],
            comparison => Assert.Equal((true, true), (comparison.Same, comparison.LacksPosted)));
    }
}
