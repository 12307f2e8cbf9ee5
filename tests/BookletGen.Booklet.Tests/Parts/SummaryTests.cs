using System.Text.RegularExpressions;

namespace BookletGen.Booklet.Tests.Parts;

/// <summary>What the master's summary says of things that no criterion covers.</summary>
public sealed class SummaryTests
{
    private const string Sail = "sails: [{name: Lug, points: [[10, 7], [20, 7], [15, 20]]}]\n";

    [Fact]
    public void A_sound_vessel_has_no_alert_and_her_limits_say_what_they_are()
    {
        string page = Composed.Halcyon.Pages[2];

        Assert.DoesNotMatch("deeper than|She lists|under sail has not|doubt", page);
        Assert.Contains("Greatest draught amidships, to the baseline 3.950", page, StringComparison.Ordinal);
        Assert.Matches(@"Greatest trim by the head 0\.500.*Greatest trim by the stern 0\.500", page);
        Assert.Contains("Shorten sail well before", page, StringComparison.Ordinal);
        Assert.Contains("except the air that running engines need", page, StringComparison.Ordinal);
    }

    [Fact]
    public void With_a_range_over_90_degrees_no_capsize_wind_is_tabulated_and_her_rig_is_not_blamed() =>
        Assert.DoesNotMatch("Capsizes her|The rig alone", string.Concat(Composed.Halcyon.Pages));

    [Theory]
    [InlineData("4. Downflooding Once", "Immerses in condition")]
    [InlineData("each set of sails The table", "Floods her")]
    public void A_note_stands_on_the_page_of_its_table(string note, string table) =>
        Assert.Contains(
            table, Composed.Halcyon.Pages.Single(page => page.Contains(note, StringComparison.Ordinal)), StringComparison.Ordinal);

    [Fact]
    public void Every_alert_is_on_the_summary_and_it_stays_one_page()
    {
        using var folder = ScratchFolder.CopyOf(Repository.File("vessels/halcyon"));
        folder.Edit("vessel.yaml", "summer_draught: 3.95", "summer_draught: 3.80");
        folder.Edit("vessel.yaml", "  tcg: 0.0", "  tcg: 0.2");
        folder.Edit("vessel.yaml", "width: 0.46", "width: 2");
        folder.Edit("openings.csv", "-2.95,6.3", "-3.9,5.0");

        var booklet = Composed.Of(folder.Root);

        IReadOnlyList<string> pages = booklet.Pages;
        Assert.False(booklet.Assessment.Complies);
        Assert.Matches("deeper than her summer draught.*She lists up to.*a doubt about her data.*leeward saloon door", pages[2]);
        Assert.Contains("General particulars", pages[3], StringComparison.Ordinal);
        int cited = int.Parse(Regex.Match(pages[2], @"Read page\s(\d+)").Groups[1].Value, provider: null);
        Assert.Matches("Data that was questioned.*GAL", pages[cited - 1]);
        Assert.Contains("The rig alone can flood her", string.Concat(pages), StringComparison.Ordinal);
    }

    [Fact]
    public void Sails_without_sailing_rules_are_warned_of_and_boxed()
    {
        using ScratchFolder barge = BargeFiles.Write(Sail);

        var booklet = Composed.Of(barge.Root);

        Assert.Contains("her stability under sail is not assessed", booklet.Messages, StringComparison.Ordinal);
        Assert.Contains("> **Her stability under sail has not been assessed.**", Summary(booklet), StringComparison.Ordinal);
    }

    [Fact]
    public void An_opening_that_she_capsizes_before_reaching_is_not_offered_as_a_limit()
    {
        // With a KG of 4.2 m her levers vanish before 60°.
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "vcg: 3.5", "vcg: 4.2");
        barge.Write("openings.csv", "id,name,area\nVENT,Hold vent,1\nDOOR,Low door,1\n");
        barge.Write("angles.csv", "displacement,VENT,DOOR\n984,80,35\n1394,80,35\n");

        var booklet = Composed.Of(barge.Root);

        Assert.Matches(@"(?s)Where she floods first.*Low door +\| +35 .*with 1 more", Summary(booklet));
        Assert.DoesNotContain("Hold vent", Summary(booklet), StringComparison.Ordinal);
        Assert.Matches(@"Hold vent .*†\s80\.0", booklet.Text);
        Assert.DoesNotMatch("Low door .*†", booklet.Text);
    }

    [Fact]
    public void An_opening_that_she_reaches_only_in_her_stiffer_condition_is_listed_with_it()
    {
        // On arrival her KG is 4.2 m and her levers vanish early; with the cargo in her bottom they are still positive at 60°.
        using ScratchFolder barge = BargeFiles.Write();
        barge.Edit("vessel.yaml", "vcg: 3.5}\nconditions", "vcg: 4.35}\nconditions");
        barge.Edit("vessel.yaml", "mass: 230, lcg: 20, tcg: 0, vcg: 3.5", "mass: 230, lcg: 20, tcg: 0, vcg: 0.5");
        barge.Write("angles.csv", "displacement,VENT\n984,59\n1394,59\n");

        var booklet = Composed.Of(barge.Root);

        Assert.Matches(@"Hold vent, in condition 1 +\| +59 ", Summary(booklet));
        Assert.DoesNotContain("No unprotected opening", booklet.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_multihull_posts_the_KG_that_her_wind_speeds_are_for()
    {
        var booklet = new Composed(Checked.Sample("vessels/shearwater"));

        double highest = booklet.Assessment.Conditions.Max(condition => condition.Weights.FluidKg);
        Assert.Matches($@"Greatest fluid KG under sail +\| +{Math.Ceiling(1000 * highest) / 1000:0.000} ", Summary(booklet));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("draught_marks: [{name: Aft, x: 0}, {name: Forward, x: 40}]\n", false)]
    public void Marks_that_were_not_given_are_called_assumed(string marks, bool assumed)
    {
        using ScratchFolder barge = BargeFiles.Write(marks);
        barge.Edit("vessel.yaml", "summer_draught: 3.2", "summer_draught: 3.2, keel_thickness: 0.02");

        var booklet = Composed.Of(barge.Root);

        Assert.Equal(assumed, booklet.Text.Contains("Her own marks are not stated, so these are assumed", StringComparison.Ordinal));
        Assert.Equal(assumed, booklet.Text.Contains("(assumed mark)", StringComparison.Ordinal));
    }

    private static string Summary(Composed booklet) => Regex.Match(booklet.Text, @"(?s)# Master's summary.*?# General particulars").Value;
}
