using BookletGen.Stability.Inclining;
using BookletGen.Stability.Vessels;
using static BookletGen.Input.Tests.Inclining.InclinedHalcyon;

namespace BookletGen.Input.Tests.Inclining;

public sealed class HistoryTests : IDisposable
{
    private const string Stated = "mass: 200, lcg: 14, tcg: 0, vcg: 4, date: 2020-01-01";

    private const string Estimate = "reason: Estimate, mass: 176, lcg: 13.76, tcg: 0, vcg: 4";

    private readonly InclinedHalcyon halcyon = new();

    /// <summary>The inclining's own waterline four years on, with its weights as things to deduct.</summary>
    public HistoryTests()
    {
        string record = File.ReadAllText(halcyon.Folder[Notebook]).Replace("2026-05-14", "2030-04-01", StringComparison.Ordinal);
        halcyon.Folder.Write(
            "check.yaml",
            record[..record.IndexOf("pendulums:", StringComparison.Ordinal)] + record[record.IndexOf("tanks:", StringComparison.Ordinal)..]
                .Replace("deduct:", "deduct:\n- {name: Weights, mass: 6.2, lcg: 15, tcg: 0, vcg: 6.25}", StringComparison.Ordinal));
    }

    [Fact]
    public void Alterations_chain_in_order_of_date_and_the_margin_comes_last()
    {
        Lightship lightship = halcyon.Read("""

              margin: {mass: 2, vcg: 0.05}
              history:
              - {date: 2022-01-01, reason: New engine, remove: [{name: Old, mass: 3, lcg: 4, tcg: 0, vcg: 2}]}
              - {date: 2020-01-01, reason: Estimate, mass: 200, lcg: 14, tcg: 0, vcg: 4}
              - {date: 2021-01-01, reason: Radar, add: [{name: Radar, mass: 3, lcg: 24, tcg: 1, vcg: 22}]}
            """)!;

        Assert.Equal([200, 203, 200], lightship.History.Select(entry => entry.Weight.Mass));
        AssertSame(new Weight(200, new Position(14.3, 0.015, 4.3)), lightship.WithoutMargin);
        AssertSame(new Weight(202, new Position(14.3, 0.015, 4.35)), lightship.Weight);
        halcyon.AssertSays(
            Severity.Warning, "call for re-inclining: LCG, of its distance from AP, 2.14 % against 1 % (LY2 11.5.3, limit unconfirmed)");
    }

    [Fact]
    public void A_check_that_reads_the_same_waterline_finds_the_same_lightship_and_puts_off_the_next()
    {
        Weight inclined = halcyon.Clean();
        Assert.Equal(new DateOnly(2031, 5, 14), halcyon.Read()!.CheckDue);

        Lightship later = halcyon.Read("{inclining: inclining.yaml, history: [{reason: Renewal, lightweight_check: check.yaml}]}")!;

        Assert.Empty(halcyon.Diagnostics);
        AssertSame(inclined, later.Weight);
        Assert.Equal(new DateOnly(2035, 4, 1), later.CheckDue);
        Assert.Equal([LightshipOrigin.Inclining, LightshipOrigin.LightweightCheck], later.Surveys.Select(entry => entry.Origin));
    }

    [Fact]
    public void An_inclining_in_the_history_follows_an_earlier_estimate()
    {
        Lightship lightship = halcyon.Read("{" + Stated + ", history: [{reason: Test, inclining: inclining.yaml}]}")!;

        Assert.Equal([LightshipOrigin.Stated, LightshipOrigin.Inclining], lightship.History.Select(entry => entry.Origin));
    }

    [Fact]
    public void Figures_that_follow_an_inclining_are_doubted_until_they_are_approved()
    {
        const string History = "{history: [{reason: Test, inclining: inclining.yaml}, {date: 2026-05-20, " + Estimate;
        halcyon.Clean(History + ", approved: yes}]}");
        halcyon.Read(History + "}]}");

        halcyon.AssertSays(Severity.Warning, "set aside what was measured on 2026-05-14");
    }

