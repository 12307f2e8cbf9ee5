using BookletGen.Stability.Conditions;

namespace BookletGen.Stability.Tests.Curves;

public sealed class DownfloodingTests
{
    /// <summary>Transport Canada's sample booklet, TP 13313: 65 t, so 0.0433 m² is critical. Its vent's area is tried both ways.</summary>
    [Theory]
    [InlineData(0.01, new[] { 45.0, 52, 63, 84, 92 }, 52)]
    [InlineData(0.01, new[] { 47.0, 57, 70, 89, 97 }, 57)]
    [InlineData(0.11, new[] { 45.0, 52, 63, 84, 92 }, 45)]
    [InlineData(0.11, new[] { 47.0, 57, 70, 89, 97 }, 47)]
    public void The_critical_angle_is_where_the_immersed_area_first_exceeds_a_1500th_of_the_displacement(
        double vent, double[] angles, double critical)
    {
        double[] areas = [vent, 0.11, 0.11, 0.80, 0.65];
        Ship yacht = angles.Zip(areas).Reverse()
            .Aggregate(Ship.Box with { Displacement = 65 }, (ship, o) => ship.FloodingAt(o.First, o.Second));

        Assert.Equal(angles[0], yacht.Result.Figures.FirstFlooding!.First.Degrees);
        Assert.Equal(critical, yacht.Result.Figures.CriticalFlooding!.Critical.Degrees);
    }

    [Fact]
    public void An_area_exactly_on_the_threshold_is_not_yet_critical()
    {
        Ship yacht = (Ship.Box with { Displacement = 450 }).FloodingAt(42, 0.1).FloodingAt(44, 0.2).FloodingAt(55, 0.001);

        Assert.Equal(55, yacht.Result.Figures.CriticalFlooding!.Critical.Degrees);
    }

    [Fact]
    public void Openings_on_opposite_sides_are_not_added_together()
    {
        Ship yacht = (Ship.Box with { Displacement = 150 })
            .FloodingAt(42, 0.06, y: -2).FloodingAt(44, 0.06, y: 2).FloodingAt(58, 0.06, y: 0);
        CurveFigures figures = yacht.Result.Figures;

        Assert.Equal(42, figures.FirstFlooding!.First.Degrees);
        Assert.Equal(58, figures.CriticalFlooding!.Critical.Degrees);
    }

    [Fact]
    public void A_weathertight_opening_sets_no_downflooding_angle()
    {
        Ship yacht = Ship.Box.FloodingAt(20).FloodingAt(50);
        yacht = yacht with { Openings = [(yacht.Openings[0].Opening with { Weathertight = true }, 20), yacht.Openings[1]] };

        Assert.Equal(50, yacht.Result.Figures.FirstFlooding!.First.Degrees);
    }
}
