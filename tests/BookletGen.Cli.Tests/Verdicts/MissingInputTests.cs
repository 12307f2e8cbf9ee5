namespace BookletGen.Cli.Tests.Verdicts;

/// <summary>What her files leave out is not taken to be absent from the vessel.</summary>
public sealed class MissingInputTests
{
    [Fact]
    public void With_no_openings_only_GM_is_assessed_and_her_KGmax_is_provisional()
    {
        using ScratchFolder folder = Checked.Case("no-openings");

        var result = Checked.Of(folder.Root);

        Assert.Equal(1, result.Run.Status);
        Assert.Equal("pass", result.Status("gm"));
        Assert.All(
            ["area-0-30", "area-0-40", "area-30-40", "gz-30", "angle-of-max-gz"], id => Assert.Equal("not-assessed", result.Status(id)));
        Assert.True((bool)result.Condition["kg_max_is_provisional"]!);
        Assert.Contains("`openings: none`", result.Run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("openings: none")]
    [InlineData("openings: []")]
    public void One_line_declares_that_she_has_none_and_becomes_a_premise(string line)
    {
        using ScratchFolder folder = Checked.Case("no-openings");
        folder.Edit("vessel.yaml", "conditions:", $"{line}\nconditions:");

        var result = Checked.Of(folder.Root);

        Assert.Equal(0, result.Run.Status);
        Assert.Contains("openings", result.Premises);
        Assert.DoesNotContain("openings", result.Run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_ordinary_vents_fail_her()
    {
        using ScratchFolder folder = Checked.Case("no-openings");

        var result = Checked.Of(folder["with-vents.yaml"]);

        Assert.Equal(27.27, result["downflooding_angle"], 0.01);
        Assert.Equal("fail", result.Status("area-30-40"));
    }

    [Theory]
    [InlineData("openings: none", "contradicts her table")]
    [InlineData("openings: vents.csv", "can only say that there are none")]
    public void A_declaration_that_cannot_be_meant_is_refused(string line, string cause)
    {
        using ScratchFolder folder = BargeFiles.Write(line);

        Run run = Run.Of("check", folder.Root);

        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
    }

    /// <summary>
    /// The barge has GM 0.778 m at 1230 t, so 10° needs about 180 t·m: 100 persons at 4 m give 30, and 99 at 40 m give 297.
    /// </summary>
    [Theory]
    [InlineData(100, 4, "pass")]
    [InlineData(60, 4, "not-assessed")]
    [InlineData(99, 40, "fail")]
    public void Fewer_persons_crowding_than_she_carries_can_fail_her_and_cannot_pass_her(int persons, double offset, string status)
    {
        using ScratchFolder folder =
            BargeFiles.Write($"particulars: {{passengers: 100}}\ncrowding: [{{persons: {persons}, offset: {offset}}}]\nservice_speed: 8\n");
        folder.Edit("vessel.yaml", "[is2008-general]", "[is2008-passenger]");

        Assert.Equal(status, Checked.Of(folder.Root).Status("crowding-heel"));
    }

    [Fact]
    public void Angles_for_an_opening_that_is_not_listed_leave_her_not_assessed()
    {
        using ScratchFolder folder = BargeFiles.Write();
        folder.Write("angles.csv", "displacement,VENT,DOOR\n984,56,25\n1394,46,20\n");

        var result = Checked.Of(folder.Root);

        Assert.Equal("not-assessed", result.Status("area-30-40"));
        Assert.Contains("immersion angles for DOOR", result.Run.Error, StringComparison.Ordinal);
    }

    /// <summary>The barge is 6 m deep and floats at 3 m.</summary>
    [Theory]
    [InlineData(2.9, 0)]
    [InlineData(3.1, 1)]
    public void An_assigned_freeboard_is_a_load_line(double freeboard, int status)
    {
        using ScratchFolder folder = BargeFiles.Write();
        folder.Edit("vessel.yaml", "summer_draught: 3.2", $"assigned_freeboard: {freeboard}");

        var result = Checked.Of(folder.Root);

        Assert.Equal(status, result.Run.Status);
        Assert.DoesNotContain("no-load-line", result.Premises);
    }

    [Theory]
    [InlineData("[[10, 6], [20, 6], [20, 9], [10, 9]]")]
    [InlineData("[[0, 0], [40, 0], [40, 3.5], [0, 3.5]]")]
    public void Windage_that_leaves_out_her_hull_is_not_used(string points)
    {
        using ScratchFolder folder = BargeFiles.Write($"windage: {{outlines: [{{name: Side, points: {points}}}]}}\n");
        folder.Edit("vessel.yaml", "[is2008-general]", "[is2008-weather]");

        var result = Checked.Of(folder.Root);

        Assert.Equal(("not-assessed", "not-assessed"), (result.Status("wind-heel"), result.Status("wind-area")));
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

        double lever = (double)Checked.Of(folder.Root).Condition["weather"]!["wind_lever"]!;

        Assert.Equal(504 * ((120 * 3) + (10 * 14.5)) / (9810 * 1230), lever, 1e-6);
    }

    [Fact]
    public void A_lifting_keel_that_is_never_raised_leaves_her_not_assessed()
    {
        using ScratchFolder folder = BargeFiles.Write("lifting_keel: yes\n");

        var result = Checked.Of(folder.Root);

        Assert.Equal((1, "not-assessed"), (result.Run.Status, result.Status("keel-up")));
    }

    [Fact]
    public void A_premise_names_the_load_line_that_she_does_not_have()
    {
        using ScratchFolder folder = BargeFiles.Write();
        Assert.DoesNotContain("no-load-line", Checked.Of(folder.Root).Premises);

        folder.Edit("vessel.yaml", ", summer_draught: 3.2", "");

        Assert.Contains("no-load-line", Checked.Of(folder.Root).Premises);
    }

    [Fact]
    public void The_booklet_prints_every_premise()
    {
        using ScratchFolder folder = BargeFiles.Write();

        Run.Of("build", folder.Root, "-o", folder["out"]);

        string booklet = File.ReadAllText(folder["out/booklet.md"]);
        Assert.All(
            Checked.Of(folder.Root).Run.Json["premises"]!.AsArray(),
            premise => Assert.Contains((string)premise!["text"]!, booklet, StringComparison.Ordinal));
    }
}
