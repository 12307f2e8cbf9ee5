using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace BookletGen.Cli.Tests.Inclining;

public sealed class InclineCommandTests : IDisposable
{
    private const string RevisionB = "vessel-inclined.yaml";

    private readonly ScratchFolder halcyon = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));

    [Fact]
    public void From_KN_her_hull_model_gives_her_true_KG_within_three_millimetres()
    {
        using var shared = ScratchFolder.CopyOf(Repository.Shared("vessels/halcyon"));
        shared.Edit("vessel-hull.yaml", "{mass: 172.4, lcg: 13.82, tcg: 0.0, vcg: 4.02}", "{inclining: inclining.yaml}");
        JsonNode classical = Run.Of("incline", shared["vessel-hull.yaml"], "--json").Json;
        shared.Edit("inclining.yaml", "format: 1", "format: 1\nmethod: kn");

        JsonNode byKn = Run.Of("incline", shared["vessel-hull.yaml"], "--json", "-o", shared["out"]).Json;

        Assert.Equal(4.115, (double)byKn["lightship"]!["vcg"]!, 0.003);
        Assert.Equal(175.9, (double)byKn["lightship"]!["mass"]!, 0.1);
        Assert.True(JsonNode.DeepEquals(byKn["lightship"], classical["inclining"]!["lightship_by_kn"]));
        Assert.True(JsonNode.DeepEquals(classical["lightship"], byKn["inclining"]!["lightship_classical"]));
        Assert.Contains("Both work-ups", File.ReadAllText(shared["out/inclining-report.md"]), StringComparison.Ordinal);
    }

    [Fact]
    public void Revision_B_differs_from_revision_A_only_in_its_booklet_and_lightship()
    {
        string Rest(string file) => Regex.Replace(File.ReadAllText(halcyon[file]), @"\A(#.*\n)+|(?m:^)(booklet|lightship):\n(  .*\n)+", "");

        Assert.Equal(Rest("vessel.yaml"), Rest(RevisionB));
    }

    [Fact]
    public void Revision_B_builds_with_no_warning_and_holds_its_report()
    {
        Run run = Run.Of("build", halcyon[RevisionB], "-o", halcyon["out"]);

        Assert.Equal(0, run.Status);
        Assert.DoesNotContain("warning", run.Error, StringComparison.Ordinal);
        Assert.Contains("Appendix A: Inclining report", File.ReadAllText(halcyon["out/booklet.md"]), StringComparison.Ordinal);
        Assert.True(JsonNode.DeepEquals(
            JsonNode.Parse(File.ReadAllText(halcyon["out/results.json"]))!["lightship"],
            Run.Of("incline", halcyon[RevisionB], "--json").Json["lightship"]));
    }

    [Fact]
    public void A_reading_changed_in_the_workbook_moves_the_lightship_as_it_would_in_the_record()
    {
        Run.Of("incline", halcyon[RevisionB], "-o", halcyon["out"]);
        using var workbook = new XLWorkbook(halcyon["out/inclining-report.xlsx"]);
        IXLWorksheet sheet = workbook.Worksheet("Inclining report");
        sheet.CellsUsed(cell => !cell.HasFormula && cell.Value.Equals(182.3)).Single().Value = 150;
        workbook.RecalculateAllFormulas();
        halcyon.Edit("inclining.yaml", "182.3", "150");

        JsonNode expected = Run.Of("incline", halcyon[RevisionB], "--json").Json["lightship"]!;

        IXLRow total = sheet.CellsUsed(cell => cell.Value.Equals("Lightship")).Last().WorksheetRow();
        double[] figures = [.. total.CellsUsed(cell => cell.HasFormula).Select(cell => cell.GetDouble())];
        Assert.All(
            [(0, "mass"), (1, "lcg"), (3, "tcg"), (5, "vcg")],
            each => Assert.Equal((double)expected[each.Item2]!, figures[each.Item1], 1e-6));
    }

    [Fact]
    public void An_excluded_reading_is_printed_with_its_reason_and_a_stray_one_is_named()
    {
        halcyon.Edit("inclining.yaml", "[91.4, 81.1]", "[123.4, 99.1], exclude: {Forward: Wash from a tug}");

        Run run = Run.Of("incline", halcyon[RevisionB], "-o", halcyon["out"]);

        Assert.Equal(0, run.Status);
        Assert.Matches(@"inclining.yaml:\d+: warning: stray reading: 'Aft' at shift 3", run.Error);
        string report = File.ReadAllText(halcyon["out/inclining-report.md"]);
        Assert.All(["123.4", "Wash from a tug", "QUESTIONED"], text => Assert.Contains(text, report, StringComparison.Ordinal));
    }

    [Fact]
    public void Her_conditions_need_not_lie_within_her_tables()
    {
        halcyon.Edit(RevisionB, "mass: 1.5,", "mass: 500,");

        Assert.Equal(2, Run.Of("check", halcyon[RevisionB]).Status);
        Assert.Equal(0, Run.Of("incline", halcyon[RevisionB]).Status);
    }

    [Fact]
    public void The_plan_heels_her_as_it_says()
    {
        JsonNode plan = Run.Of("incline", halcyon.Root, "--plan", "--distance", "6.4", "--json", "-o", halcyon["out"]).Json["plan"]![3]!;

        double each = (double)plan["each_weight"]!;
        Assert.Equal(172.4 + (4 * each), (double)plan["displacement"]!, 1e-4);
        Assert.Equal(Angle.FromDegrees(3).Tan, 2 * each * 6.4 / (double)plan["displacement"]! / (double)plan["gm"]!, 1e-6);
        Assert.Equal(2.862, (double)plan["pendulum"]!, 0.001);
        Assert.True(File.Exists(halcyon["out/inclining-plan.pdf"]));
    }

    [Fact]
    public void The_blank_sheet_lists_her_marks_and_tanks()
    {
        Assert.Equal(0, Run.Of("incline", halcyon.Root, "--blank", "-o", halcyon["out"]).Status);

        string sheet = File.ReadAllText(halcyon["out/inclining-sheet.md"]);
        Assert.All(["Aft marks", "FO1P"], text => Assert.Contains(text, sheet, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("names no inclining record")]
    [InlineData("--blank goes with neither", "--blank", "--plan")]
    [InlineData("--distance is for planning", "--distance", "6")]
    [InlineData("--distance is 0", "--plan", "--distance", "0")]
    public void What_cannot_be_done_is_refused_and_nothing_is_written(string cause, params string[] options)
    {
        Run run = Run.Of(["incline", halcyon.Root, "-o", halcyon["out"], .. options]);

        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
        Assert.False(Directory.Exists(halcyon["out"]));
    }

    public void Dispose() => halcyon.Dispose();
}
