using BookletGen.Stability.Conditions;
using BookletGen.Stability.Findings;
using BookletGen.Stability.Flotation;
using BookletGen.Stability.Hulls;
using BookletGen.Stability.Measures;
using BookletGen.Stability.Models;
using BookletGen.Stability.Tables;
using BookletGen.Stability.Vessels;
using BookletGen.Stability.Wind;

namespace BookletGen.Stability.Tests.Wind;

public sealed class SailingWindTests
{
    /// <summary>400 t with a range of 80°; 500 m² of sail 18 m, and 150 m² of hull 3.5 m, above half her draught.</summary>
    private static readonly Ship Sloop = Ship.WithSineCurve(0.6, 2.25).Under("ly2-sailing").FloodingAt(50) with
    {
        Displacement = 400,
        Fitting = vessel => vessel with
        {
            Rig = new Rig([new Sail("Main", 500, new ProfilePoint(20, 19.5), [])], [], []),
            Windage = new Windage { Table = [new WindageRow(3, 150, 5)] },
        },
    };

    /// <summary>2.0 MN·m in roll at 10° and 3.0 MN·m in pitch at 6°; 300 m² of sail and spars 14 m above the water.</summary>
    private static readonly Ship Catamaran = Ship.WithSineCurve(2e6 / (100e3 * 9.81), 9).Under("ly2-sailing-multihull") with
    {
        Displacement = 100,
        Step = 0.1,
        Fitting = vessel => vessel with
        {
            Rig = new Rig(
                [new Sail("Main", 286, new ProfilePoint(20, 17), [])], [], [new Spar("Mast", new(20, 3), new(20, 31), 0.5, null)]),
            Multihull = new Multihull(260, 5) { Pitch = new StatedPitch(3000, Angle.FromDegrees(6)) },
        },
    };

    [Fact]
    public void The_capsize_wind_is_where_the_heeling_arm_just_touches_the_curve()
    {
        ConditionResult result = Sloop.Result;

        SailWindSpeeds full = SailingLimits.Monohull(result, null)[0];

        Assert.Equal(1.04466, SailWindSpeeds.LeverToReach(result.Curve, Angle.Never)!.Value, 1e-5);
        Assert.Equal(39.50, full.Capsize!.Value, 0.005);
        Assert.Equal(9.363, SailingLimits.SailRatio(full.Sails, result), 0.001);
    }

    [Fact]
    public void Passing_the_38_knot_test_passes_no_criterion_and_does_not_raise_KGmax()
    {
        Ship bare = Sloop with { Fitting = vessel => vessel };

        Assert.Equal(Status.Fail, Sloop.Finding("range").Status);
        Assert.Equal(bare.Result.KgLimit!.KgMax, Sloop.Result.KgLimit!.KgMax);
        Assert.True(Sloop.Result.KgLimit.KgMax < Sloop.Kg);
    }

    [Fact]
    public void Each_speed_balances_her_righting_moment_at_its_angle_and_bare_poles_come_last()
    {
        static double Knots(double degrees, double moment) => Math.Sqrt(
            2 * 400e3 * 9.81 * 0.6 * Math.Sin(2.25 * double.DegreesToRadians(degrees))
                / Math.Pow(Math.Cos(double.DegreesToRadians(degrees)), 1.3)
            / (1.22 * moment)) / 0.514444;

        IReadOnlyList<SailWindSpeeds> speeds = SailingLimits.Monohull(Sloop.Result, Angle.FromDegrees(20));

        Assert.Equal(["All sails", "Bare poles"], speeds.Select(set => set.Sails.Name));
        Assert.Equal(Knots(20, (1.75 * 500 * 18) + 525), speeds[0].SteadyHeel!.Value, 0.001);
        Assert.Equal(Knots(50, (1.75 * 500 * 18) + 525), speeds[0].Downflooding!.Value, 0.001);
        Assert.Equal(Knots(50, 525), speeds[1].Downflooding!.Value, 0.001);
    }

    [Fact]
    public void A_steady_wind_cannot_capsize_a_range_over_90_degrees_and_a_short_table_cannot_tell()
    {
        Ship stiff = Ship.WithSineCurve(0.8, 1.5);

        Assert.Equal(double.PositiveInfinity, SailWindSpeeds.LeverToReach(stiff.Result.Curve, Angle.Never));
        Assert.Null(SailWindSpeeds.LeverToReach((stiff with { End = 70 }).Result.Curve, Angle.Never));
    }

