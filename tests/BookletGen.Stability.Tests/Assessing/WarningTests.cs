using System.Text.RegularExpressions;

namespace BookletGen.Stability.Tests.Assessing;

/// <summary>The warnings that an assessment raises.</summary>
public sealed class WarningTests
{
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
        Assert.DoesNotContain(warning, Checked.Of(barge.Root).Messages, StringComparison.Ordinal);
        barge.Edit("vessel.yaml", from, to);

        Checked vessel = Checked.Of(barge.Root);

        Assert.True(vessel.Complies);
        Assert.Contains(warning, vessel.Messages, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("mass: 230", "mass: 350", "'Departure' is deeper than the summer draught: 3.293 m")]
    [InlineData("mass: 230, lcg: 20", "mass: 230, lcg: 17", "no trim within 1 % of LBP of hers")]
    [InlineData("name: Departure", "name: Departure, keel down", "not assessed with the keel up")]
    public void What_stops_her_complying_is_warned_of_with_its_remedy(string from, string to, string warning)
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", from, to);

        Checked vessel = Checked.Of(barge.Root);

        Assert.False(vessel.Complies);
        Assert.Contains(warning, vessel.Messages, StringComparison.Ordinal);
    }

    /// <summary>With 1000 t of her 1230 t off the centreline and a GM of 0.778 m, tan θ is 1.045 times the offset.</summary>
    [Theory]
    [InlineData("0.015", null)]
    [InlineData("0.02", "lists 1.2° to starboard")]
    [InlineData("-0.02", "lists 1.2° to port")]
    public void A_list_of_a_degree_is_warned_of(string tcg, string? warning)
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "mass: 1000, lcg: 20, tcg: 0", $"mass: 1000, lcg: 20, tcg: {tcg}");

        Match found = Regex.Match(Checked.Of(barge.Root).Messages, @"'Departure' (lists \S+ to \w+)");

        Assert.Equal(warning, found.Success ? found.Groups[1].Value : null);
    }

    [Fact]
    public void The_short_range_alternative_names_the_standard_of_its_own_edition()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "is2008-general", "ly3-motor-short-range");

        Assert.Contains("use ly3-motor\n", Checked.Of(barge.Root).Messages, StringComparison.Ordinal);
    }
}
