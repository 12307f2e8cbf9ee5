using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BookletGen.Cli.Tests.Calculator;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Posted;
using ClosedXML.Excel;

namespace BookletGen.Cli.Tests.Posted;

/// <summary>What the master is given holds over all that it is stated for, and says no more than is known.</summary>
public sealed class PostedLimitsTests
{
    /// <summary>Under 492 t her sponsons are dry: she is a box 40 × 6 m, and GM holds her to KM − 0.15 m.</summary>
    [Fact]
    public void The_table_and_the_posted_KG_stay_under_the_step_at_her_sponsons()
    {
        static double Limit(double mass) => (mass / 246 / 2) + (36 / (12 * mass / 246)) - 0.15;

        Assessment assessment = Loadings.Assess(Case("kgmax-between-rows"));

        Assert.All(Steps.Within(380, 491.9, 0.1), mass =>
            Assert.InRange(assessment.KgLimits[0].WorstAt(mass)!.KgMax!.Value, Limit(mass) - 0.03, Limit(mass)));
        Assert.InRange(assessment.Posted.Loading.KgMax!.Value, Limit(492) - 0.005, Limit(492));
        Assert.True(assessment.KgLimits[0].WorstAt(500)!.KgMax > 2.9, "the step must not cost her the limit beyond it");
    }

    /// <summary>With her crew only, 16.35 t, the rule's formula gives 27.3 kn under all sail and 50.2 kn under bare poles.</summary>
    [Fact]
    public void A_multihull_posts_a_least_displacement_and_is_given_lower_winds_under_it()
    {
        using var folder = ScratchFolder.CopyOf(Case("multihull-light-loading"));

        (JsonNode posted, string booklet) = Build(folder);

        double Advised(int table) => posted["sailing_tables"]![table]!["boxes"]!.AsArray()
            .Where(box => (double)box!["displacement_from"]! <= 16.35 && (double)box["displacement_to"]! > 16.35)
            .Where(box => (double)box!["vcg_from"]! <= 2.002 && (double)box["vcg_to"]! > 2.002)
            .Select(box => (double)box!["advised_kn"]!).Single();
        Assert.InRange((double)posted["displacement_min"]!, 19, 19.35);
        Assert.Matches($@"Least displacement +\| +{posted["displacement_min"]} ", booklet);
        Assert.InRange(Advised(0), 25, 27.3);
        Assert.InRange(Advised(1), 47, 50.2);

        using var book = new XLWorkbook(folder["out/booklet.xlsx"]);
        (book.Cell("Item_1_mass")!.Value, book.Cell("Item_2_mass")!.Value) = (0.2, 0.15);
        book.RecalculateAllFormulas();
        Assert.Equal(Advised(0), book.Cell("Advised_wind_1")!.Value.GetNumber());
        Assert.Matches("DO NOT HOLD: she is lighter", book.Cell("Verdict")!.Value.GetText());
    }

    /// <summary>The table is for the worst filling of the holed tanks, and hers are full.</summary>
    [Fact]
    public void A_condition_above_the_conservative_table_is_not_shown_to_comply_and_no_more()
    {
        var trial = new Trial(Case("workbook-fails-listed-condition"));
        using var book = new XLWorkbook(new MemoryStream(trial.Workbook));

        Assert.True(trial.Engine(trial.First)!.Complies);
        Assert.Matches("^NOT SHOWN TO COMPLY: her fluid KG is .* above KGmax", book.Cell("Verdict")!.CachedValue.GetText());
    }

    /// <summary>Her LCF is 4 m aft of amidships, so 0.4 m of trim by the head sinks her mark by 0.04 m, which is 16.4 t.</summary>
    [Fact]
    public void Tables_of_one_trim_post_their_reach_and_the_displacement_that_holds_all_over_it()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Write("hydrostatics.csv", Regex.Replace(File.ReadAllText(barge["hydrostatics.csv"]), @"(,20,[\d.]+),20,", "$1,16,"));

        LoadingLimits posted = Loadings.Assess(barge.Root).Posted.Loading;

