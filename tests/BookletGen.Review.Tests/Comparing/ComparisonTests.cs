using System.Globalization;
using System.Text.Json.Nodes;
using BookletGen.Review.Comparing;

namespace BookletGen.Review.Tests.Comparing;

/// <summary>What counts as a change between two revisions, and what needs attention.</summary>
public sealed class ComparisonTests
{
    private const string Main = "vessel.yaml";

    [Fact]
    public void Reordered_rows_another_separator_and_comments_are_no_change()
    {
        RevisionComparison comparison = Compare.HalcyonWith(copy =>
        {
            copy.EditLines("tanks.csv", lines => [lines[0], .. lines.Skip(1).Reverse()]);
            copy.EditLines("openings.csv", lines => [lines[0], .. lines.Skip(1).Reverse()]);
            copy.EditLines(
                "hydrostatics.csv", lines => lines.Take(1).Concat(lines.Skip(1).Reverse()).Select(line => line.Replace(',', ';')));
            copy.Edit(Main, "rules: [ly2-sailing, ly2-motor]", "# A remark.\nrules: [ly2-motor, ly2-sailing]");
            copy.Edit(Main, "{FO1P: 98, FO1S: 98,", "{FO1S: 98.0, FO1P: 98,");
        });

        Assert.True(comparison.Same, $"{comparison.ToJson()}");
    }

    [Fact]
    public void Other_axes_are_no_change()
    {
        RevisionComparison comparison = Compare.HalcyonWith(copy =>
        {
            copy.Edit(Main, "water_density:", "axes: {trim_positive: head}\nwater_density:");
            foreach (string table in new[] { "hydrostatics.csv", "cross-curves.csv", "immersion-angles.csv" })
            {
                copy.EditLines(table, lines => [lines[0], .. lines.Skip(1).Select(line => line[0] == '-' ? line[1..] : $"-{line}")]);
            }
        });

        Assert.True(comparison.Same, $"{comparison.ToJson()}");
    }

    [Fact]
    public void A_flipped_status_shows_however_small_the_change()
    {
        static string Results(double actual, string status) => $$"""
            {"format": 1, "complies": false, "later": [{"name": "Case 1", "criteria": [
              {"id": "gm", "title": "GM", "required": 0.15, "actual": {{actual}}, "unit": "m", "status": "{{status}}"}]}]}
            """;

        RevisionComparison comparison = Compare.Results(Results(0.150001, "pass"), Results(0.149999, "fail"));

        Assert.False(comparison.Same);
        Assert.Contains(
            comparison.ToJson().Alerts(),
            alert => alert.StartsWith("criterion: Later › Case 1: GM", StringComparison.Ordinal) && alert.Contains("pass → FAIL"));
    }

    [Fact]
    public void A_renamed_condition_tank_and_opening_are_renames_and_nothing_else()
    {
        JsonNode comparison = Compare.HalcyonWith(
            copy =>
            {
                copy.Edit(Main, "Half load, 50% consumables", "Mid voyage");
                copy.Edit(Main, "FOD", "DAY");
                copy.Edit("tanks.csv", "FOD", "DAY");
                copy.Edit("tank-calibrations.csv", "FOD", "DAY");
                copy.Edit("openings.csv", "GAL", "V1");
                copy.Edit("immersion-angles.csv", "GAL", "V1");
            }).ToJson();

        Assert.Equal(["renamed tanks/DAY", "renamed conditions/Mid voyage", "renamed openings/V1"], comparison["inputs"].Changes());
        Assert.Empty(comparison["results"].All());
        Assert.Empty(comparison.Alerts());
    }

    [Fact]
    public void A_condition_replaced_by_another_is_not_taken_for_a_rename()
    {
        JsonNode comparison = Compare.HalcyonWith(
            copy =>
            {
                copy.Edit(Main, "Arrival, 10% consumables", "Arrival with more fuel");
                copy.Edit(Main, "FO1P: 10, FO1S: 10, FOD: 10", "FO1P: 70, FO1S: 70, FOD: 70");
            }).ToJson();

        Assert.Contains(
            comparison.Alerts(), alert => alert.StartsWith("removed: Conditions › Arrival, 10% consumables", StringComparison.Ordinal));
    }

