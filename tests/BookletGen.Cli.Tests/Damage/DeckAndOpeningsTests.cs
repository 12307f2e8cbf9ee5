using System.Text.Json.Nodes;

namespace BookletGen.Cli.Tests.Damage;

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
        using var folder = ScratchFolder.CopyOf(Repository.File("tests/Cases/low-aft-deck"));
        folder.Edit("vessel.yaml", "{file: hull.obj}", $"{{file: hull.obj, ranges: {{displacements: [524, 525], trims: [0]}}{typed}}}");

        Run run = Run.Of("check", folder.Root, "--json");

        JsonNode freeboard = Barge.Criterion(Barge.Case(run, "C0"), "damage-freeboard");
        Assert.Equal((1, "fail"), (run.Status, (string)freeboard["status"]!));
        Assert.Equal(-0.1015, (double)freeboard["actual"]!, 1e-4);
        Assert.Null(run.Json["conditions"]![0]!["kg_max"]);
    }

    [Theory]
    [InlineData("[[0, 4, 5], [40, 4, 5]]", "pass")]
    [InlineData("[[0.5, 4, 5], [39.5, 4, 5]]", "pass")]
    [InlineData("[[4, 4, 5], [40, 4, 5]]", "not-assessed")]
    [InlineData("[[4, 4, 3.5], [40, 4, 3.5]]", "fail")]
    public void A_bulkhead_deck_that_stops_short_can_only_fail_her(string deck, string status) =>
        Assert.Equal(status, Barge.Status(new Barge($"{Barge.Midships}\nbulkhead_deck: {deck}").Damaged, "damage-freeboard"));

    [Theory]
    [InlineData("", "", "pass pass not-assessed not-assessed not-assessed")]
    [InlineData("", "openings: none", "pass pass pass pass pass")]
    [InlineData("U,Unplaced,,4,,no", "", "pass pass not-assessed not-assessed not-assessed")]
    [InlineData("U,Unplaced,,4,,no\nV,Vent,20,4,3.6,no", "", "pass pass fail fail fail")]
    public void What_her_openings_could_cut_short_is_not_assessed_unless_she_fails_it_anyway(string openings, string keys, string statuses)
    {
        JsonNode result = (Flooded with { Openings = openings, Keys = $"{Barge.Midships}\n{keys}" }).Damaged;

        Assert.Equal(statuses.Split(' '), Criteria.Select(id => Barge.Status(result, id)));
    }

    [Fact]
    public void A_weathertight_opening_under_water_fails_her_though_another_is_not_placed() => Assert.Equal(
        "fail", Barge.Status((Flooded with { Openings = "U,Unplaced,,4,,yes\nD,Door,20,4,3.2,yes" }).Damaged, "damage-openings"));
}
