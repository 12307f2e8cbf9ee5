using System.Text.Json.Nodes;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Findings;

namespace BookletGen.Stability.Tests.Tables;

/// <summary>
/// A table answers only for what it holds. Figures said to be the oracle's come from a separate program that integrates the mesh.
/// </summary>
public sealed class TableTrustTests
{
    /// <summary>The box is wall-sided to 16.7° at a draught of 1.5 m, where GZ = (GM + BM tan²θ/2) sin θ.</summary>
    [Theory]
    [InlineData(5)]
    [InlineData(10)]
    public void KN_between_distant_rows_follows_her_KM(double heel)
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("coarse-kn-overstates-gz");
        const double Bm = 100 / (12 * 1.5), Gm = 0.75 + Bm - 5.5;
        double radians = double.DegreesToRadians(heel);
        double gz = (Gm + (Bm * Math.Pow(Math.Tan(radians), 2) / 2)) * Math.Sin(radians);

        Assert.Equal(gz, Checked.Of(folder.Root).Condition.Gz(heel), 0.001);
    }

    /// <summary>By the oracle her lever peaks at 18.0°, and no KG meets the 20° that is asked.</summary>
    [Fact]
    public void A_peak_that_the_step_in_heel_could_move_is_not_assessed()
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("coarse-kn-peak");

        (Checked tables, Checked model) = (Checked.Of(folder.Root), Checked.Of(folder["model.yaml"]));

        Assert.Equal(Status.NotAssessed, tables.StatusOf("angle-of-max-gz"));
        Assert.True(tables.Condition.KgLimit.IsProvisional());
        Assert.Contains("supply cross curves at closer heels", tables.Messages, StringComparison.Ordinal);
        Assert.Equal(Status.Fail, model.StatusOf("angle-of-max-gz"));
    }

    /// <summary>By the oracle the far hatch immerses at 51.88°, which gives a steady heel of 23.50°; without it that is 34.84°.</summary>
    [Fact]
    public void An_opening_counts_when_she_heels_away_from_it()
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("far-side-opening");

        var result = Checked.Of(folder.Root);

        Assert.Equal(51.88, result.Condition.Figures.CriticalFlooding!.Critical.Degrees, 0.5);
        Assert.Equal(23.5, result.Condition.Figures.Squalls!.SteadyHeel.Degrees, 0.5);
        Assert.True(result.Condition.Figures.CriticalFlooding!.CriticalOpening!.IsEstimate);
        Assert.InRange(result.Assessment.Posted.Sailing!.SteadyHeel!.Value, 15, 23.5);
    }

    /// <summary>
    /// With an MCT of 13.67 t·m/cm, cargo 1 m aft trims the barge 0.17 m, and 3 m aft 0.50 m, which is over 1 % of her 40 m.
    /// </summary>
    [Theory]
    [InlineData(19, Status.Pass)]
    [InlineData(17, Status.NotAssessed)]
    internal void Tables_of_one_trim_serve_within_one_per_cent_of_her_length(double lcg, Status status)
    {
        using ScratchFolder folder = BargeFiles.Write();
        folder.Edit("vessel.yaml", "mass: 230, lcg: 20", $"mass: 230, lcg: {lcg}");

        Assert.Equal(status, Checked.Of(folder.Root).StatusOf("area-0-30"));
    }

    [Fact]
    public void Cross_curves_of_one_side_do_not_answer_for_a_hull_whose_sides_differ()
    {
        using ScratchFolder folder = BargeFiles.Write();
        folder.Edit("kn.csv", ",0.00000,", ",0.02000,");

        var result = Checked.Of(folder.Root);

        Assert.Equal(Status.NotAssessed, result.StatusOf("area-0-30"));
        Assert.Contains("give negative heels too", result.Messages, StringComparison.Ordinal);
    }

    /// <summary>Her tables put the peak at 20.75° and her model at 18.0°.</summary>
    [Fact]
    public void Supplied_tables_do_not_pass_what_her_own_hull_model_fails()
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("coarse-kn-peak");
        folder.Edit("vessel.yaml", "lightship:", "hull: {file: hull.obj}\nlightship:");

        Finding peak = Checked.Of(folder.Root).Condition.FindingOf("angle-of-max-gz");

        Assert.Equal(Status.NotAssessed, peak.Status);
        Assert.Contains("give different verdicts", peak.Note, StringComparison.Ordinal);
    }

    /// <summary>
    /// The barge has KM 4.2778 m. Her 20 t of water, at the first row's 2.0 m, leaves GM 0.142 m; at the tank's bottom it would be 0.175 m.
    /// </summary>
    [Fact]
    public void A_failure_that_rests_on_a_tank_below_its_calibration_is_not_assessed()
    {
        using ScratchFolder folder = BargeFiles.Write();
        folder.Write("tanks.csv", "id,name,sg,consumable,volume,lcg,tcg,vcg,fsm\nFO,Trunk,1,yes,100,20,0,2.5,0\n");
        folder.Write("levels.csv", "tank,sounding,volume,lcg,tcg,vcg,inertia\nFO,4,80,20,0,2,0\nFO,5,100,20,0,2.5,0\n");
        folder.Edit("vessel.yaml", "tanks: tanks.csv", "tanks: tanks.csv, tank_calibrations: levels.csv");
        folder.Edit("vessel.yaml", "tcg: 0, vcg: 3.5}\nconditions", "tcg: 0, vcg: 4.312}\nconditions");
        folder.Edit("vessel.yaml", "mass: 230, lcg: 20, tcg: 0, vcg: 3.5}", "mass: 210, lcg: 20, tcg: 0, vcg: 3.5}\n  tanks: {FO: 20}");

        var result = Checked.Of(folder.Root);

        Assert.Equal(0.142, result.Condition.FluidGm, 0.001);
        Assert.Equal(Status.NotAssessed, result.StatusOf("gm"));
    }

    /// <summary>
    /// A half-full tank of 144 m³ leaves her GM just over 0.15 m: where her rows skip the 216 t·m that it has at some level, and
    /// where its moment is given as 0 although a cube of that size has 63 t·m.
    /// </summary>
    [Theory]
    [InlineData("actual", 216, "FO,0,0,20,0,0,0\nFO,2,36,20,0,1.333,27\nFO,4,144,20,0,2.667,27.1")]
    [InlineData("maximum", 0, "")]
    public void A_tank_table_that_hides_a_free_surface_does_not_pass_her(string method, double fsm, string rows)
    {
        using ScratchFolder folder = BargeFiles.Write($"free_surface: {method}\n");
        folder.Write("tanks.csv", $"id,name,sg,consumable,volume,lcg,tcg,vcg,fsm\nFO,Wedge,1,yes,144,20,0,2.667,{fsm}\n");
        if (rows.Length > 0)
        {
            folder.Write("levels.csv", $"tank,sounding,volume,lcg,tcg,vcg,inertia\n{rows}\n");
            folder.Edit("vessel.yaml", "tanks: tanks.csv", "tanks: tanks.csv, tank_calibrations: levels.csv");
        }

        folder.Edit("vessel.yaml", "tcg: 0, vcg: 3.5}\nconditions", "tcg: 0, vcg: 4.31}\nconditions");
        folder.Edit("vessel.yaml", "mass: 230, lcg: 20, tcg: 0, vcg: 3.5}", "mass: 158, lcg: 20, tcg: 0, vcg: 3.5}\n  tanks: {FO: 50}");

        var result = Checked.Of(folder.Root);

        Assert.True(result.Condition.FluidGm > 0.15);
        Assert.Equal(Status.NotAssessed, result.StatusOf("gm"));
    }

    /// <summary>The release gave her GZ at 30° from 13 to 32 mm above her loading manual's, and KGmax up to 0.33 m above it.</summary>
    [Fact]
    public void Osama_Beys_six_rows_of_KN_give_levers_near_her_published_ones_and_no_higher_limit()
    {
        Assessment ours = Checked.Of(Repository.Shared("vessels/osama-bey")).Assessment;
        JsonNode Published(string name) => JsonNode.Parse(File.ReadAllText(Repository.Shared($"vessels/osama-bey/expected/{name}")))!;
        static double At30(JsonNode condition) => (double)condition["gz"]!.AsArray().Single(point => (double)point!["heel"]! == 30)!["gz"]!;

        Assert.All(
            Published("published.json")["conditions"]!.AsArray().Zip(ours.Conditions),
            pair => Assert.Equal(At30(pair.First!), pair.Second.Gz(30), 0.025));
        double[] excesses =
        [
            .. ours.KgLimitPoints().Where(point => point.Limit.KgMax is not null).Join(
                Published("kg-max.json").AsArray(),
                point => (Math.Round(point.Trim, 6), Math.Round(point.Displacement, 6)),
                row => ((double)row!["trim"]!, (double)row["displacement"]!),
                (point, row) => point.Limit.KgMax!.Value - (double)row!["kg_max"]!),
        ];
        Assert.NotEmpty(excesses);
        Assert.All(excesses, excess => Assert.True(excess < 0.01, $"{excess} m above her published limit"));
    }
}