        Assert.Equal(new Interval(-0.4, 0.4), posted.Trims);
        Assert.Equal(((double?)1312, (double?)1295.6), (posted.GreatestLevelDisplacement, posted.GreatestDisplacement));
    }

    [Fact]
    public void An_undecided_KGmax_is_a_figure_marked_provisional_in_every_output()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", ", openings: openings.csv, immersion_angles: angles.csv", "");

        (JsonNode posted, string booklet) = Build(barge);

        Run check = Run.Of("check", barge.Root);
        JsonNode results = JsonNode.Parse(File.ReadAllText(barge["out/results.json"]))!;
        Assert.All([posted, results["conditions"]![0]!, .. results["kg_max"]!.AsArray()], limit =>
            Assert.True((double?)limit!["kg_max"] is > 3.5 and < 4.7 && (bool?)limit["kg_max_is_provisional"] == true, $"{limit}"));
        Assert.Matches(@"Departure .* 4\.\d{3} provisional", check.Out);
        Assert.Matches(@"Greatest fluid KG \(provisional\)", booklet);
        Assert.Matches(@"(?s)marked † is provisional.*†\s4\.\d{3}", booklet);
        Assert.DoesNotContain("no KG will do", booklet, StringComparison.Ordinal);
        using var book = new XLWorkbook(barge["out/booklet.xlsx"]);
        Assert.Matches("^NOT SHOWN TO COMPLY: KGmax is provisional", book.Cell("Verdict")!.CachedValue.GetText());
    }

    /// <summary>Her consultant published 8.251 m for this displacement and trim.</summary>
    [Fact]
    public void An_estimated_opening_leaves_a_provisional_KGmax_near_the_published_one()
    {
        string vessel = Repository.Shared("cases/verdicts/estimated-opening-kgmax-none");

        JsonNode condition = Run.Of("check", vessel, "--json").Json["conditions"]![0]!;

        Assert.Equal(8.251, (double)condition["kg_max"]!, 0.01);
        Assert.True((bool)condition["kg_max_is_provisional"]!);
    }

    [Fact]
    public void What_the_limits_take_on_trust_is_named_and_with_damage_says_so()
    {
        static string Text(string name) => Assert.Single(PostedPremises.Of(Loadings.Assess(Case(name)))).Text;

        Assert.DoesNotContain("damage", Text("kgmax-between-rows"), StringComparison.Ordinal);
        Assert.Contains("damage cases", Text("workbook-fails-listed-condition"), StringComparison.Ordinal);
    }

    [Fact]
    public void Only_a_vessel_that_fails_at_every_KG_posts_none()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Write("angles.csv", "displacement,VENT\n984,20\n1394,20\n");

        LoadingLimits posted = Loadings.Assess(barge.Root).Posted.Loading;

        Assert.Equal((KgLimitStanding.None, null), (posted.Standing, posted.KgMax));
    }

    [Fact]
    public void A_steady_heel_that_rests_on_an_estimate_is_labelled_and_is_no_more_than_her_true_one()
    {
        using var folder = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
        double truth = Loadings.Assess(folder.Root).Conditions.Min(condition => condition.Figures.Squalls!.SteadyHeel.Degrees);
        folder.Edit("vessel.yaml", "  immersion_angles: immersion-angles.csv\n", "");

        (JsonNode posted, string booklet) = Build(folder);

        double likely = Loadings.Assess(folder.Root).Conditions.Min(condition => condition.Figures.Squalls!.SteadyHeel.Degrees);
        Assert.InRange((double)posted["steady_heel_angle"]!, 15, Math.Min(truth, likely - 1));
        Assert.True((bool)posted["steady_heel_is_estimated"]!);
        Assert.Matches(@"(?s)Greatest steady heel \(estimate\).*Her lightship is an estimate.*# General particulars", booklet);
    }

    [Fact]
    public void An_inclined_lightship_is_not_called_an_estimate() =>
        Assert.False(Loadings.Assess(Repository.File("vessels/halcyon"), "vessel-inclined.yaml").Posted.LightshipIsEstimate);

    [Fact]
    public void The_verdict_alone_does_not_work_the_tables_even_with_damage() =>
        Assert.False(Loadings.Assess(Case("workbook-fails-listed-condition")).Limits.IsValueCreated);

    private static string Case(string name) => Repository.File($"tests/Cases/{name}");

    private static (JsonNode Posted, string Booklet) Build(ScratchFolder folder)
    {
        Run run = Run.Of("build", folder.Root, "-o", folder["out"]);
        Assert.True(run.Status < 2, run.Error);
        return (JsonNode.Parse(File.ReadAllText(folder["out/results.json"]))!["posted"]!, File.ReadAllText(folder["out/booklet.md"]));
    }
}
