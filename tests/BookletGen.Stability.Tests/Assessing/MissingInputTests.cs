using BookletGen.Stability.Findings;

namespace BookletGen.Stability.Tests.Assessing;

/// <summary>What her files leave out is not taken to be absent from the vessel.</summary>
public sealed class MissingInputTests
{
    [Fact]
    public void With_no_openings_only_GM_is_assessed_and_her_KGmax_is_provisional()
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("no-openings");

        var result = Checked.Of(folder.Root);

        Assert.False(result.Complies);
        Assert.Equal(Status.Pass, result.StatusOf("gm"));
        Assert.All(
            ["area-0-30", "area-0-40", "area-30-40", "gz-30", "angle-of-max-gz"],
            id => Assert.Equal(Status.NotAssessed, result.StatusOf(id)));
        Assert.True(result.Condition.KgLimit.IsProvisional());
        Assert.Contains("`openings: none`", result.Messages, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("openings: none")]
    [InlineData("openings: []")]
    public void One_line_declares_that_she_has_none_and_becomes_a_premise(string line)
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("no-openings");
        folder.Edit("vessel.yaml", "conditions:", $"{line}\nconditions:");

        var result = Checked.Of(folder.Root);

        Assert.True(result.Complies);
        Assert.Contains("openings", result.PremiseIds);
        Assert.DoesNotContain("openings", result.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_ordinary_vents_fail_her()
    {
        using ScratchFolder folder = ScratchFolder.CopyOfCase("no-openings");

        var result = Checked.Of(folder["with-vents.yaml"]);

        Assert.Equal(27.27, result.Condition.Figures.FirstFlooding!.First.Degrees, 0.01);
        Assert.Equal(Status.Fail, result.StatusOf("area-30-40"));
    }

    /// <summary>
    /// The barge has GM 0.778 m at 1230 t, so 10° needs about 180 t·m: 100 persons at 4 m give 30, and 99 at 40 m give 297.
    /// </summary>
    [Theory]
    [InlineData(100, 4, Status.Pass)]
    [InlineData(60, 4, Status.NotAssessed)]
    [InlineData(99, 40, Status.Fail)]
    internal void Fewer_persons_crowding_than_she_carries_can_fail_her_and_cannot_pass_her(int persons, double offset, Status status)
    {
        using ScratchFolder folder =
            BargeFiles.Write($"particulars: {{passengers: 100}}\ncrowding: [{{persons: {persons}, offset: {offset}}}]\nservice_speed: 8\n");
        folder.Edit("vessel.yaml", "[is2008-general]", "[is2008-passenger]");

        Assert.Equal(status, Checked.Of(folder.Root).StatusOf("crowding-heel"));
    }

    [Fact]
    public void Angles_for_an_opening_that_is_not_listed_leave_her_not_assessed()
    {
        using ScratchFolder folder = BargeFiles.Write();
        folder.Write("angles.csv", "displacement,VENT,DOOR\n984,56,25\n1394,46,20\n");

        var result = Checked.Of(folder.Root);

        Assert.Equal(Status.NotAssessed, result.StatusOf("area-30-40"));
        Assert.Contains("immersion angles for DOOR", result.Messages, StringComparison.Ordinal);
    }

    /// <summary>The barge is 6 m deep and floats at 3 m.</summary>
    [Theory]
    [InlineData(2.9, true)]
    [InlineData(3.1, false)]
    public void An_assigned_freeboard_is_a_load_line(double freeboard, bool complies)
    {
        using ScratchFolder folder = BargeFiles.Write();
        folder.Edit("vessel.yaml", "summer_draught: 3.2", $"assigned_freeboard: {freeboard}");

        var result = Checked.Of(folder.Root);

        Assert.Equal(complies, result.Complies);
        Assert.DoesNotContain("no-load-line", result.PremiseIds);
    }

    [Theory]
    [InlineData("[[10, 6], [20, 6], [20, 9], [10, 9]]")]
    [InlineData("[[0, 0], [40, 0], [40, 3.5], [0, 3.5]]")]
    public void Windage_that_leaves_out_her_hull_is_not_used(string points)
    {
        using ScratchFolder folder = BargeFiles.Write($"windage: {{outlines: [{{name: Side, points: {points}}}]}}\n");
        folder.Edit("vessel.yaml", "[is2008-general]", "[is2008-weather]");

        var result = Checked.Of(folder.Root);

        Assert.Equal((Status.NotAssessed, Status.NotAssessed), (result.StatusOf("wind-heel"), result.StatusOf("wind-area")));
    }

    /// <summary>Her side is 120 m² at 3 m above the centre of her underwater body, and the mast 10 m² at 14.5 m.</summary>
    [Fact]
    public void Her_spars_count_in_the_weather_criterion()
    {
        using ScratchFolder folder = BargeFiles.Write("""
            windage: {outlines: [{name: Hull, points: [[0, 0], [40, 0], [40, 6], [0, 6]]}]}
            spars: [{name: Mast, from: [20, 6], to: [20, 26], width: 0.5}]
            """);
        folder.Edit("vessel.yaml", "[is2008-general]", "[is2008-weather]");

        double lever = Checked.Of(folder.Root).Condition.Weather!.SteadyLever!.Value;

        Assert.Equal(504 * ((120 * 3) + (10 * 14.5)) / (9810 * 1230), lever, 1e-6);
    }

    [Fact]
    public void A_lifting_keel_that_is_never_raised_leaves_her_not_assessed()
    {
        using ScratchFolder folder = BargeFiles.Write("lifting_keel: yes\n");

        var result = Checked.Of(folder.Root);

        Assert.Equal((false, Status.NotAssessed), (result.Complies, result.StatusOf("keel-up")));
    }

    [Fact]
    public void A_premise_names_the_load_line_that_she_does_not_have()
    {
        using ScratchFolder folder = BargeFiles.Write();
        Assert.DoesNotContain("no-load-line", Checked.Of(folder.Root).PremiseIds);

        folder.Edit("vessel.yaml", ", summer_draught: 3.2", "");

        Assert.Contains("no-load-line", Checked.Of(folder.Root).PremiseIds);
    }
}
