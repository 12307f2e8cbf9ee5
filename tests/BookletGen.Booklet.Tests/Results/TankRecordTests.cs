using System.Text.Json.Nodes;

namespace BookletGen.Booklet.Tests.Results;

/// <summary>A box whose readings were simulated from a lightship KG of 2.900 m, with her fuel below its sounding table.</summary>
public sealed class TankRecordTests
{
    [Fact]
    public void Fuel_below_its_sounding_table_leaves_the_lightship_safe_and_the_check_unmet()
    {
        JsonNode partial = Incline("vessel.yaml", "cal.csv", "cal.csv"), whole = Incline("vessel.yaml", "cal.csv", "cal-full.csv");

        Assert.Equal(2.891, (double)whole["lightship"]!["vcg"]!, 5e-4);
        Assert.True((double)partial["lightship"]!["vcg"]! > 2.900);
        Assert.Equal((false, true), (Unmet(whole).Contains("slack-tanks"), Unmet(partial).Contains("slack-tanks")));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("tanks: {}", false)]
    public void A_record_that_is_silent_on_her_tanks_does_not_show_them_empty(string tanks, bool isUnmet) =>
        Assert.Equal(isUnmet, Unmet(Incline("inclining.yaml", "tanks: {FO: 40}", tanks)).Contains("tanks"));

    private static IEnumerable<string> Unmet(JsonNode results) =>
        results["inclining"]!["checks"]!.AsArray().Where(check => !(bool)check!["met"]!).Select(check => (string)check!["id"]!);

    private static JsonNode Incline(string file, string given, string instead)
    {
        using var folder = ScratchFolder.CopyOfCase("inclining-below-calibration");
        folder.Edit(file, given, instead);
        return Composed.ResultsOf(Checked.Of(folder.Root).Assessment);
    }
}
