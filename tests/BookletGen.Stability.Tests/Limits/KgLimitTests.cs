using BookletGen.Stability.Assessing;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Limits;
using BookletGen.Stability.Measures;
using BookletGen.Stability.Models;

namespace BookletGen.Stability.Tests.Limits;

public sealed class KgLimitTests
{
    private static readonly Ship Box = (Ship.Box with { Kg = 2.8 }).Under("is2008-general").FloodingAt(45);

    [Theory]
    [InlineData("area-0-30", 3.00476)]
    [InlineData("gm", 3.12778)]
    [InlineData("area-0-40", 3.16211)]
    [InlineData("area-30-40", 3.42296)]
    [InlineData("gz-30", 3.5922)]
    public void Each_criterion_alone_limits_the_box_at_its_closed_form(string criterion, double limit) =>
        Assert.Equal(limit, Box.Only(criterion).Result.KgLimit!.KgMax!.Value, 5e-5);

    [Fact]
    public void The_lowest_of_them_governs()
    {
        KgLimit limit = Box.Result.KgLimit!;

        Assert.Equal(3.00476, limit.KgMax!.Value, 1e-5);
        Assert.Equal("area-0-30", limit.Governing.Requirement.Id);
        Assert.Null(limit.KgMin);
    }

    [Fact]
    public void The_limit_is_for_the_upright_vessel_whatever_her_list() =>
        Assert.Equal(3.00476, (Box with { Tcg = 0.05 }).Result.KgLimit!.KgMax!.Value, 1e-5);

    [Fact]
    public void Where_an_opening_floods_too_soon_no_KG_will_do()
    {
        KgLimit limit = Ship.WithSineCurve(0.8, 1.5).Under("ly2-sailing").FloodingAt(35).Result.KgLimit!;

        Assert.Null(limit.KgMax);
        Assert.Equal(("downflooding", Status.Fail), (limit.Governing.Requirement.Id, limit.Governing.Status));
    }

    [Fact]
    public void A_vessel_that_is_too_stiff_with_a_low_KG_gets_both_ends_of_her_band()
    {
        var notTooStiff = new RuleSet("own", "", "", [Criterion.AtMost("stiff", "", "", 2, new MetacentricHeight())]);

        KgLimit limit = (Box with { Rules = [.. Box.Rules, notTooStiff] }).Result.KgLimit!;

        Assert.Equal(Ship.Box.Kmt - 2, limit.KgMin!.Value, 1e-6);
        Assert.Equal(3.00476, limit.KgMax!.Value, 1e-5);
    }

    [Fact]
    public void Of_two_complying_bands_the_limit_is_the_top_of_the_lower()
    {
        var requirement = new Requirement("gap", "", "", Comparison.AtLeast, 0, Quantity.Length);

        // She complies up to 1.1 m, and again from 1.3 to 3.5 m, where a plain bisection would end.
        KgLimit limit = KgLimit.Search(
            4, (kg, _) => [Finding.Judge("own", requirement, 0, Reading.Exact(-(kg - 1.1) * (kg - 1.3) * (kg - 3.5)))])!;

        Assert.Equal(1.1, limit.KgMax!.Value, 1e-6);
    }

    [Fact]
    public void The_table_names_what_governs_at_each_displacement()
    {
        KgLimitRow row = Assessor.Assess(Box.Vessel, [])!.KgLimits.Single().Rows.Single();

        Assert.Equal((984, "area-0-30"), (row.Displacement, row.Worst.Governing.Requirement.Id));
        Assert.Equal(3.00476, row.Points.Single(point => point!.Trim == 0)!.Exact.KgMax!.Value, 1e-5);
        Assert.True(row.Worst.KgMax < 3.00476, "Away from the one trim that is tabulated, less is shown.");
    }
}
