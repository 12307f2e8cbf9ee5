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

    [Theory]
    [InlineData("3.5")]
    [InlineData("4.6")]
    public void An_overload_fails_and_is_named_in_its_row_and_in_the_verdict(string vcg)
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "mass: 230", "mass: 350");
        barge.Edit("vessel.yaml", "vcg: 3.5}\nconditions", $"vcg: {vcg}}}\nconditions");

        Run run = Run.Of("check", barge.Root);

        Assert.Equal(1, run.Status);
        Assert.Matches("Departure .*FAIL, TOO DEEP.*\nArrival (?!.*TOO DEEP)", run.Out);
        Assert.EndsWith(
            "Barge DOES NOT COMPLY with is2008-general, and is OVERLOADED: deeper than her summer draught in 1 of 2 conditions.\n",
            run.Out,
            StringComparison.Ordinal);
    }

    [Fact]
    public void The_terminal_gives_a_dash_for_a_KGmax_that_her_rules_do_not_set()
    {
        using ScratchFolder barge = BargeFiles.Write("small_craft: {hull: monohull, deck: decked, persons: 4}\n");
        barge.Edit("vessel.yaml", "is2008-general", "tp1332");

        Run run = Run.Of("check", barge.Root);

        Assert.Matches(@"Departure .* 3\.500 +- +0\.778", run.Out + run.Error);
    }

    [Fact]
    public void The_terminal_names_one_case_for_each_criterion_however_many_fail()
    {
        IEnumerable<string> wings = Enumerable.Range(0, 8).Select(n => $"{{id: W{n}, x: [{5 * n}, {(5 * n) + 5}], y: [1, 4], kind: void}}");
        Run run = new Barge($"compartments: [{string.Join(", ", wings)}]").In(folder => Run.Of("check", folder.Root));
        Assert.Contains("(and 7 more)", Assert.Single(
            run.Out.Split('\n'), line => line.StartsWith("FAIL", StringComparison.Ordinal)), StringComparison.Ordinal);
    }

    [Fact]
    public void An_undecided_KGmax_is_marked_provisional()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", ", openings: openings.csv, immersion_angles: angles.csv", "");

        Assert.Matches(@"Departure .* 4\.\d{3} provisional", Run.Of("check", barge.Root).Out);
    }
}
