using BookletGen.Stability.Findings;
using BookletGen.Stability.Rules;

namespace BookletGen.Stability.Tests.Rules;

public sealed class CriteriaTests
{
    private static readonly Ship Box = (Ship.Box with { Kg = 2.8 }).Under("is2008-general");

    [Fact]
    public void The_lever_beyond_30_degrees_is_looked_for_only_up_to_downflooding()
    {
        double atForty = 2.47792 - (2.8 * Angle.FromDegrees(40).Sin);

        Assert.Equal(atForty, Box.FloodingAt(40).Finding("gz-30").Actual!.Value, 1e-5);
        Assert.Equal(0.78738, Box.FloodingAt(70).Finding("gz-30").Actual!.Value, 1e-5);
    }

    [Fact]
    public void Flooding_before_30_degrees_leaves_no_area_and_no_lever_beyond_it()
    {
        Ship wet = Box.FloodingAt(25);

        Assert.Equal((0, Status.Fail), (wet.Finding("area-30-40").Actual, wet.Finding("area-30-40").Status));
        Assert.Equal(Status.Fail, wet.Finding("gz-30").Status);

        // Wall-sided: GM (1 − cos θ) + BM (sec θ + cos θ − 2)/2, to the 25° at which she floods.
        double cos = Angle.FromDegrees(25).Cos;
        Assert.Equal(((Box.Kmt - Box.Kg) * (1 - cos)) + (8.0 / 9 * ((1 / cos) + cos - 2)), wet.Finding("area-0-30").Actual!.Value, 1e-5);
    }

    [Fact]
    public void Each_criterion_is_judged_on_her_worse_side()
    {
        // She lists to starboard, but floods to port.
        Ship ship = (Box with { Tcg = 0.01 }).FloodingAt(31, y: -1);

        Assert.Equal(Status.Fail, ship.Finding("area-30-40").Status);
        Assert.True(ship.Finding("area-0-30").Actual < 0.08243);
    }

    [Fact]
    public void A_range_of_90_degrees_is_not_assessed_from_a_table_that_ends_at_60()
    {
        Ship yacht = (Ship.WithSineCurve(0.8, 1.5) with { End = 60 }).Under("ly2-sailing").FloodingAt(52);

        Assert.Equal((null, Status.NotAssessed), (yacht.Finding("range").Actual, yacht.Finding("range").Status));
        Assert.False(yacht.Result.Complies);
        Assert.Null(yacht.Result.KgLimit!.KgMax);
        Assert.Equal(("range", Status.NotAssessed), (yacht.Result.KgLimit.Governing.Requirement.Id, yacht.Result.KgLimit.Governing.Status));
    }

    [Fact]
    public void A_table_that_ends_while_the_lever_is_positive_still_proves_a_range_up_to_there()
    {
        Finding range = (Ship.WithSineCurve(0.8, 1.5) with { End = 90 }).Under("ly2-sailing").Finding("range");

        Assert.Equal((90, true, Status.Pass), (range.Actual, range.IsLowerBound, range.Status));
    }

    [Fact]
    public void The_range_is_not_cut_by_downflooding_and_is_nothing_to_a_vessel_that_lolls()
    {
        var lolling = new Ship(heel => Math.Sin(heel) * (1 + heel * heel), 1) { Kg = 1.01, End = 180 };

        Assert.Equal(120, Ship.WithSineCurve(0.8, 1.5).Under("ly2-sailing").FloodingAt(52).Finding("range").Actual!.Value, 1e-5);
        Assert.Equal(Status.Fail, lolling.Under("ly2-sailing").Finding("range").Status);
    }

    [Fact]
    public void An_opening_of_unknown_angle_leaves_only_what_it_could_decide_not_assessed()
    {
        Ship ship = Box.FloodingAt(null);
        string[] undecided =
            [.. ship.Result.Findings.Where(finding => finding.Status != Status.Pass).Select(finding => finding.Requirement.Id)];

        Assert.Equal(["area-0-30", "area-0-40", "area-30-40", "gz-30", "angle-of-max-gz"], undecided);
        Assert.Equal(Status.NotAssessed, ship.Result.Status);
        Assert.Null(ship.Result.Figures.AreaTo40);
    }

    [Fact]
    public void The_40_degree_rule_is_passed_by_declaring_no_openings_and_not_by_listing_none()
    {
        Ship declared = Ship.WithSineCurve(0.8, 1.5).Under("ly2-sailing");
        Ship silent = declared with { Fitting = vessel => vessel with { DeclaresNoOpenings = false } };

        Assert.Equal(Status.Pass, declared.Finding("downflooding").Status);
        Assert.Equal(Status.NotAssessed, silent.Finding("downflooding").Status);
        Assert.Equal(Status.NotAssessed, silent.Finding("steady-heel").Status);
    }

    /// <summary>Under GZ = 0.8 sin(2.55 θ), a critical angle of 45° gives a steady heel of 16.7°, and one of 60° gives 12.9°.</summary>
    [Fact]
    public void An_opening_of_unknown_area_is_not_taken_as_critical_where_that_flatters_her()
    {
        Ship sized = Ship.WithSineCurve(0.8, 2.55).Under("ly2-sailing").FloodingAt(45);
        Ship unsized = sized with { Openings = [(sized.Openings[0].Opening with { Area = null }, 45)] };

        Assert.Equal(Status.Pass, sized.Finding("steady-heel").Status);
        Assert.Equal(Status.NotAssessed, unsized.Finding("steady-heel").Status);
    }

    /// <summary>GZ = 0.5 sin(rate θ) peaks at 90°/rate, and its area to θ is 0.5 (1 − cos(rate θ))/rate.</summary>
    [Theory]
    [InlineData("ly2-motor-short-range", 15, 15, 0.070)]
    [InlineData("ly2-motor-short-range", 22, 22, 0.063)]
    [InlineData("ly2-motor-short-range", 12, 15, 0.070)]
    [InlineData("ly2-motor-short-range", 45, 30, 0.055)]
    [InlineData("ly2-motor-multihull", 20, 20, 0.075)]
    [InlineData("ly2-motor-multihull", 18, 20, 0.075)]
    [InlineData("ly3-motor-multihull", 25, 25, 0.065)]
    public void The_sliding_area_and_its_limit_move_with_the_peak(string rules, double peak, double bound, double required)
    {
        double rate = 90 / peak;

        Finding area = Ship.WithSineCurve(0.5, rate).Under(rules).Finding("area-to-peak");

        Assert.Equal(required, area.Required!.Value, 1e-7);
        Assert.Equal(0.5 * (1 - Math.Cos(rate * double.DegreesToRadians(bound))) / rate, area.Actual!.Value, 1e-6);
    }

    [Fact]
    public void A_motor_multihulls_lever_may_peak_at_any_angle()
    {
        Ship catamaran = Ship.WithSineCurve(0.21, 90.0 / 21);

        Assert.Equal(Status.Pass, catamaran.Under("ly2-motor-multihull").Finding("max-gz").Status);
        Assert.Equal(Status.Fail, catamaran.Under("ly2-motor-short-range").Finding("gz-30").Status);
    }

    [Fact]
    public void Requirement_ids_are_unique_within_each_rule_set() =>
        Assert.All(RuleBook.All, rules => Assert.Distinct(rules.Requirements.Select(requirement => requirement.Id)));
}
