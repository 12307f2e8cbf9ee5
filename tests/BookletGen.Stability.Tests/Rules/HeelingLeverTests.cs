using BookletGen.Stability.Findings;
using BookletGen.Stability.Measures;
using BookletGen.Stability.Models;
using BookletGen.Stability.Vessels;

namespace BookletGen.Stability.Tests.Rules;

public sealed class HeelingLeverTests
{
    private static readonly Ship Ferry = (Ship.Box with { Kg = 2.8 }).Under("is2008-passenger");

    [Fact]
    public void The_box_heels_three_degrees_in_a_turn_at_12_knots()
    {
        Ship ferry = Ferry with { Fitting = vessel => vessel with { Service = new Service { Speed = 12 } } };

        Assert.Equal(3.014, ferry.Finding("turning-heel").Actual!.Value, 0.001);
        Assert.Equal(Status.NotAssessed, ferry.Finding("crowding-heel").Status);
    }

    [Fact]
    public void Crowding_heels_her_as_the_same_shift_of_weight_would()
    {
        var service = new Service { Crowding = [new(Offset: 98.4, Persons: 10, MassKg: 100)] };
        Ship ferry = Ferry with { Fitting = vessel => vessel with { Service = service } };
        double tan = Angle.FromDegrees(ferry.Finding("crowding-heel").Actual!.Value).Tan;

        Assert.Equal(0.1, tan * (ferry.Result.FluidGm + (8.0 / 9 * tan * tan)), 1e-7);
        Assert.Equal(Status.Fail, ferry.Finding("crowding-heel").Status);
    }

    [Fact]
    public void The_residual_area_lies_between_the_two_crossings_of_the_lever()
    {
        // 0.8 sin 2θ exceeds 0.4 from 15° to 75°.
        var rules = new RuleSet(
            "own", "", "", [Criterion.AtLeast("rest", "", "", 0, new ResidualArea(new FixedLever(0.4), null, StopsAtDownflooding: true))]);
        Ship ship = Ship.WithSineCurve(0.8, 2) with { Rules = [rules] };
        double whole = (0.8 * Math.Cos(Math.PI / 6)) - (0.4 * Math.PI / 3);

        Assert.Equal(whole, ship.Finding("rest").Actual!.Value, 1e-7);
        Assert.Equal(whole / 2, ship.FloodingAt(45).Finding("rest").Actual!.Value, 1e-7);
    }

    [Fact]
    public void A_lever_greater_than_any_of_hers_capsizes_her()
    {
        var rules = new RuleSet("own", "", "", [Criterion.AtMost("heel", "", "", 170, new HeelUnder(new FixedLever(0.9)))]);

        Assert.Equal(Status.Fail, (Ship.WithSineCurve(0.8, 2) with { Rules = [rules] }).Finding("heel").Status);
    }
}
