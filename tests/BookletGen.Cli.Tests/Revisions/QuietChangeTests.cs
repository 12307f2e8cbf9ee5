namespace BookletGen.Cli.Tests.Revisions;

/// <summary>Changes that a reviewer would miss in a list of inputs.</summary>
public sealed class QuietChangeTests
{
    [Theory]
    [InlineData("summer_draught: 3.95", "summer_draught: 4.0", "assumption: .*ummer draught")]
    [InlineData("water_density:", "free_surface: actual\nwater_density:", "assumption: .*maximum → actual")]
    [InlineData("lcg: 27, tcg: 0", "lcg: 57, tcg: 0", "questioned: .*outside the vessel")]
    [InlineData("keel, mass: 38.0", "keel, mass: 30.0", "assumption: Fixed ballast.*38.00 t → 30.00 t; her lightship has not changed")]
    [InlineData("lbp: 30.0", "lbp: 30.0\n  load_line_length: 31", "assumption: .*load line length: not given → 31.000 m")]
    public void One_that_wins_margin_or_is_doubted_needs_attention(string from, string to, string alert) =>
        Assert.Matches(alert, string.Join('\n', Halcyon.Diff(copy => copy.Edit("vessel.yaml", from, to), "--json").Alerts()));

    [Fact]
    public void So_does_an_opening_made_weathertight()
    {
        Run run = Halcyon.Diff(
            copy => copy.EditLines(
                "openings.csv", lines => lines.Select((line, n) => line + (n == 0 ? ",weathertight" : n == 1 ? ",yes" : ",no"))),
            "--json");

        Assert.Collection(
            run.Alerts(),
            alert => Assert.StartsWith("limit: Posted › wind speeds", alert, StringComparison.Ordinal),
            alert => Assert.Matches("assumption: .*weathertight: no → yes", alert),
            alert => Assert.Matches("assumption: Premise openings: .*with GAL kept shut", alert));
    }

    [Fact]
    public void An_opening_too_small_to_count_is_flagged_and_the_angle_that_it_moved_is_shown()
    {
        Run run = Halcyon.Diff(copy => copy.Edit("openings.csv", ",1.1,", ",0.011,"));

        Assert.Matches("SDS › area: 1.100 m² → 0.011 m²; by itself it no longer counts", run.Out);
        Assert.Matches("Departure, 100% consumables › critical downflooding angle: ", run.Out);
    }

    [Theory]
    [InlineData("length: 39", "length")]
    [InlineData("side_structure: 0.3", "side structure")]
    [InlineData("raking_area: {bow: 0.9, aft: 0.3, knuckle: 0.5}", "raking area")]
    [InlineData("bow: {material: frp, framing: mixed, speed: 30}", "bow")]
    public void What_her_extents_of_damage_rest_on_is_compared(string key, string label)
    {
        static Damage.Barge Craft(string more) => new($"high_speed: {{category: cargo, {more}}}") { Rules = "hsc2000" };

        Run run = Craft("").In(old => Craft(key).In(now => Run.Of("diff", old.Root, now.Root, "--json")));

        Assert.EndsWith($"high speed/{label}", Assert.Single(run.Json["inputs"].Changes()));
        Assert.Contains(run.Alerts(), alert => alert.StartsWith($"assumption: High speed › {label}:", StringComparison.Ordinal));
    }

    [Fact]
    public void Another_name_is_the_first_thing_said()
    {
        Run run = Halcyon.Diff(copy => copy.Edit("vessel.yaml", "name: Halcyon", "name: Alcyone"));

        Assert.Contains("Needs attention\n  Vessel: 'Halcyon' → 'Alcyone'", run.Out);
        Assert.EndsWith("Alcyone complies.\n", run.Out);
    }

    [Fact]
    public void A_booklet_with_a_page_swapped_in_is_not_the_same_as_the_true_one()
    {
        using var scratch = new ScratchFolder();
        (string a, string b) = (scratch.Write("a.pdf", Halcyon.PdfA), scratch.Write("b.pdf", Halcyon.PdfB));
        ExternalTool.Run("qpdf", b, "--pages", b, "1-2", a, "3", b, "4-z", "--", scratch["mixed.pdf"]);

        Run run = Run.Of("diff", b, scratch["mixed.pdf"], "--json");

        Assert.Equal(1, run.Status);
        Assert.Matches("pages: .*mixed.pdf: page 3", Assert.Single(run.Alerts()));
    }
}
