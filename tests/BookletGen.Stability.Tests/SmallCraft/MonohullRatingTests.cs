using BookletGen.Stability.Findings;
using BookletGen.Stability.Rules.SmallCraft.Tp1332;
using BookletGen.Stability.Vessels.SmallCraft;

namespace BookletGen.Stability.Tests.SmallCraft;

public sealed class MonohullRatingTests
{
    internal static Craft Runabout { get; } = Monohull(4.8, 1.8, 12, remote: true, 3.9, 0.1, 350);

    [Theory]
    [InlineData(4.8, 1.8, 12, true, 3.9, 0.1, 350, 71.240, 95.62, 273.5, 416.5, 5)]
    [InlineData(4.8, 1.8, 12, false, 3.9, 0.1, 350, 36.296, 48.72, 227.6, 462.4, 6)]
    [InlineData(3.6, 1.2, 0, false, 1.3, 0, 60, 7.142, 9.59, 91.8, 156.2, 2)]
    [InlineData(4.2, 1.5, 3, false, 2.1, 0, 120, 15.460, 20.75, 147.7, 248.3, 3)]
    [InlineData(3.5, 1.25, 8, false, 1.4, 0, 70, 11.063, 14.85, 91.8, 174.2, 2)]
    [InlineData(4.4, 1.589, 10, true, 3.0, 0, 250, 44.866, 60.22, 254.4, 295.6, 3)]
    public void Method_A_gives_the_worked_power_load_and_persons(
        double loa, double transom, double deadrise, bool remote, double volume, double well, double mass,
        double kw, double hp, double engine, double load, int persons)
    {
        Craft craft = Monohull(loa, transom, deadrise, remote, volume, well, mass);
        craft.Has("max_power_kw", kw, 3);
        craft.Has("rated_power_hp", hp, 2);
        craft.Has("engine_mass_kg", engine);
        craft.Has("gross_load_kg", load);
        craft.Has("persons", persons);
    }

    [Theory]
    [InlineData(5.0999, 1, 0, false, 11.681)]
    [InlineData(5.0999, 1, 5, false, 15.049)]
    [InlineData(5.0999, 1, 5, true, 15.049)]
    [InlineData(3.4, 1.5, 4.9, true, 10.420)]
    [InlineData(3.4, 1.5, 5, false, 13.640)]
    [InlineData(4.25, 1.2, 5, true, 14.600)]
    [InlineData(3, 1.2, 0, false, 2.952)]
    [InlineData(2.5, 1.2, 5, false, 3.500)]
    public void Power_steps_exactly_at_the_printed_edges(double loa, double transom, double deadrise, bool remote, double kw) =>
        Monohull(loa, transom, deadrise, remote, 3, 0, 100).Has("max_power_kw", kw, 3);

    [Fact]
    public void Under_the_least_factor_there_is_no_rating_but_a_declared_power_still_gives_her_load()
    {
        Craft dinghy = Monohull(2.5, 1.2, 0, remote: false, 1.0, 0, 50);
        Assert.Null(dinghy["max_power_kw"]);
        Assert.Null(dinghy["gross_load_kg"]);

        Craft declared = Survey(dinghy, tp => tp with { Power = 2 });
        declared.Has("gross_load_kg", 190 - 18.2);
        Assert.Equal(Status.NotAssessed, declared.StatusOf("power"));
    }

    /// <summary>The volume is chosen so that the gross load is the example's, with the engine that she ends up rated for.</summary>
    [Theory]
    [InlineData(500, 1.8, 4.8, 12, 651.23, 64.237)]
    [InlineData(400, 1.2, 4.3, 10, 347.32, 30.450)]
    [InlineData(400, 1.5, 4.8, 10, 434.15, 17.366)]
    [InlineData(500, 1.8, 4.8, 5, 651.23, 26.049)]
    [InlineData(552.8, 1.5, 4.75, 6, 600, 60.6)]
    [InlineData(552.8, 1.5, 4.74, 6, 600, 24)]
    [InlineData(691, 1.2, 5, 6, 600, 24)]
    public void Method_B_picks_its_curve_by_every_condition(double load, double transom, double loa, double deadrise, double n, double kw)
    {
        Craft craft = Survey(
            Monohull(loa, transom, deadrise, remote: true, ((5 * (load + 13.7)) + 100) / 1000, 0, 100),
            tp => tp with { Method = PowerMethod.B, Power = 1 });
        craft.Has("gross_load_kg", load);
        craft.Has("numeral", n, 2);
        craft.Has("curve_power_kw", kw, 3);
    }

    [Fact]
    public void Method_B_settles_band_by_band_where_iteration_would_swing()
    {
        Craft craft = Survey(Runabout, tp => tp with { Method = PowerMethod.B });
        craft.Has("max_power_kw", 44.8);
        craft.Has("gross_load_kg", 462.4);
        craft.Has("persons", 6);

        double[][] expected = [[190.0, 500.0, 651.2, 64.24, 33.6], [227.6, 462.4, 602.3, 60.76, 44.8], [254.4, 435.6, 567.4, 22.69, 0]];
        foreach ((double[] row, var band) in expected.Append([273.5, 416.5, 542.5, 21.70, 0]).Zip(craft.Result.Tables[0].Rows.Skip(5)))
        {
            Assert.Equal(row, band.Figures.Select(figure => Math.Round(figure.Value!.Value, figure.Unit.Decimals)));
        }
    }

