using BookletGen.Stability.Loading;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Loading;

public sealed class TankLoadTests
{
    /// <summary>A wedge 6 m long, 2 m deep and 2 m broad at the top, whose surface is as broad as the liquid is deep.</summary>
    private static readonly Tank Wedge = new(new("W", "Wedge"), new TankCapacity(12, new Position(10, 0, 4.0 / 3), 0.85 * 4))
    {
        Sg = 0.85,
        Calibration =
        [
            .. Steps.Within(0.2, 2, 0.2).Select(d => new TankLevel(d, 3 * d * d, new Position(10, 0, 2 * d / 3), d * d * d / 2)),
        ],
    };

    [Fact]
    public void A_part_filled_tank_has_the_mass_and_centre_of_its_level()
    {
        TankLoad quarter = TankLoad.Of(Wedge, 25, FreeSurfaceMethod.Actual);

        Assert.Equal(0.85 * 3, quarter.Weight.Mass, 1e-9);
        Assert.Equal(2.0 / 3, quarter.Weight.Centre.Z, 1e-9);
        Assert.Equal(0.85 * 0.5, quarter.Fsm, 1e-9);
    }

    [Theory]
    [InlineData(0, true, 0)]
    [InlineData(1, false, 3.4)]
    [InlineData(97.9, false, 3.4)]
    [InlineData(98, false, 0)]
    [InlineData(100, true, 3.4)]
    public void The_maximum_method_counts_a_tank_that_is_slack_or_consumable(double fill, bool consumable, double fsm) =>
        Assert.Equal(fsm, TankLoad.InService(Wedge with { Consumable = consumable }, fill, FreeSurfaceMethod.Maximum, false).Fsm, 1e-9);

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void A_full_tank_of_consumables_or_cargo_is_slack_under_every_method_unless_pressed_up(bool consumable, bool cargo)
    {
        Tank tank = Wedge with { Consumable = consumable, HoldsCargo = cargo, Calibration = [] };

        Assert.All(Enum.GetValues<FreeSurfaceMethod>(), method =>
        {
            Assert.Equal(3.4, TankLoad.InService(tank, 100, method, isPressedUp: false).Fsm, 1e-9);
            Assert.Equal(0, TankLoad.InService(tank, 100, method, isPressedUp: true).Fsm);
        });
    }

    [Fact]
    public void A_tank_that_is_sounded_full_for_an_inclining_has_no_free_surface() =>
        Assert.Equal(0, TankLoad.Of(Wedge with { Consumable = true }, 98, FreeSurfaceMethod.Actual).Fsm);

    [Fact]
    public void A_full_row_that_shows_no_surface_does_not_lessen_the_moment_beneath_it()
    {
        Tank box = Wedge with { Calibration = [new(1, 6, Wedge.Centre, 4), new(2, 12, Wedge.Centre, 0)] };

        Assert.Equal(0.85 * 4, TankLoad.Of(box, 90, FreeSurfaceMethod.Actual).Fsm, 1e-9);
    }

    [Fact]
    public void A_tank_with_no_calibration_keeps_its_full_centre_and_greatest_moment()
    {
        TankLoad half = TankLoad.Of(Wedge with { Calibration = [] }, 50, FreeSurfaceMethod.Actual);

        Assert.Equal((Wedge.Centre, Wedge.GreatestFsm), (half.Weight.Centre, half.Fsm));
    }

    [Fact]
    public void A_calibration_that_stops_short_is_closed_by_the_full_tank()
    {
        Tank cut = Wedge with { Calibration = [.. Wedge.Calibration.Take(5)] };

        Assert.Equal(1, TankLoad.Of(cut, 62.5, FreeSurfaceMethod.Actual).Weight.Centre.Z, 1e-9);
    }

    [Fact]
    public void Less_than_the_first_row_takes_that_rows_centre_and_says_so()
    {
        TankLoad dregs = TankLoad.Of(Wedge, 0.5, FreeSurfaceMethod.Actual);

        Assert.True(dregs.BelowCalibration);
        Assert.Equal(Wedge.Calibration[0].Centre, dregs.Weight.Centre);
        Assert.False(TankLoad.Of(Wedge, 1, FreeSurfaceMethod.Actual).BelowCalibration);
    }

    [Fact]
    public void A_configuration_moves_G_by_the_moment_of_its_shift()
    {
        WeightShift keel = new("Keel", 20, new Position(15, 0, -3), new Position(14, 0, 1));

        Weight raised = WeightSheet.Shifted(new Weight(200, new Position(14, 0, 3)), [keel]);

        Assert.Equal(200, raised.Mass);
        Assert.Equal(13.9, raised.Centre.X, 1e-12);
        Assert.Equal(3.4, raised.Centre.Z, 1e-12);
    }
}
