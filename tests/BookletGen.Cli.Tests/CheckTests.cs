using System.Text.Json.Nodes;

namespace BookletGen.Cli.Tests;

public sealed class CheckTests
{
    [Fact]
    public void The_barge_has_the_levers_of_her_closed_form()
    {
        using ScratchFolder barge = BargeFiles.Write();

        Run run = Run.Of("check", barge.Root, "--json");

        JsonNode departure = run.Json["conditions"]![0]!;
        Assert.Equal(0, run.Status);
        Assert.Equal(0.7778, (double)departure["gm_fluid"]!, 1e-4);
        Assert.Equal([0.1426, 0.3289, 0.6204], ((int[])[2, 4, 6]).Select(n => Math.Round((double)departure["gz"]![n]!["gz"]!, 4)));
        Assert.Null(departure["vanishing_angle"]);
    }

    [Fact]
    public void Free_surface_is_corrected_once_and_an_offset_G_lists_her()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "mass: 230, lcg: 20, tcg: 0, vcg: 3.5", "mass: 230, lcg: 20, tcg: 0, vcg: 3.5, fsm: 123");
        JsonNode slack = Run.Of("check", barge.Root, "--json").Json["conditions"]![0]!;
        barge.Edit("vessel.yaml", ", fsm: 123", "");
        barge.Edit("vessel.yaml", "mass: 1000, lcg: 20, tcg: 0", "mass: 1000, lcg: 20, tcg: 0.123");
        JsonNode listed = Run.Of("check", barge.Root, "--json").Json["conditions"]![0]!;

        Assert.Equal((3.5, 3.6), ((double)slack["vcg"]!, (double)slack["vcg_fluid"]!));
        Assert.Equal(0.678, (double)slack["gm_fluid"]!, 5e-4);
        Assert.Equal(7.1, (double)listed["heel"]!, 0.05);
    }

    [Fact]
    public void The_table_gives_each_conditions_tightest_margin_and_the_verdict()
    {
        Run run = Run.Of("check", Repository.File("vessels/halcyon"));

        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Matches(@"Departure, 100% consumables +198\.45 .* Pass +Heel to the first opening: 47\.3 deg, needs ≥ 40\.0", run.Out);
        Assert.EndsWith("Halcyon complies with ly2-sailing, ly2-motor.\n", run.Out, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("vcg: 3.5}\nconditions", "vcg: 4.4}\nconditions", "FAIL  Departure: is2008-general A 2.2.4, Fluid GM", "DOES NOT COMPLY")]
    [InlineData("is2008-general", "ly2-sailing", "NOT ASSESSED  Departure: ly2-sailing 11.2.2.1.2", "is NOT SHOWN TO COMPLY")]
    public void A_vessel_not_shown_to_comply_exits_with_1_and_says_why(string from, string to, string finding, string verdict)
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", from, to);

        Run run = Run.Of("check", barge.Root);

        Assert.Equal(1, run.Status);
        Assert.Contains(finding, run.Out, StringComparison.Ordinal);
        Assert.Contains($"Barge {verdict}", run.Out, StringComparison.Ordinal);
        Assert.False((bool)Run.Of("check", barge.Root, "--json").Json["complies"]!);
    }

    [Fact]
    public void A_condition_outside_the_tables_is_refused_at_its_line()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "mass: 230", "mass: 500");

        Run run = Run.Of("check", barge.Root, "--json");

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains($"{barge["vessel.yaml"]}:8: error: condition 'Departure': a displacement of 1500 t is outside", run.Error,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("name: Arrival", "name: Homeward", "there is no arrival condition")]
    [InlineData("name: Departure", "name: Outward", "there is no departure condition")]
    [InlineData("FO: 10", "FO: 0.98", "fills are per cent")]
    [InlineData(
        "vcg: 3.5}\nconditions", "vcg: 3.5, excludes: [{name: Boat, mass: 1, lcg: 9, tcg: 0, vcg: 7}]}\nconditions", "in no condition")]
    [InlineData("is2008-general", "ly3-motor", "ly3-motor has unconfirmed limits: area-0-30")]
    [InlineData("is2008-general", "ly2-motor-short-range", "only for a yacht that cannot meet the standard criteria")]
    public void What_a_reviewer_would_question_is_a_warning_and_no_failure(string from, string to, string warning)
    {
        using ScratchFolder barge = BargeFiles.Write();
        Assert.DoesNotContain(warning, Run.Of("check", barge.Root).Error, StringComparison.Ordinal);
        barge.Edit("vessel.yaml", from, to);

        Run run = Run.Of("check", barge.Root);

        Assert.Equal(0, run.Status);
        Assert.Contains(warning, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("mass: 230", "mass: 350", "'Departure' is deeper than the summer draught: 3.293 m")]
    [InlineData("mass: 230, lcg: 20", "mass: 230, lcg: 17", "no trim within 1 % of LBP of hers")]
    [InlineData("name: Departure", "name: Departure, keel down", "not assessed with the keel up")]
    public void What_stops_her_complying_is_warned_of_with_its_remedy(string from, string to, string warning)
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", from, to);

        Run run = Run.Of("check", barge.Root);

        Assert.Equal(1, run.Status);
        Assert.Contains(warning, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("chekc", "did you mean 'check'?")]
    [InlineData("check", "Required argument missing")]
    [InlineData("check booklet.pdf", "`verify` checks a booklet")]
    [InlineData("check nowhere", "there is no file 'nowhere'")]
    [InlineData("build nowhere --ouptut x", "did you mean '--output'?")]
    [InlineData("rules ly2-sialing", "did you mean 'ly2-sailing'?")]
    public void Bad_usage_exits_with_2(string line, string message)
    {
        Run run = Run.Of(line.Split(' '));

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }
}
