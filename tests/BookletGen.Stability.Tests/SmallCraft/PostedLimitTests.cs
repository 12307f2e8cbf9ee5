using BookletGen.Stability.Assessing;
using BookletGen.Stability.Assessing.Premises;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Rules.SmallCraft;

namespace BookletGen.Stability.Tests.SmallCraft;

public sealed class PostedLimitTests
{
    private const string MethodB = "tests/Cases/tp-method-b-declared-power", Tern = "vessels/tern";

    /// <summary>Her gross load and engine together weigh (4740 − 200) / 5 = 908 kg, and her transom is 1.2 m wide.</summary>
    [Theory]
    [InlineData(33, false, 0.04 * 718 * 1.2 / 1.382, 718)]
    [InlineData(24, true, 24, 718)]
    [InlineData(40, true, 40, 908 - 227.6)]
    [InlineData(50, false, (0.056 * (908 - 227.6) * 1.2 / 1.382) + 11, 908 - 227.6)]
    public void A_declared_power_must_suit_the_load_that_it_earns(int declared, bool passes, double power, double load)
    {
        SmallCraftAssessment craft = Assess(MethodB, "power_kw: 33", $"power_kw: {declared}").SmallCraft!;

        Assert.Equal(passes ? Status.Pass : Status.Fail, craft.Results[0].FindingOf("power")!.Status);
        Assert.Equal(power, Limit(craft, "power_kw").Governing!.Value.Figure.Value!.Value, 1e-9);
        Assert.Equal(load, Limit(craft, "useful_load_kg").Governing!.Value.Figure.Value!.Value, 1e-9);
    }

    [Fact]
    public void Whatever_is_declared_the_posted_power_lies_under_the_curve_at_the_posted_load()
    {
        foreach (int declared in Enumerable.Range(1, 30).Select(n => 2 * n))
        {
            SmallCraftAssessment craft = Assess(MethodB, "power_kw: 33", $"power_kw: {declared}").SmallCraft!;
            double numeral = Limit(craft, "useful_load_kg").Governing!.Value.Figure.Value!.Value * 1.2 / 1.382;
            double curve = numeral is >= 250 and < 600 ? (0.056 * numeral) + 11 : 0.04 * numeral;

            Assert.InRange(Limit(craft, "power_kw").Governing!.Value.Figure.Value!.Value, 1, Math.Min(curve, declared) + 1e-9);
        }
    }

    [Fact]
    public void A_live_load_that_failed_the_swamped_test_gives_no_number_of_persons()
    {
        SmallCraftAssessment craft = Assess(Tern, "heel: 17", "heel: 31").SmallCraft!;

        // The six places on her benches, which her other rules would allow, must not take the place of the five.
        Assert.Equal([null, 6], Limit(craft, "persons").ByRuleSet.Select(offer => offer.Figure.Value));
        Assert.Null(Limit(craft, "persons").Governing);
    }

    [Theory]
    [InlineData("persons: 5", "persons: 6", false)]
    [InlineData("hours: 20", "", true)]
    [InlineData("engine: outboard", "", true)]
    [InlineData("volume: 3.9", "volume: 39", true)]
    public void A_limit_is_provisional_while_what_it_rests_on_is_missing_or_doubted(string given, string instead, bool provisional) =>
        Assert.Equal(provisional, Limit(Assess(Tern, given, instead).SmallCraft!, "useful_load_kg").IsProvisional);

    [Fact]
    public void A_sister_is_judged_on_the_freeboards_that_were_measured()
    {
        using var folder = ScratchFolder.CopyOf(Repository.File("vessels/dunlin"));
        folder.Write("vessel.yaml", File.ReadAllText(folder["sister.yaml"]));
        folder.Edit("vessel.yaml", "  hull: monohull\n", "  hull: monohull\n  freeboards_mm: {aft: [100, 100]}\n");

        Assert.Equal(Status.Fail, Checked.Of(folder.Root).Assessment.SmallCraft!.Results[0].FindingOf("freeboard-aft")!.Status);
    }

    [Theory]
    [InlineData(Tern, "tp-unstated gl-freeboards")]
    [InlineData("vessels/coot", "tp-unstated tp-cannot-swamp")]
    [InlineData("vessels/dunlin", "")]
    [InlineData(MethodB, "tp-unstated tp-method-b")]
    public void Her_premises_are_few(string vessel, string ids) =>
        Assert.Equal(ids, string.Join(' ', SmallCraftPremises.Of(Checked.Sample(vessel).Assessment).Select(premise => premise.Id)));

    [Fact]
    public void The_strictest_rule_set_governs_and_a_missing_test_leaves_the_limit_provisional()
    {
        SmallCraftAssessment craft = Checked.Sample("vessels/tern/vessel-untested.yaml").Assessment.SmallCraft!;
        static (double?, string?, bool) Summary(GoverningLimit limit) =>
            (limit.Governing?.Figure.Value, limit.Governing?.Rules.Id, limit.IsProvisional);

        Assert.Equal((5, "tp1332", true), Summary(Limit(craft, "persons")));
        Assert.Equal((550, "gl-annex-h", false), Summary(Limit(craft, "mean_freeboard_mm")));
    }

    private static GoverningLimit Limit(SmallCraftAssessment craft, string key) => craft.Limits.Single(limit => limit.Key == key);

    private static Assessment Assess(string vessel, string given, string instead)
    {
        using var folder = ScratchFolder.CopyOf(Repository.File(vessel));
        folder.Edit("vessel.yaml", given, instead);
        return Checked.Of(folder.Root).Assessment;
    }
}
