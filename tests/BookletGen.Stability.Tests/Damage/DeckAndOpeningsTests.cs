using BookletGen.Stability.Damage;
using BookletGen.Stability.Findings;

namespace BookletGen.Stability.Tests.Damage;

/// <summary>What is measured to her deck or her openings passes only where those are known.</summary>
public sealed class DeckAndOpeningsTests
{
    private static readonly string[] Criteria = ["damage-freeboard", "damage-heel", "damage-range", "damage-gz", "damage-area"];

    private static readonly Barge Flooded = new(Barge.Midships);

    [Theory]
    [InlineData("")]
    [InlineData(", deck_edge: [[8, 4, 4], [40, 4, 4]]")]
    [InlineData(", deck_edge: [[0, 4, 4], [40, 4, 4]]")]
    [InlineData(", deck_edge: [[40, 4, 4], [8, 4, 4], [8, 4, 2.35], [0, 4, 2.35]]")]
    public void Her_freeboard_is_measured_to_a_low_aft_deck_whatever_is_typed(string typed)
    {
        using var folder = ScratchFolder.CopyOfCase("low-aft-deck");
        folder.Edit("vessel.yaml", "{file: hull.obj}", $"{{file: hull.obj, ranges: {{displacements: [524, 525], trims: [0]}}{typed}}}");

        Checked vessel = Checked.Of(folder.Root);

        Finding freeboard = vessel.Case("C0").FindingOf("damage-freeboard");
        Assert.Equal((false, Status.Fail), (vessel.Complies, freeboard.Status));
        Assert.Equal(-0.1015, freeboard.Actual!.Value, 1e-4);
        Assert.Null(vessel.Condition.KgLimit?.Figure);
    }

    [Theory]
    [InlineData("[[0, 4, 5], [40, 4, 5]]", Status.Pass)]
    [InlineData("[[0.5, 4, 5], [39.5, 4, 5]]", Status.Pass)]
    [InlineData("[[4, 4, 5], [40, 4, 5]]", Status.NotAssessed)]
    [InlineData("[[4, 4, 3.5], [40, 4, 3.5]]", Status.Fail)]
    internal void A_bulkhead_deck_that_stops_short_can_only_fail_her(string deck, Status status) =>
        Assert.Equal(status, new Barge($"{Barge.Midships}\nbulkhead_deck: {deck}").Damaged.StatusOf("damage-freeboard"));

    [Theory]
    [InlineData("", "", "Pass Pass NotAssessed NotAssessed NotAssessed")]
    [InlineData("", "openings: none", "Pass Pass Pass Pass Pass")]
    [InlineData("U,Unplaced,,4,,no", "", "Pass Pass NotAssessed NotAssessed NotAssessed")]
    [InlineData("U,Unplaced,,4,,no\nV,Vent,20,4,3.6,no", "", "Pass Pass Fail Fail Fail")]
    public void What_her_openings_could_cut_short_is_not_assessed_unless_she_fails_it_anyway(string openings, string keys, string statuses)
    {
        DamageResult result = (Flooded with { Openings = openings, Keys = $"{Barge.Midships}\n{keys}" }).Damaged;

        Assert.Equal(statuses.Split(' ').Select(Enum.Parse<Status>), Criteria.Select(id => result.StatusOf(id)));
    }

    [Fact]
    public void A_weathertight_opening_under_water_fails_her_though_another_is_not_placed() => Assert.Equal(
        Status.Fail, (Flooded with { Openings = "U,Unplaced,,4,,yes\nD,Door,20,4,3.2,yes" }).Damaged.StatusOf("damage-openings"));
}