    [Theory]
    [InlineData("based_on: ly2-motor", "LY2 11.5.3")]
    [InlineData("based_on: is2008-general", "SOLAS II-1/5")]
    [InlineData("", "SOLAS II-1/5")]
    public void A_rule_set_of_her_own_has_the_limits_of_change_of_its_basis_whatever_its_id(string basis, string clause)
    {
        halcyon.Folder.Write("own.yaml", $$"""
            format: 1
            id: {{(basis.Contains("ly2", StringComparison.Ordinal) ? "flag" : "lyon")}}
            title: Our own
            edition: A notice
            {{basis}}
            criteria: [{id: gm, clause: "1", title: GM, measure: gm, at_least: 0.35}]
            """);
        halcyon.Rules = "own.yaml";

        Lightship lightship = halcyon.Read("{inclining: inclining.yaml, history: [{date: 2026-01-01, " + Estimate + "}]}")!;

        Assert.Equal([clause], lightship.Changes.Single().Limits.Select(limit => limit.Requirement.Clause).Distinct());
    }

    [Fact]
    public void A_check_that_is_overdue_at_the_date_of_the_booklet_is_warned_of()
    {
        halcyon.Clean(more: "booklet: {date: 2031-05-14}");
        halcyon.Read(more: "booklet: {date: 2031-05-15}");

        halcyon.AssertSays(Severity.Warning, "fell due on 2031-05-14");
    }

    [Theory]
    [InlineData(3.9, 4)]
    [InlineData(4.2, 4.2)]
    public void A_sister_lends_her_KG_unless_the_estimate_is_higher(double sister, double kg)
    {
        Weight lightship = halcyon.Clean(
            $"{{lightweight_check: check.yaml, sister: {{name: Alcyone, mass: 175, lcg: 13.8, tcg: 0, vcg: {sister}}}, "
            + $"history: [{{{Stated}, reason: Estimate}}]}}");

        Assert.Equal(kg, lightship.Centre.Z, 1e-9);
    }

    [Theory]
    [InlineData("sister: {name: Alcyone, mass: 170, lcg: 13.8, tcg: 0, vcg: 4}", "cannot stand in for an inclining: Mass")]
    [InlineData("calculated: {mass: 176, lcg: 13.8, tcg: 0, vcg: 4}", "cannot stand in for an inclining: KG, of GM")]
    public void A_waiver_that_does_not_hold_is_warned_of(string reference, string cause)
    {
        Assert.NotNull(halcyon.Read($"{{lightweight_check: check.yaml, {reference}}}"));

        halcyon.AssertSays(Severity.Warning, cause);
    }

    [Theory]
    [InlineData("{inclining: inclining.yaml, mass: 170}", "`inclining` is given as well as `mass`")]
    [InlineData("{inclining: inclining.yaml, date: 2026-05-15}", "its record says 2026-05-14")]
    [InlineData("{inclining: ''}", "names no record")]
    [InlineData("{inclining: check.yaml}", "there are no shifts")]
    [InlineData("{lightweight_check: check.yaml}", "cannot find her KG")]
    [InlineData("{history: []}", "`mass` is missing")]
    [InlineData("{add: [{name: Radar, mass: 1, lcg: 1, tcg: 0, vcg: 1}]}", "no lightship to alter")]
    [InlineData("{inclining: inclining.yaml, history: [{reason: Estimate, mass: 170, lcg: 14, tcg: 0, vcg: 4}]}", "`date` is missing")]
    [InlineData("{" + Stated + ", history: [{date: 2021-01-01, add: []}]}", "`reason` is missing")]
    [InlineData(
        "{" + Stated + ", history: [{date: 2021-01-01, reason: Refit, remove: [{name: Mast, mass: 900, lcg: 1, tcg: 0, vcg: 1}]}]}",
        "a negative lightship")]
    [InlineData("{inclining: inclining.yaml, history: [{date: 2026-05-20, " + Estimate + "}]}", "would take the place of the inclining")]
    [InlineData("{inclining: inclining.yaml, history: [{date: 2026-05-14, " + Estimate + "}]}", "would take the place of the inclining")]
    public void A_history_that_does_not_chain_is_refused(string lightship, string cause)
    {
        Assert.Null(halcyon.Read(lightship));

        halcyon.AssertSays(Severity.Error, cause);
    }

    public void Dispose() => halcyon.Dispose();
}
