using BookletGen.Stability.Inclining;
using BookletGen.Stability.Models;
using BookletGen.Stability.Preparing;
using BookletGen.Stability.Rules;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Inclining;

public sealed class ChangeTests
{
    private static readonly Weight Before = new(1000, new Position(20, 0, 4));

    [Theory]
    [InlineData("ly2-motor", 19.9, 0.19, 0.009, "")]
    [InlineData("ly2-motor", -20, 0, 0, "yacht-mass")]
    [InlineData("ly2-motor", 0, -0.2, 0, "yacht-lcg")]
    [InlineData("ly2-motor", 0, 0, 0.01, "yacht-kg")]
    [InlineData("ly2-motor", 0, 0, -0.5, "")]
    [InlineData("hsc2000", 20, 0.4, 0.5, "")]
    [InlineData("hsc2000", 20.1, -0.41, 0, "hsc-mass hsc-lcg")]
    [InlineData("is2008-general", 20, 0.4, 0.04, "reissue-mass reissue-lcg reissue-kg")]
    [InlineData("is2008-general", 0, 0, -0.041, "solas-kg reissue-kg")]
    public void Each_code_has_its_own_limits(string rules, double mass, double lcg, double kg, string exceeded)
    {
        var after = new Weight(Before.Mass + mass, Before.Centre + new Position(lcg, 0, kg));

        Assert.Equal(exceeded, Exceeded(LightshipLimits.OfChange(Under(rules), Before, after)));
    }

    [Fact]
    public void Small_changes_add_up_from_the_last_approved_lightship()
    {
        LightshipEntry[] history = [Entry(900, LightshipOrigin.Inclining), Entry(1000) with { Approved = true }, Entry(1015), Entry(1030)];

        LightshipChange change = Assert.Single(LightshipWorkUp.Changes(history, Under("hsc2000")));

        Assert.Equal(3, change.Limits[0].Actual, 1e-9);
        Assert.True(change.CallsForInclining);
    }

    [Fact]
    public void A_later_inclining_answers_the_change_and_is_measured_from_in_turn()
    {
        LightshipEntry[] history = [Entry(1000) with { Approved = true }, Entry(1100, LightshipOrigin.Inclining), Entry(1130)];

        Assert.Equal([false, true], LightshipWorkUp.Changes(history, Under("hsc2000")).Select(change => change.CallsForInclining));
    }

    [Theory]
    [InlineData("hsc2000", 1020, 20.4, "")]
    [InlineData("hsc2000", 979, 19.59, "sister-mass sister-lcg")]
    [InlineData("is2008-general", 1020, 20.21, "imo-lcg")]
    public void A_sister_must_be_alike_in_mass_and_LCG(string rules, double mass, double lcg, string exceeded) =>
        Assert.Equal(
            exceeded,
            Exceeded(LightshipLimits.WaiverOfSister("Lead", Before, new Weight(mass, new Position(lcg, 0, 4)), Under(rules)).Limits));

    [Theory]
    [InlineData(16.1, 1000, "")]
    [InlineData(15.9, 1000, "calculated-kg")]
    [InlineData(16.1, 1021, "calculated-mass")]
    public void A_calculated_KG_needs_a_GM_three_times_as_great_and_a_check_that_agrees(double km, double mass, string exceeded)
    {
        VesselModel vessel = Quay.Tabulated(mass, km);
        SurveyResult check = SurveyWorkUp.OfCheck(Quay.Afloat(), Before.Centre.Z, vessel, [])!;

        Assert.Equal(exceeded, Exceeded(LightshipLimits.WaiverOfCalculation(Before, check, vessel).Limits));
    }

    private static LightshipEntry Entry(double mass, LightshipOrigin origin = LightshipOrigin.Alteration) =>
        new(origin, Before with { Mass = mass });

    private static VesselModel Under(string rules) => Quay.Tabulated(1000, 5) with
    {
        Rules = [RuleBook.All.FirstOrDefault(known => known.Id == rules) ?? new RuleSet(rules, "", "", [])],
    };

    private static string Exceeded(IEnumerable<ChangeLimit> limits) =>
        string.Join(' ', limits.Where(limit => limit.Exceeded).Select(limit => limit.Requirement.Id));
}
