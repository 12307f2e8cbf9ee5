using System.Text.Json.Nodes;

namespace BookletGen.Cli.Tests;

/// <summary>Rule sets of the user's own, overrides and configurations, on the barge, whose KM is 4.2778 m at a KG of 3.5 m.</summary>
public sealed class OwnRulesTests
{
    private const string Flag = """
        format: 1
        id: flag
        title: A flag's variation
        edition: Circular 7
        based_on: is2008-general
        criteria:
        - {id: gm, clause: "7.1", title: Fluid GM, measure: gm, at_least: 0.7}
        - id: crane
          clause: "7.2"
          title: Heel with the crane out
          measure: heel
          lever: {kind: moment, moment: 123, cos_power: 1}
          at_most: 8

        """;

    [Fact]
    public void A_rule_set_of_ones_own_replaces_and_adds_criteria_and_takes_part_in_KGmax()
    {
        using ScratchFolder barge = WithFlag();

        JsonNode departure = Run.Of("check", barge.Root, "--json").Json["conditions"]![0]!;

        Assert.Equal(7, departure["criteria"]!.AsArray().Count);
        Assert.Equal((0.7, "flag"), ((double)Criterion(departure, "gm")["required"]!, (string?)Criterion(departure, "gm")["rules"]));
        Assert.Equal(7.1, (double)Criterion(departure, "crane")["actual"]!, 0.05);

        // Wall-sided at 8°: tan θ (GM + BM tan²θ / 2) = 0.1.
        double tan = Math.Tan(double.DegreesToRadians(8));
        Assert.Equal(4.27778 - Math.Max(0.7, (0.1 / tan) - (2.77778 * tan * tan / 2)), (double)departure["kg_max"]!, 2e-4);
    }