    [Fact]
    public void What_quietly_disappeared_or_was_relaxed_comes_first()
    {
        JsonNode comparison = Compare.HalcyonWith(
            copy =>
            {
                copy.EditLines("openings.csv", lines => lines.Where(line => !line.StartsWith("CRW", StringComparison.Ordinal)));
                copy.EditLines("immersion-angles.csv", lines => lines.Select(line => line[..line.LastIndexOf(',')]));
                copy.Edit(Main, "  - Do not lift the tender while under sail.\n", "");
                copy.Edit(Main, "more than 15°", "more than 25°");
                copy.Edit(
                    Main,
                    "[ly2-sailing, ly2-motor]",
                    "[ly2-sailing]\noverrides: [{rules: ly2-sailing, criterion: range, limit: 80, reason: Agreed}]");
            }).ToJson();

        Assert.Equal(
            [
                "limit: Range of positive stability (ly2-sailing 11.2.2.1.2)", "limit: Posted › KGmax", "removed: Openings › CRW",
                "removed: Rules › ly2-motor", "removed: Notes › restrictions", "restriction: Notes › restrictions",
            ],
            comparison["alerts"].All().Select(alert => $"{alert["kind"]}: {alert["subject"]}")
                .TakeWhile(alert => !alert.StartsWith("assumption: Premise", StringComparison.Ordinal)));
        Assert.Contains(comparison.Alerts(), alert => alert.StartsWith("assumption: Premise overrides: added", StringComparison.Ordinal));
        Assert.Contains("overridden and relaxed: 90.0° → 80.0°", comparison.Alerts()[0]);
        Assert.Contains(
            comparison["wording"].All(),
            change => string.Concat<JsonNode>([.. change["removed"].All(), .. change["added"].All()]) == "15°.25°.");
    }

    [Fact]
    public void A_vessel_that_no_longer_complies_is_the_first_thing_said()
    {
        JsonNode comparison = Compare.HalcyonWith(copy => copy.Edit(Main, "vcg: 4.02", "vcg: 4.6")).ToJson();

        Assert.Equal("verdict: Halcyon: complies → does not comply", comparison.Alerts()[0]);
        Assert.Contains(
            comparison.Alerts(),
            alert => alert.StartsWith("criterion: Arrival, 10% consumables: Range of positive stability", StringComparison.Ordinal));
    }

    [Fact]
    public void A_changed_table_is_one_line_with_its_largest_change()
    {
        static string Raised(string line) => line.Split(',') is var cells && cells[0] != "trim"
            ? string.Join(',', cells.Select((cell, n) =>
                n == 8 ? $"{decimal.Parse(cell, CultureInfo.InvariantCulture) + (cells[..2] is ["-0.5", "160"] ? 0.009m : 0.004m)}" : cell))
            : line;

        JsonNode change = Assert.Single(
            Compare.HalcyonWith(copy => copy.EditLines("cross-curves.csv", lines => lines.Select(Raised))).ToJson()["inputs"].All());

        Assert.EndsWith("most at 0.5 m by the head, 160 t, 30°", $"{change["summary"]}");
        Assert.Equal((2.962, 2.971), ((double)change["old"]!, (double)change["new"]!));
    }

    [Fact]
    public void Heavier_inclining_weights_are_one_line_each_and_alarm_only_by_what_they_let_her_post()
    {
        JsonNode comparison = Reinclined("mass: 1.55", "mass: 1.65");

        Assert.Equal(
            Enumerable.Range(1, 4).Select(n => $"changed lightship/inclining of 2026-05-14/weights/W{n}/mass"),
            comparison["inputs"].Changes().Where(change => change.Contains("inclining")));
        Assert.All(comparison.Alerts(), alert => Assert.StartsWith("limit: Posted", alert, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("[91.4, 81.1]", "[91.4, 81.1], exclude: {Aft: Wash}", "(Aft at shift 3): Wash")]
    [InlineData("length: 3.2", "length: 3.2, exclude: Fouled", "(Aft at shift 1, 2, 3, 4, 5, 6, 7, 8): Fouled")]
    public void Readings_that_are_newly_excluded_need_attention(string from, string to, string readings) =>
        Assert.Contains(
            $"assumption: Lightship › inclining of 2026-05-14: readings newly excluded {readings}", Reinclined(from, to).Alerts());

    private static JsonNode Reinclined(string from, string to)
    {
        using var copy = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
        copy.Edit("inclining.yaml", from, to);
        return Compare.Vessels(Compare.InclinedHalcyon, Checked.Of(copy["vessel-inclined.yaml"])).ToJson();
    }
}
