using BookletGen.Stability.Curves;
using BookletGen.Stability.Findings;

namespace BookletGen.Stability.Tests.Curves;

public sealed class GustResponseTests
{
    private static readonly Ship Yacht = Ship.WithSineCurve(0.8, 1.5).Under("ly2-sailing");

    [Fact]
    public void The_model_booklets_example_is_reproduced()
    {
        // Any smooth curve through its two levers, 0.464 m at 20° and 0.725 m at 52°, will do: here, θ (a + b θ²).
        double b = ((0.725 / 52) - (0.464 / 20)) / ((52 * 52) - (20 * 20));
        double a = (0.464 / 20) - (b * 20 * 20);
        var model = new Ship(heel => double.RadiansToDegrees(heel) * (a + (b * Math.Pow(double.RadiansToDegrees(heel), 2))), 1.4);
        var twenty = Angle.FromDegrees(20);

        SquallEnvelope curves = model.Under("ly2-sailing").FloodingAt(52).Result.Figures.Squalls!;

        Assert.Equal(1.362, curves.Responses[0].GustLever, 0.0005);
        Assert.Equal(0.503, GustResponse.UprightLever(curves.Responses[0].Curve.At(twenty), twenty), 0.0005);
        Assert.Equal(27.35, curves.WindSpeed(45, twenty), 0.005);
        Assert.Equal(49.4, curves.FloodingSquall(30, twenty), 0.05);
    }

    [Theory]
    [InlineData(35, 0.82259, 19.032)]
    [InlineData(40, 0.97969, 22.383)]
    [InlineData(52, 1.47011, 31.945)]
    [InlineData(60, 1.96983, 40.156)]
    [InlineData(75, 1.96983, 40.156)]
    public void The_steady_heel_angle_follows_from_the_lever_at_downflooding_or_60_degrees(double flooding, double lever, double steady)
    {
        Ship yacht = Yacht.FloodingAt(flooding);

        Assert.Equal(lever, yacht.Result.Figures.Gust!.GustLever, 1e-5);
        Assert.Equal(steady, yacht.Finding("steady-heel").Actual!.Value, 0.001);
        Assert.Equal(flooding >= 40 ? Status.Pass : Status.Fail, yacht.Finding("downflooding").Status);
    }

    [Theory]
    [InlineData(5, 12.023)]
    [InlineData(10, 17.057)]
    [InlineData(15, 21.003)]
    [InlineData(20, 24.441)]
    [InlineData(25, 27.611)]
    public void The_45_knot_squall_curve_is_read_both_ways(double heel, double wind)
    {
        SquallEnvelope curves = Yacht.FloodingAt(52).Result.Figures.Squalls!;

        Assert.Equal(wind, curves.WindSpeed(45, Angle.FromDegrees(heel)), 0.001);
        Assert.Equal(heel, curves.SafeHeel(45, wind).Degrees, 0.002);
    }

    [Fact]
    public void The_side_that_floods_sooner_gives_the_squall_curve()
    {
        SquallEnvelope curves = Yacht.FloodingAt(52, y: -1).FloodingAt(75, y: 1).Result.Figures.Squalls!;

        Assert.Equal(24.441, curves.WindSpeed(45, Angle.FromDegrees(20)), 0.001);
        Assert.Equal(31.945, curves.SteadyHeel.Degrees, 0.001);
    }

    [Fact]
    public void The_worked_examples_lie_where_the_booklet_says_they_do()
    {
        SquallEnvelope curves = Yacht.FloodingAt(52).Result.Figures.Squalls!;
        static double Flooding(SailingPoint at) =>
            at.Wind * Math.Sqrt(1.47011 * Math.Pow(at.Heel.Cos, 1.3) / (0.8 * Math.Sin(1.5 * at.Heel.Radians)));

        SquallExamples examples = SquallExamples.Of(curves)!;

        Assert.InRange(Flooding(examples.Exposed), 20, 30);
        Assert.InRange(Flooding(examples.Reefed), 45, 50);
        Assert.InRange(Flooding(examples.Pressed), 45, 60);
        Assert.Equal(Flooding(examples.Pressed), examples.Pressed.FloodingSquall, 0.001);
        Assert.True(examples.Pressed.Heel < curves.SteadyHeel);
    }

    [Fact]
    public void With_no_lever_left_at_downflooding_she_has_no_steady_heel_and_fails()
    {
        Ship tender = Ship.WithSineCurve(0.3, 4).Under("ly2-sailing").FloodingAt(52);

        Assert.Null(tender.Result.Figures.Squalls);
        Assert.Equal(Status.Fail, tender.Finding("steady-heel").Status);
    }

    [Fact]
    public void Exactly_15_degrees_is_not_enough()
    {
        Requirement steady = Yacht.Rules[0]["steady-heel"];

        Assert.False(steady.IsMet(15, steady.Limit!.Value));
        Assert.True(steady.IsMet(15.0001, steady.Limit.Value));
    }
}
