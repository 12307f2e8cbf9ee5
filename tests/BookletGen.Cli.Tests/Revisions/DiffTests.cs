using System.Globalization;
using System.Text.Json.Nodes;

namespace BookletGen.Cli.Tests.Revisions;

public sealed class DiffTests
{
    private const string Main = "vessel.yaml";

    [Fact]
    public void Reordered_rows_another_separator_and_comments_are_no_change()
    {
        Run run = Halcyon.Diff(copy =>
        {
            copy.EditLines("tanks.csv", lines => [lines[0], .. lines.Skip(1).Reverse()]);
            copy.EditLines("openings.csv", lines => [lines[0], .. lines.Skip(1).Reverse()]);
            copy.EditLines(
                "hydrostatics.csv", lines => lines.Take(1).Concat(lines.Skip(1).Reverse()).Select(line => line.Replace(',', ';')));
            copy.Edit(Main, "rules: [ly2-sailing, ly2-motor]", "# A remark.\nrules: [ly2-motor, ly2-sailing]");
            copy.Edit(Main, "{FO1P: 98, FO1S: 98,", "{FO1S: 98.0, FO1P: 98,");
        });

        Assert.True(run.Status == 0, run.Out + run.Error);
    }

    [Fact]
    public void Other_axes_are_no_change()
    {
        Run run = Halcyon.Diff(copy =>
        {
            copy.Edit(Main, "water_density:", "axes: {trim_positive: head}\nwater_density:");
            foreach (string table in new[] { "hydrostatics.csv", "cross-curves.csv", "immersion-angles.csv" })
            {
                copy.EditLines(table, lines => [lines[0], .. lines.Skip(1).Select(line => line[0] == '-' ? line[1..] : $"-{line}")]);
            }
        });

        Assert.True(run.Status == 0, run.Out + run.Error);
    }

    [Fact]
    public void A_change_under_the_printed_precision_is_only_counted()
    {
        Run run = Halcyon.Diff(copy => copy.Edit(Main, "vcg: 4.02", "vcg: 4.02001"));

        Assert.Equal(0, run.Status);
        Assert.Contains("differ by less than the booklet prints", run.Out);
    }

    [Fact]
    public void A_flipped_status_shows_however_small_the_change()
    {
        using var scratch = new ScratchFolder();
        string Results(string name, double actual, string status) => scratch.Write(name, $$"""
            {"format": 1, "complies": false, "later": [{"name": "Case 1", "criteria": [
              {"id": "gm", "title": "GM", "required": 0.15, "actual": {{actual}}, "unit": "m", "status": "{{status}}"}]}]}
            """);

        Run run = Run.Of("diff", Results("a.json", 0.150001, "pass"), Results("b.json", 0.149999, "fail"), "--json");

        Assert.Equal(1, run.Status);
        Assert.Contains(
            run.Alerts(),
            alert => alert.StartsWith("criterion: Later › Case 1: GM", StringComparison.Ordinal) && alert.Contains("pass → FAIL"));
    }

    [Fact]
    public void A_renamed_condition_tank_and_opening_are_renames_and_nothing_else()
    {
        Run run = Halcyon.Diff(
            copy =>
            {
                copy.Edit(Main, "Half load, 50% consumables", "Mid voyage");
                Array.ForEach([Main, "tanks.csv", "tank-calibrations.csv"], file => copy.Edit(file, "FOD", "DAY"));
                Array.ForEach(["openings.csv", "immersion-angles.csv"], file => copy.Edit(file, "GAL", "V1"));
            },
            "--json");

        Assert.Equal(["renamed tanks/DAY", "renamed conditions/Mid voyage", "renamed openings/V1"], run.Json["inputs"].Changes());
        Assert.Empty(run.Json["results"].All());
        Assert.Empty(run.Alerts());
    }