    [Fact]
    public void A_multihull_is_advised_the_lesser_of_her_speeds_for_roll_and_pitch()
    {
        AdvisedWind full = SailingLimits.Multihull(Catamaran.Result)[0];

        Assert.Equal(28.771, full.RollKnots, 0.001);
        Assert.Equal(35.106, full.PitchKnots, 0.001);
        Assert.Equal(28.771, full.Knots, 0.001);
    }

    [Fact]
    public void She_must_float_inverted_only_if_full_sail_is_advised_under_27_knots()
    {
        static VesselModel Refit(VesselModel vessel, double? buoyancy) => vessel with
        {
            Rig = vessel.Rig with { Sails = [vessel.Rig.Sails[0] with { Area = 400 }] },
            Multihull = vessel.Multihull! with { InvertedBuoyancy = buoyancy },
        };
        static Ship Overcanvassed(double? buoyancy) => Catamaran with { Fitting = vessel => Refit(Catamaran.Fitting(vessel), buoyancy) };

        Assert.Equal(["bare-poles"], Catamaran.Result.Findings.Select(finding => finding.Requirement.Id));
        Assert.Equal(
            1.5 * Math.Sqrt(2e6 / ((14 * 14 * Angle.FromDegrees(10).Cos) + 1300)), Catamaran.Finding("bare-poles").Actual!.Value, 0.001);
        Assert.Equal(Status.NotAssessed, Overcanvassed(null).Finding("inverted-buoyancy").Status);
        Assert.Equal(Status.Fail, Overcanvassed(120).Finding("inverted-buoyancy").Status);
        Assert.Equal(Status.Pass, Overcanvassed(121).Finding("inverted-buoyancy").Status);
    }

    [Fact]
    public void A_trimarans_side_hull_must_hold_one_and_a_half_times_her_displacement()
    {
        VesselModel Trimaran(VesselModel vessel) => vessel with { Multihull = vessel.Multihull! with { Hulls = 3, SideHullVolume = 140 } };

        Finding floats = (Catamaran with { Fitting = vessel => Trimaran(Catamaran.Fitting(vessel)) }).Finding("side-hulls");

        Assert.Equal(140 * 1.025 / 100, floats.Actual!.Value, 1e-9);
        Assert.Equal(Status.Fail, floats.Status);
    }

    [Theory]
    [InlineData(-4, 2, false)]
    [InlineData(-1, 1, true)]
    public void The_pitch_moment_of_a_box_is_taken_where_her_foredeck_immerses_or_her_tables_end(
        double lastTrim, double trimReached, bool cutShort)
    {
        // A box 40 m long at 3 m draught, whose deck is 4 m up: 2 m of trim brings the bow under.
        static Hydrostatics At(double trim) => new()
        {
            Draught = 3,
            Trim = trim,
            Displacement = 984,
            Lcf = 20,
            Kmt = 3.3,
            Mct = 10.9,
            Lcb = 20 - (40 * trim / 36),
            Vcb = 1.5 + (trim * trim / 72),
        };

        var table = new HydrostaticTable(
            [.. Steps.Within(lastTrim, 0, 0.05).Select(trim => new TrimLayer<Hydrostatics>(trim, [At(trim)]))], 40);
        TableSet tables = Ship.Box.Vessel.Configurations[0].Tables with { Hydrostatics = table };

        RightingMoment moment = PitchCurve.Of(new Configuration(tables, new TabulatedBuoyancy(tables, [])), At(0), new ProfilePoint(40, 4))
            .Value!.Greatest(2.5);

        double tan = moment.Angle.Tan;
        double wallSided = moment.Angle.Sin * (1.5 + (1600.0 / 36 * (1 + (tan * tan / 2))) - 2.5);
        Assert.Equal(984e3 * 9.81 * wallSided, moment.NewtonMetres, 984e3 * 9.81 * 1e-4);
        Assert.InRange(40 * tan, cutShort ? trimReached - 0.18 : trimReached - 1e-6, trimReached + 1e-6);
        Assert.Equal(cutShort, moment.IsLowerBound);
    }
}