    [Theory]
    [InlineData("measure: heel", "measure: hel", 11, "did you mean 'heel'?")]
    [InlineData("at_most: 8", "at_most: 8\n  at_least: 1", 8, "needs one limit, and this has 2")]
    [InlineData("moment: 123", "moment: 123, moment_knm: 900", 12, "the moment is given twice")]
    [InlineData("id: flag", "id: ly2-motor", 2, "built-in rule set")]
    [InlineData("measure: gm", "measure: area, from: 30, to: 20, stops_at_downflooding: no", 7, "`to` is not beyond `from`")]
    [InlineData("measure: gm", "measure: range", 7, "`stops_at_downflooding` is missing")]
    public void A_mistake_in_it_is_reported_in_its_own_file(string from, string to, int line, string message)
    {
        using ScratchFolder barge = WithFlag();
        barge.Edit("flag.yaml", from, to);

        Run run = Run.Of("check", barge.Root);

        Assert.Equal(2, run.Status);
        Assert.Contains($"flag.yaml:{line}:", run.Error, StringComparison.Ordinal);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_booklet_prints_a_moment_in_the_unit_that_it_was_given_in_with_its_lever_and_heel()
    {
        // 123 t·m is 1206.63 kN·m, and a lever of 0.1 m.
        using ScratchFolder barge = WithFlag();
        barge.Edit("flag.yaml", "moment: 123", "moment_knm: 1206.63");

        Run.Of("build", barge.Root, "-o", barge["out"]);

        string booklet = File.ReadAllText(barge["out/booklet.md"]);
        Assert.Matches(@"Heeling moment .*1206\.63 .*kN·m", booklet);
        Assert.Matches(@"Heeling lever, upright .*9\.81.* 0\.1000 ", booklet);
        Assert.Matches(@"Heel under the lever .* 7\.1 ", booklet);
    }

    [Fact]
    public void An_override_changes_one_limit_and_is_printed_with_its_reason()
    {
        using ScratchFolder barge =
            BargeFiles.Write("overrides: [{rules: is2008-general, criterion: gm, limit: 1.0, reason: Agreed for the tow}]");

        Run run = Run.Of("build", barge.Root, "-o", barge["out"]);

        JsonNode departure = JsonNode.Parse(File.ReadAllText(barge["out/results.json"]))!["conditions"]![0]!;
        Assert.Equal(1, run.Status);
        Assert.Equal(0.15, (double)Criterion(departure, "gm")["override"]!["rule_limit"]!);
        Assert.Equal(3.2778, (double)departure["kg_max"]!, 1e-4);
        Assert.Matches(@"Fluid GM .*0\.150 .*1\.000.* Agreed for the tow", File.ReadAllText(barge["out/booklet.md"]));
    }

    [Fact]
    public void Declaring_a_rule_set_checked_ends_the_warning_of_its_unconfirmed_limits()
    {
        using ScratchFolder barge = BargeFiles.Write("rules_checked: [ly3-motor]");
        barge.Edit("vessel.yaml", "[is2008-general]", "[ly3-motor]");

        Assert.DoesNotContain("unconfirmed", Run.Of("check", barge.Root).Error, StringComparison.Ordinal);
        Assert.Matches(@"gm +11\.2\.1\.1\.5 +≥ 0\.150 m +UNCONFIRMED", Run.Of("rules", "ly3-motor").Out);
    }

    [Theory]
    [InlineData(45, 2)]
    [InlineData(46, 0)]
    public void A_shorter_range_is_allowed_only_above_45_metres(double length, int status)
    {
        using ScratchFolder barge = BargeFiles.Write("reduced_range: {range: 60, restriction: No sail above 30 knots}");
        barge.Edit("vessel.yaml", "is2008-general", "ly2-sailing");
        barge.Edit("vessel.yaml", "loa: 40", $"loa: 50, load_line_length: {length}");

        Run run = Run.Of("build", barge.Root, "-o", barge["out"]);

        Assert.Equal(status, run.Status);
        Assert.Contains(status == 0 ? "**Restriction.** No sail above 30 knots" : "over 45 m",
            status == 0 ? File.ReadAllText(barge["out/booklet.md"]) : run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_condition_is_assessed_in_each_configuration_with_its_own_shift_and_tables()
    {
        using ScratchFolder barge = BargeFiles.Write("""
            configurations:
            - {name: Keel down, keel: down, use: At sea}
            - name: Keel up
              keel: up
              use: In harbour
              shifts: [{name: Keel, mass: 123, from: {lcg: 20, tcg: 0, vcg: 0}, to: {lcg: 20, tcg: 0, vcg: 2}}]
              tables: {immersion_angles: angles-up.csv}
            """);
        barge.Write("angles-up.csv", "displacement,VENT\n984,29\n1394,28\n");

        Run run = Run.Of("check", barge.Root, "--json");

        JsonArray conditions = run.Json["conditions"]!.AsArray();
        Assert.Equal(
            [("Departure (Keel down)", true), ("Departure (Keel up)", false), ("Arrival (Keel down)", true), ("Arrival (Keel up)", false)],
            conditions.Select(condition => ((string)condition!["name"]!, (bool)condition["complies"]!)));
        Assert.Equal((3.5, 3.7), ((double)conditions[0]!["vcg"]!, (double)conditions[1]!["vcg"]!));
        Assert.Equal(28.4, (double)conditions[1]!["downflooding_angle"]!);
        Assert.Equal(1, run.Status);
        Assert.DoesNotContain("lifting keel", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Ice_is_added_to_the_condition_that_asks_for_it()
    {
        using ScratchFolder barge = BargeFiles.Write("""
            exposed_decks: [{name: Main deck, area: 400, lcg: 20, tcg: 0, vcg: 6}]
            windage: {outlines: [{points: [[0, 0], [40, 0], [40, 6], [0, 6]]}]}
            """);
        barge.Edit("vessel.yaml", "- name: Departure", "- name: Departure\n  icing: 1");

        JsonNode iced = Run.Of("check", barge.Root, "--json").Json["conditions"]![0]!;

        Assert.Equal(1230 + 12 + (0.015 * 120 * 1.05), (double)iced["displacement"]!, 1e-5);
        Assert.Equal(((1230 * 3.5) + (12 * 6) + (0.015 * 120 * 4.5 * 1.1)) / 1243.89, (double)iced["vcg"]!, 1e-5);
    }

    private static JsonNode Criterion(JsonNode condition, string id) =>
        condition["criteria"]!.AsArray().Single(c => (string?)c!["id"] == id)!;

    private static ScratchFolder WithFlag()
    {
        ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "[is2008-general]", "[flag.yaml]");
        barge.Write("flag.yaml", Flag);
        return barge;
    }
}