    [Fact]
    public void A_condition_replaced_by_another_is_not_taken_for_a_rename()
    {
        Run run = Halcyon.Diff(
            copy =>
            {
                copy.Edit(Main, "Arrival, 10% consumables", "Arrival with more fuel");
                copy.Edit(Main, "FO1P: 10, FO1S: 10, FOD: 10", "FO1P: 70, FO1S: 70, FOD: 70");
            },
            "--json");

        Assert.Contains(
            run.Alerts(), alert => alert.StartsWith("removed: Conditions › Arrival, 10% consumables", StringComparison.Ordinal));
    }

    [Fact]
    public void What_quietly_disappeared_or_was_relaxed_comes_first()
    {
        Run run = Halcyon.Diff(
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
            },
            "--json");

        Assert.Equal(
            [
                "limit: Range of positive stability (ly2-sailing 11.2.2.1.2)", "limit: Posted › KGmax", "removed: Openings › CRW",
                "removed: Rules › ly2-motor", "removed: Notes › restrictions", "restriction: Notes › restrictions",
            ],
            run.Json["alerts"].All().Select(alert => $"{alert["kind"]}: {alert["subject"]}")
                .TakeWhile(alert => !alert.StartsWith("assumption: Premise", StringComparison.Ordinal)));
        Assert.Contains(run.Alerts(), alert => alert.StartsWith("assumption: Premise overrides: added", StringComparison.Ordinal));
        Assert.Contains("overridden and relaxed: 90.0° → 80.0°", run.Alerts()[0]);
        Assert.Contains(
            run.Json["wording"].All(),
            change => string.Concat<JsonNode>([.. change["removed"].All(), .. change["added"].All()]) == "15°.25°.");
    }

    [Fact]
    public void A_vessel_that_no_longer_complies_is_the_first_thing_said()
    {
        Run run = Halcyon.Diff(copy => copy.Edit(Main, "vcg: 4.02", "vcg: 4.6"), "--json");

        Assert.Equal("verdict: Halcyon: complies → does not comply", run.Alerts()[0]);
        Assert.Contains(
            run.Alerts(),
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
            Halcyon.Diff(copy => copy.EditLines("cross-curves.csv", lines => lines.Select(Raised)), "--json").Json["inputs"].All());

        Assert.EndsWith("most at 0.5 m by the head, 160 t, 30°", $"{change["summary"]}");
        Assert.Equal((2.962, 2.971), ((double)change["old"]!, (double)change["new"]!));
    }

    [Fact]
    public void Each_group_of_inputs_has_the_share_of_KG_that_moments_give()
    {
        JsonNode before = Run.Of("check", Halcyon.Folder, "--json").Json["conditions"]![0]!;
        (double displacement, double kg) = ((double)before["displacement"]!, (double)before["vcg_fluid"]!);

        JsonNode cause = Halcyon.Diff(
            copy =>
            {
                copy.Edit(Main, "vcg: 4.02", "vcg: 4.22");
                copy.Edit(Main, "Guests and effects, mass: 0.9", "Guests and effects, mass: 12.9");
                copy.Edit("tanks.csv", "-1.442,2.638,5.59", "-1.442,2.638,7.59");
                copy.EditLines(
                    "immersion-angles.csv", lines => lines.Select((line, n) => n == 0 ? line : line[..line.LastIndexOf(',')] + ",41"));
            },
            "--json").Json["causes"]![0]!;

        double Share(string group, string figure = "vcg_fluid") => (double)cause["shares"]![group]![figure]!;
        (double lightship, double loads, double tanks) =
            (172.4 * 0.2 / displacement, 12 * (5.6 - kg) / (displacement + 12), 2 / displacement);
        Assert.Equal(lightship, Share("lightship"), 1e-5);
        Assert.Equal(loads, Share("loads"), 1e-5);
        Assert.Equal(tanks, Share("tanks"), 1e-5);
        Assert.Equal((lightship + tanks) * -12 / (displacement + 12), Share("remainder"), 1e-5);
        Assert.Equal(0, Share("openings"));
        Assert.True(Share("openings", "margin") < -5);
    }

    [Fact]
    public void Every_kind_of_side_agrees_with_the_vessel_that_it_came_from()
    {
        using var scratch = new ScratchFolder();
        string pdf = scratch.Write("booklet.pdf", Halcyon.PdfA);
        string results = scratch.Write("results.json", Run.Of("check", Halcyon.Folder, "--json").Out);

        string wide = scratch.Write("utf-16.json", [0xFF, 0xFE, .. System.Text.Encoding.Unicode.GetBytes(File.ReadAllText(results))]);
        Assert.All([pdf, results, wide, scratch.Root], side => Assert.Equal(0, Run.Of("diff", side, Halcyon.Folder).Status));
        Assert.All([pdf, results], side => Assert.Contains("172.40", Run.Of("diff", side, Halcyon.Inclined).Out));
    }

    [Fact]
    public void A_vessel_is_read_at_a_git_revision()
    {
        using var repository = new ScratchFolder();
        string[] settings =
        [
            "-C", repository.Root, "-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false",
        ];
        void Git(params string[] arguments) => Assert.Equal(0, ExternalTool.Run("git", [.. settings, .. arguments]).Status);
        Array.ForEach(
            Directory.GetFiles(Halcyon.Folder), file => repository.Write($"the fleet/h/{Path.GetFileName(file)}", File.ReadAllBytes(file)));
        repository.Write("the fleet/h/house-style/beaufort.md", "# Beaufort scale {#beaufort}\n\nOur own words.\n");
        Git("init");
        Git("add", ".");
        Git("commit", "-m", "First");
        string vessel = repository["the fleet/h"];
        Assert.Equal(0, Run.Of("diff", $"HEAD:{vessel}", vessel).Status);

        repository.Edit("the fleet/h/vessel.yaml", "mass: 172.4", "mass: 173");
        Assert.Contains("Lightship › mass: 172.40 t → 173.00 t", Run.Of("diff", $"HEAD:{vessel}/vessel.yaml", vessel).Out);
        Assert.Contains("there is no git revision 'HEAD~1'", Run.Of("diff", $"HEAD~1:{vessel}", vessel).Error);
        Assert.Equal(2, Run.Of("diff", $"HEAD:{vessel}x", vessel).Status);
    }

    [Theory]
    [InlineData(@"C:\vessels\halcyon", null)]
    [InlineData("C:/vessels/halcyon", null)]
    [InlineData("vessels/halcyon", null)]
    [InlineData(@"HEAD~1:C:\vessels\halcyon", "HEAD~1")]
    [InlineData("main@{2026-03-02 12:00}:halcyon", "main@{2026-03-02 12:00}")]
    public void A_drive_letter_is_not_a_revision(string name, string? revision) =>
        Assert.Equal(revision, Input.Files.GitSource.Split(name)?.Revision);

    [Theory]
    [InlineData("[1, 2]", "does not hold a sound results.json")]
    [InlineData("{\"format\": 1, \"format\": 1, \"complies\": true}", "does not hold a sound results.json")]
    [InlineData("{\"format\": 2}", "later release")]
    public void Results_that_are_not_ours_are_refused(string json, string message)
    {
        using var scratch = new ScratchFolder();
        Run run = Run.Of("diff", scratch.Write("results.json", json), Halcyon.Folder, "-o", scratch["out"]);

        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error);
        Assert.False(Directory.Exists(scratch["out"]));
    }

    [Fact]
    public void The_first_page_of_the_report_tells_the_story_of_her_inclining()
    {
        using var scratch = new ScratchFolder();
        Assert.Equal(1, Run.Of("diff", Halcyon.Folder, Halcyon.Inclined, "-o", scratch.Root).Status);

        using var pdf = UglyToad.PdfPig.PdfDocument.Open(scratch["comparison.pdf"]);
        string page = pdf.GetPage(1).Text;
        Assert.Matches(@"She still complies\. Her lightship is 3\.\d\d t heavier and its centre of gravity 0\.1\d\d m higher", page);
        Assert.All(["Departure, 100%", "Half load, 50%", "Arrival, 10%", "Figure 1"], words => Assert.Contains(words, page));
        Assert.True(File.Exists(scratch["comparison.xlsx"]));
    }
}
