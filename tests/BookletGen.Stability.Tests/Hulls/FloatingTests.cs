using BookletGen.Stability.Flotation;
using BookletGen.Stability.Geometry;
using BookletGen.Stability.Hulls;

namespace BookletGen.Stability.Tests.Hulls;

public sealed class FloatingTests
{
    private static readonly Solid Yacht = Shapes.Yacht(16, 24);

    [Theory]
    [InlineData(0.03)]
    [InlineData(0.35)]
    [InlineData(0.9)]
    public void From_a_cold_start_at_any_heel_she_floats_as_the_plain_solver_finds(double share)
    {
        var gravity = new Position(Yacht.Centre.X - 0.1, 0.05, 2.4);
        for (int degrees = -170; degrees <= 180; degrees += 35)
        {
            var heel = Angle.FromDegrees(degrees);
            (double kn, double pitch) = new PlainSolver(Yacht.Faces).FreeToTrim(share * Yacht.Volume, gravity, heel.Radians);

            FloatingPosition afloat = new Body(Yacht).FreeToTrim(share * Yacht.Volume, gravity, heel).Value!;

            Assert.Equal(kn, afloat.Kn, 1e-7);
            Assert.Equal(pitch, afloat.Plane.Pitch.Radians, 1e-7);
        }
    }

    [Fact]
    public void The_slope_of_KN_is_that_between_two_close_heels()
    {
        var body = new Body(Yacht);
        FloatingPosition At(double degrees) => body.FreeToTrim(300, new Position(15, 0.2, 3), Angle.FromDegrees(degrees)).Value!;

        Assert.All(
            [-63.0, 17, 48, 131],
            degrees => Assert.Equal(
                (At(degrees + 0.001).Kn - At(degrees - 0.001).Kn) / double.DegreesToRadians(0.002), At(degrees).KnSlope, 1e-5));
    }

    [Theory]
    [InlineData(0.08)]
    [InlineData(0.5)]
    [InlineData(3.9)]
    public void Between_its_heels_a_curve_is_within_half_a_millimetre_and_up_to_five_degrees_within_a_twentieth(double draught)
    {
        HullModel twins = Shapes.Model(40, Shapes.Block(0, 40, 3, 5, 0, 4), Shapes.Block(2, 38, -5, -3.5, 0, 4));
        HeelSweep sweep = twins.Sweep(twins.AtDraught(draught, 0).Value!.Displacement, 0, 2).Value!;

        CrossCurve curve = sweep.Curve().Value!;

        foreach (Angle heel in Steps.Within(0, 5, 0.07).Concat(Steps.Within(5, 180, 0.37)).Select(Angle.FromDegrees))
        {
            Assert.All(Sides.Both, side => Assert.Equal(sweep.KnAt(side, heel).Kn, curve.At(side, heel), heel.Degrees <= 5 ? 5e-5 : 5e-4));
        }
    }

    [Fact]
    public void A_waterline_exactly_on_a_flat_deck_or_through_vertices_is_measured_like_any_other()
    {
        HullModel stepped = Shapes.Model(40, Shapes.Barge, Shapes.Block(10, 20, -2, 2, 6, 9));
        Solid square = Shapes.Barge.Cut(Shapes.Box(3, 33, -3, 3, -1, 7));

        ImmersedIntegrals atDeck = stepped.Solid.Below(Waterplane.Upright(6, 0, 40));
        ImmersedIntegrals diagonal = square.Below(new Waterplane(Angle.FromDegrees(45), Angle.Zero, 0).Through(new Position(0, 3, 6)));

        Assert.Equal(2400, atDeck.Volume, 1e-6);
        Assert.Equal(400, atDeck.Surface.Area, 1e-6);
        Assert.Equal(6, stepped.AtDisplacement(2460, 0).Value!.Draught, 1e-6);
        Assert.Equal(540, diagonal.Volume, 1e-6);
        Assert.Equal(180 * Math.Sqrt(2), diagonal.Surface.Area, 1e-6);
        Assert.Equal(0, Shapes.Barge.Below(Waterplane.Upright(0, 0, 40)).Volume, 1e-9);
    }

    [Fact]
    public void A_box_loaded_beyond_its_volume_sinks()
    {
        Refusal refusal = Shapes.Model(40, Shapes.Barge).Equilibrium(new Weight(2500, new Position(20, 0, 3))).Refusal!;

        Assert.Equal("she sinks: she weighs 2500 t, and at most 2460 t float", refusal.Cause);
    }

    [Fact]
    public void A_box_with_most_of_its_length_open_at_one_end_sinks_by_that_end()
    {
        Body damaged = new Body(Shapes.Barge).Less(Shapes.Barge.Cut(Shapes.Box(22, 50, -9, 9, -9, 9)), 1);

        Assert.Equal(FlotationSolver.Upends, damaged.FreeToTrim(1200, new Position(20, 0, 3), Angle.Zero).Refusal);
    }

    [Theory]
    [InlineData(1e-5, 0)]
    [InlineData(1e-3, 1e-3)]
    public void A_hull_off_the_centreline_lists_unless_it_is_by_a_mere_hair(double off, double kn) => Assert.Equal(
        kn,
        Shapes.Model(40, Shapes.Barge.Moved(new Position(0, off, 0))).Sweep(1230, 0, 3).Value!.KnAt(Side.Starboard, Angle.Zero).Kn,
        1e-12);

    [Fact]
    public void On_her_beam_ends_she_has_a_lever_and_no_draught()
    {
        FloatingPosition afloat = new Body(Yacht).FreeToTrim(300, new Position(17, 0, 3), Angle.FromDegrees(90)).Value!;

        Assert.Null(afloat.Plane.DraughtAt(0));
        Assert.InRange(afloat.Kn, 2, 4);
    }

    [Fact]
    public void Measuring_under_a_waterplane_allocates_nothing()
    {
        var plane = new Waterplane(Angle.FromDegrees(33), Angle.FromDegrees(1), 2);
        Yacht.Below(plane);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Yacht.Below(plane);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
