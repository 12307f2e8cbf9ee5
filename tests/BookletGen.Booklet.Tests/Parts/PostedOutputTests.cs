using System.Text.Json.Nodes;
using BookletGen.Booklet.Tests.Calculator;
using ClosedXML.Excel;

namespace BookletGen.Booklet.Tests.Parts;

/// <summary>The posted limits, as the booklet, results.json and the workbook give them.</summary>
[Collection(Composed.WorkbookTests)]
public sealed class PostedOutputTests
{
    /// <summary>With her crew only, 16.35 t, the rule's formula gives 27.3 kn under all sail and 50.2 kn under bare poles.</summary>
    [Fact]
    public void A_multihull_posts_a_least_displacement_and_is_given_lower_winds_under_it()
    {
        using var folder = ScratchFolder.CopyOfCase("multihull-light-loading");

        var booklet = Composed.Of(folder.Root);
        JsonNode posted = Composed.ResultsOf(booklet.Assessment)["posted"]!;

        double Advised(int table) => posted["sailing_tables"]![table]!["boxes"]!.AsArray()
            .Where(box => (double)box!["displacement_from"]! <= 16.35 && (double)box["displacement_to"]! > 16.35)
            .Where(box => (double)box!["vcg_from"]! <= 2.002 && (double)box["vcg_to"]! > 2.002)
            .Select(box => (double)box!["advised_kn"]!).Single();
        Assert.InRange((double)posted["displacement_min"]!, 19, 19.35);
        Assert.Matches($@"Least displacement +\| +{posted["displacement_min"]} ", booklet.Text);
        Assert.InRange(Advised(0), 25, 27.3);
        Assert.InRange(Advised(1), 47, 50.2);

        using XLWorkbook book = booklet.OpenWorkbook();
        (book.Cell("Item_1_mass")!.Value, book.Cell("Item_2_mass")!.Value) = (0.2, 0.15);
        book.RecalculateAllFormulas();
        Assert.Equal(Advised(0), book.Cell("Advised_wind_1")!.Value.GetNumber());
        Assert.Matches("DO NOT HOLD: she is lighter", book.Cell("Verdict")!.Value.GetText());
    }

    /// <summary>The table is for the worst filling of the holed tanks, and hers are full.</summary>
    [Fact]
    public void A_condition_above_the_conservative_table_is_not_shown_to_comply_and_no_more()
    {
        var trial = new Trial(Repository.File("tests/Cases/workbook-fails-listed-condition"));
        using var book = new XLWorkbook(new MemoryStream(trial.Workbook));

        Assert.True(trial.Engine(trial.First)!.Complies);
        Assert.Matches("^NOT SHOWN TO COMPLY: her fluid KG is .* above KGmax", book.Cell("Verdict")!.CachedValue.GetText());
    }

    [Fact]
    public void An_undecided_KGmax_is_a_figure_marked_provisional_in_every_output()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", ", openings: openings.csv, immersion_angles: angles.csv", "");

        var booklet = Composed.Of(barge.Root);

        JsonNode results = Composed.ResultsOf(booklet.Assessment);
        Assert.All([results["posted"]!, results["conditions"]![0]!, .. results["kg_max"]!.AsArray()], limit =>
            Assert.True((double?)limit!["kg_max"] is > 3.5 and < 4.7 && (bool?)limit["kg_max_is_provisional"] == true, $"{limit}"));
        Assert.Matches(@"Greatest fluid KG \(provisional\)", booklet.Text);
        Assert.Matches(@"(?s)marked † is provisional.*†\s4\.\d{3}", booklet.Text);
        Assert.DoesNotContain("no KG will do", booklet.Text, StringComparison.Ordinal);
        using XLWorkbook book = booklet.OpenWorkbook();
        Assert.Matches("^NOT SHOWN TO COMPLY: KGmax is provisional", book.Cell("Verdict")!.CachedValue.GetText());
    }

    [Fact]
    public void A_steady_heel_that_rests_on_an_estimate_is_labelled_and_is_no_more_than_her_true_one()
    {
        using var folder = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
        double truth = Composed.Halcyon.Assessment.Conditions.Min(condition => condition.Figures.Squalls!.SteadyHeel.Degrees);
        folder.Edit("vessel.yaml", "  immersion_angles: immersion-angles.csv\n", "");

        var booklet = Composed.Of(folder.Root);
        JsonNode posted = Composed.ResultsOf(booklet.Assessment)["posted"]!;

        double likely = booklet.Assessment.Conditions.Min(condition => condition.Figures.Squalls!.SteadyHeel.Degrees);
        Assert.InRange((double)posted["steady_heel_angle"]!, 15, Math.Min(truth, likely - 1));
        Assert.True((bool)posted["steady_heel_is_estimated"]!);
        Assert.Matches(@"(?s)Greatest steady heel \(estimate\).*Her lightship is an estimate.*# General particulars", booklet.Text);
    }
}
