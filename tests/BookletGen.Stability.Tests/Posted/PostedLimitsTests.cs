using System.Text.RegularExpressions;
using BookletGen.Stability.Assessing;
using BookletGen.Stability.Assessing.Posted;
using BookletGen.Stability.Assessing.Premises;
using BookletGen.Stability.Limits;

namespace BookletGen.Stability.Tests.Posted;

/// <summary>What the master is given holds over all that it is stated for, and says no more than is known.</summary>
public sealed class PostedLimitsTests
{
    /// <summary>Under 492 t her sponsons are dry: she is a box 40 × 6 m, and GM holds her to KM − 0.15 m.</summary>
    [Fact]
    public void The_table_and_the_posted_KG_stay_under_the_step_at_her_sponsons()
    {
        static double Limit(double mass) => (mass / 246 / 2) + (36 / (12 * mass / 246)) - 0.15;

        Assessment assessment = Checked.Sample("tests/Cases/kgmax-between-rows").Assessment;

        Assert.All(Steps.Within(380, 491.9, 0.1), mass =>
            Assert.InRange(assessment.KgLimits[0].WorstAt(mass)!.KgMax!.Value, Limit(mass) - 0.03, Limit(mass)));
        Assert.InRange(assessment.Posted.Loading.KgMax!.Value, Limit(492) - 0.005, Limit(492));
        Assert.True(assessment.KgLimits[0].WorstAt(500)!.KgMax > 2.9, "the step must not cost her the limit beyond it");
    }

    /// <summary>Her LCF is 4 m aft of amidships, so 0.4 m of trim by the head sinks her mark by 0.04 m, which is 16.4 t.</summary>
    [Fact]
    public void Tables_of_one_trim_post_their_reach_and_the_displacement_that_holds_all_over_it()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Write("hydrostatics.csv", Regex.Replace(File.ReadAllText(barge["hydrostatics.csv"]), @"(,20,[\d.]+),20,", "$1,16,"));

        LoadingLimits posted = Checked.Of(barge.Root).Assessment.Posted.Loading;

        Assert.Equal(new Interval(-0.4, 0.4), posted.Trims);
        Assert.Equal(((double?)1312, (double?)1295.6), (posted.GreatestLevelDisplacement, posted.GreatestDisplacement));
    }

    /// <summary>Her consultant published 8.251 m for this displacement and trim.</summary>
    [Fact]
    public void An_estimated_opening_leaves_a_provisional_KGmax_near_the_published_one()
    {
        string vessel = Repository.Shared("cases/verdicts/estimated-opening-kgmax-none");

        KgLimit limit = Checked.Of(vessel).Condition.KgLimit!;

        Assert.Equal(8.251, limit.Figure!.Value, 0.01);
        Assert.True(limit.IsProvisional());
    }

    [Fact]
    public void What_the_limits_take_on_trust_is_named_and_with_damage_says_so()
    {
        static string Text(string name) =>
            Assert.Single(PostedPremises.Of(Checked.Sample($"tests/Cases/{name}").Assessment)).Text;

        Assert.DoesNotContain("damage", Text("kgmax-between-rows"), StringComparison.Ordinal);
        Assert.Contains("damage cases", Text("workbook-fails-listed-condition"), StringComparison.Ordinal);
    }

    [Fact]
    public void Only_a_vessel_that_fails_at_every_KG_posts_none()
    {
        using ScratchFolder barge = BargeFiles.Write();
        barge.Write("angles.csv", "displacement,VENT\n984,20\n1394,20\n");

        LoadingLimits posted = Checked.Of(barge.Root).Assessment.Posted.Loading;

        Assert.Equal((KgLimitStatus.None, null), (posted.KgStatus, posted.KgMax));
    }

    [Fact]
    public void An_inclined_lightship_is_not_called_an_estimate() =>
        Assert.False(Checked.Sample("vessels/halcyon/vessel-inclined.yaml").Assessment.Posted.LightshipIsEstimate);

    [Fact]
    public void The_verdict_alone_does_not_work_the_tables_even_with_damage() =>
        Assert.False(Checked.Of(Repository.File("tests/Cases/workbook-fails-listed-condition")).Assessment.Limits.IsValueCreated);
}