    [Theory]
    [InlineData(false, 1.5, 13.7)]
    [InlineData(false, 1.51, 18.2)]
    [InlineData(false, 5.2, 52.3)]
    [InlineData(false, 5.215, 91.8)]
    [InlineData(false, 108.2, 323.9)]
    [InlineData(false, 164.1, 338.0)]
    [InlineData(false, 164.15, 364.8)]
    [InlineData(true, 22.4, 183.6)]
    [InlineData(true, 37.4, 295.4)]
    [InlineData(true, 37.6, 334.3)]
    [InlineData(true, 67.25, 409.6)]
    [InlineData(true, 112, 463.2)]
    [InlineData(true, 149.2, 501.3)]
    [InlineData(true, 216.4, 602.1)]
    [InlineData(true, 328.2, 630.3)]
    [InlineData(true, 328.3, 683.8)]
    public void A_power_between_two_rows_of_the_engine_table_takes_the_heavier(bool twin, double kw, double mass) =>
        Assert.Equal(mass, EngineBand.MassAt(new TpSurvey { Engines = twin ? 2 : 1 }, kw).Value);

    [Fact]
    public void Twin_engines_below_the_table_are_warned_of() =>
        Assert.Single(Survey(Runabout, tp => tp with { Engines = 2, Power = 20 }).Result.Warnings);

    [Fact]
    public void A_lower_declared_power_earns_load_and_a_higher_one_fails()
    {
        Survey(Runabout, tp => tp with { Power = 30 }).Has("gross_load_kg", 500);
        Craft greedy = Survey(Runabout, tp => tp with { Power = 80 });
        Assert.Equal(Status.Fail, greedy.StatusOf("power"));
        greedy.Has("rated_power_kw", 71.24);
    }

    [Fact]
    public void A_racing_craft_is_held_to_the_racing_limit() =>
        Survey(Runabout, tp => tp with { Kind = CraftKind.Racing }).Has("max_power_kw", 7.4);

    [Fact]
    public void An_overridden_power_carries_through_to_her_load() => Runabout.Overriding("power", 80).Has("gross_load_kg", 690 - 323.9);

    [Fact]
    public void Seats_and_the_tested_live_load_each_limit_her_persons()
    {
        Runabout.With(boat => boat with { Seats = 4 }).Has("persons", 4);
        Survey(Runabout, tp => tp with { Swamped = new SwampedTest { LiveLoad = 299 } }).Has("persons", 3);
        Assert.Equal(Status.Fail, Runabout.With(boat => boat with { Persons = 6 }).StatusOf("persons"));
    }

    [Fact]
    public void A_boat_that_her_engine_would_overload_has_no_rating()
    {
        Craft craft = Survey(Runabout, tp => tp with { Volume = 1.5 });
        Assert.Null(craft["gross_load_kg"]);
        Assert.Equal(Status.Fail, craft.StatusOf("persons"));
    }

    [Fact]
    public void Power_is_given_before_her_volume_is_known()
    {
        Craft craft = Survey(Runabout, tp => tp with { Volume = null });
        craft.Has("max_power_kw", 71.24);
        Assert.Equal("not given: volume", craft.Result.FindingOf("persons")!.Note);
    }

    [Fact]
    public void Six_metres_is_within_the_standard_and_any_more_gets_no_figures()
    {
        Assert.Null((Runabout with { Loa = 6 }).Result.OutOfScopeReason);
        Craft larger = Runabout with { Loa = 6.001 };
        Assert.Empty(larger.Result.Figures);
        Assert.Equal(Status.NotAssessed, larger.Result.Status);
    }

    [Fact]
    public void Sections_give_the_worked_area_and_volume()
    {
        Station[] areas = [new(0), new(0.40), new(0.70), new(0.90), new(0.92), new(0.85)];
        Craft Measured(MeasuredHull hull) => Survey(Runabout, tp => tp with { Volume = null, Sections = hull });

        Measured(new MeasuredHull(4.8, areas, 0, 0, Margin: false)).Has("volume", 3.6145);
        Measured(new MeasuredHull(4.8, areas, 0.2, 0.05, Margin: true)).Has("volume", (0.95 * 3.6145) + 0.15);
        Station[] prism = [.. Enumerable.Repeat(new Station(null, 1.8, [0.30, 0.42, 0.50, 0.56, 0.60, 0.62]), 6)];
        Measured(new MeasuredHull(4, prism, 0, 0, Margin: false)).Has("volume", 4 * 0.9192);
    }

    internal static Craft Survey(Craft craft, Func<TpSurvey, TpSurvey> change) => craft.With(boat => boat with { Tp = change(boat.Tp) });

    private static Craft Monohull(double loa, double transom, double deadrise, bool remote, double volume, double well, double mass) =>
        new(TpRules.Rules, loa, 2, new Boat
        {
            Hull = HullKind.Monohull,
            Engine = EngineKind.Outboard,
            Steering = remote ? Steering.Remote : Steering.Tiller,
            DryMass = mass,
            Tp = new TpSurvey { TransomWidth = transom, Deadrise = deadrise, Volume = volume, MotorWellVolume = well },
        });
}
