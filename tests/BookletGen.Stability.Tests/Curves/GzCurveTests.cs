using BookletGen.Stability.Conditions;
using BookletGen.Stability.Findings;

namespace BookletGen.Stability.Tests.Curves;

public sealed class GzCurveTests
{
    private const double Bm = 16.0 / 9;

    [Fact]
    public void The_box_has_the_areas_and_peak_of_her_closed_form()
    {
        ConditionResult box = (Ship.Box with { Kg = 2.8 }).FloodingAt(45).Result;

        Assert.Equal(0.47778, box.FluidGm, 1e-5);
        Assert.Equal(0.08243, box.Figures.AreaTo30!.Value, 1e-5);
        Assert.Equal(0.17472, box.Figures.AreaTo40!.Value, 1e-5);
        Assert.Equal(0.09228, box.Figures.AreaFrom30To40!.Value, 1e-5);
        Assert.Equal(0.78738, box.Figures.GreatestGz!.Value, 1e-5);
        Assert.Equal(50.74, box.Figures.AngleOfGreatestGz!.Value.Degrees, 0.005);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(-0.1)]
    [InlineData(0.0004)]
    public void A_wall_sided_vessel_lists_until_her_lever_balances_the_offset_of_G(double tcg)
    {
        ConditionResult box = (Ship.Box with { Kg = 2.8, Tcg = tcg }).Result;
        double tan = box.Heel!.Value.Tan;

        Assert.Equal(tcg, tan * (box.FluidGm + (Bm * tan * tan / 2)), 1e-7);
        Assert.Equal(tcg > 0 ? Side.Starboard : Side.Port, box.Curve.Side);
        Assert.Equal(-Math.Abs(tcg), box.Curve.At(Angle.Zero), 1e-12);
    }

    [Fact]
    public void With_negative_GM_she_lolls_to_the_wall_sided_angle_on_either_side()
    {
        ConditionResult box = (Ship.Box with { Kg = Ship.Box.Kmt + 0.05 }).Result;
        double loll = double.RadiansToDegrees(Math.Atan(Math.Sqrt(2 * 0.05 / Bm)));

        Assert.Equal(loll, box.Heel!.Value.Degrees, 1e-4);
        Assert.Equal(loll, box.Curves.Port.Rest!.Value.Degrees, 1e-4);
        Assert.True(box.Figures.Vanishing?.Degrees > 60);
    }

    [Fact]
    public void A_lolling_vessel_with_a_small_offset_keeps_her_range_on_the_high_side()
    {
        ConditionResult box = (Ship.Box with { Kg = Ship.Box.Kmt + 0.05, Tcg = -0.001 }).Result;

        Assert.InRange(box.Heel!.Value.Degrees, -15, -13.4);
        Assert.InRange(box.Curves.Starboard.Rest!.Value.Degrees, 12, 13.3);
        Assert.Equal(box.Curves.Port.Vanishing, box.Figures.Vanishing);
    }

    [Fact]
    public void Areas_start_at_her_list()
    {
        // With KN = 3 sin θ, GZ = R sin(θ − list), whose area from the list is R (1 − cos(θ − list)).
        var circular = new Ship(heel => 3 * Math.Sin(heel), 3) { Kg = 2, Tcg = 0.1 };
        double radius = double.Hypot(1, 0.1);

        Assert.Equal(radius * (1 - Math.Cos((Math.PI / 6) - Math.Atan(0.1))), circular.Result.Figures.AreaTo30!.Value, 1e-8);
    }

    [Fact]
    public void A_vessel_with_no_position_of_rest_has_no_figures_and_fails()
    {
        ConditionResult box = (Ship.Box with { Kg = 5 }).Under("is2008-general").Result;

        Assert.Null(box.Heel);
        Assert.Null(box.Figures.GreatestGz);
        Assert.Null(box.Figures.AreaTo30);
        Assert.All(box.Findings, finding => Assert.Equal(Status.Fail, finding.Status));
    }

    [Fact]
    public void The_lever_vanishes_where_the_sine_does()
    {
        Assert.Equal(120, Ship.WithSineCurve(0.8, 1.5).Result.Figures.Vanishing!.Value.Degrees, 1e-5);
    }

    [Fact]
    public void Of_two_humps_the_higher_is_the_peak()
    {
        static double Hump(double heel, double degrees, double height) =>
            height * Math.Exp(-Math.Pow((double.RadiansToDegrees(heel) - degrees) / 6, 2));

        var humped = new Ship(heel => (0.1 * Math.Sin(2 * heel)) + Hump(heel, 20, 0.3) + Hump(heel, 45, 0.5), 1);

        Assert.Equal(45, humped.Result.Figures.AngleOfGreatestGz!.Value.Degrees, 0.01);
        Assert.Equal(0.6, humped.Result.Figures.GreatestGz!.Value, 1e-5);
    }

    [Fact]
    public void Free_surface_is_taken_off_GM_and_GZ_once()
    {
        ConditionResult slack = (Ship.Box with { Kg = 2.8, Fsm = 98.4 }).Result;

        Assert.Equal(2.8, slack.Weights.Total.Centre.Z, 1e-12);
        Assert.Equal(0.37778, slack.FluidGm, 1e-5);
        Assert.Equal(1.78704 - (2.9 / 2), slack.Curve.At(Angle.FromDegrees(30)), 1e-5);
    }

    [Fact]
    public void Nothing_is_said_of_heels_beyond_the_table()
    {
        ConditionResult cut = (Ship.Box with { Kg = 2, End = 50 }).Result;

        Assert.Null(cut.Figures.Vanishing);
        Assert.Null(cut.Figures.GreatestGz);
        Assert.Null(cut.Figures.AngleOfGreatestGz);
        Assert.Throws<ArgumentOutOfRangeException>(() => cut.Curve.At(Angle.FromDegrees(50.1)));
    }
}
